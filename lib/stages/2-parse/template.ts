import type { Code } from 'mdast'
import type { Position } from 'unist'
import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import type { Lines } from '../../shared/diagnostics/lines.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import { infoWords } from '../../shared/tree/code.ts'
import type { Markup, Node, SpanNode } from '../../shared/tree/nodes.ts'
import { closes, type Tag } from '../../shared/tree/span.ts'
import type { Budget } from './budget.ts'
import { MarkupScanner } from './scan/markup.ts'
import { Scanner } from './scan/scanner.ts'

/** Whether a fence is a template: its info has the word `+parse`. */
export function isParseFence(fence: Code): boolean {
  return infoWords(fence).includes('+parse')
}

function bodyOf({ span }: SpanNode): string {
  return span.type === 'template' ? span.value.replace('@blade', '') : ''
}

/** The components and HTML in a `+parse` fence or a `@blade` block, as flat nodes with their places in the file. */
export function readTemplate(block: Code | SpanNode, outer: Scanner, lines: Lines, budget: Budget): Markup {
  // The first line, the fence or `@blade`, stays empty, so that line numbers hold.
  const text = block.type === 'code' ? `\n${block.value}` : bodyOf(block)
  const toSource = lines.align(text, rangeOf(block).start)
  const place = <Placed extends Range>(item: Placed): Placed => ({
    ...item,
    start: toSource(item.start),
    end: toSource(item.end),
  })
  const position = (range: Range): Position => ({
    start: lines.pointAt(toSource(range.start)),
    end: lines.pointAt(toSource(range.end)),
  })

  if (block.type === 'code') budget.spendOnText(text, toSource)
  const scanner = new Scanner(text, { ...outer, knownHtml: outer.knownHtml?.inTemplates ?? outer.knownHtml }, true)
  const open: Tag[] = []
  const markup = new MarkupScanner(scanner, () => open.at(-1))
  const children: Node[] = []
  for (let start = text.search(/\S|$/); start < text.length; ) {
    const span = markup.next(start, text.length)
    const end = span?.start ?? text.length
    if (end > start) {
      const value = text.slice(start, end)
      children.push({ type: 'html', value, data: { template: true }, position: position({ start, end }) })
    }
    if (!span) break
    const placed = span.type === 'tag' ? { ...place(span), attributes: span.attributes.map(place) } : place(span)
    children.push({ type: 'span', span: placed, value: text.slice(span.start, span.end), position: position(span) })
    const innermost = open.at(-1)
    if (span.type === 'tag' && span.kind === 'open') open.push(span)
    else if (span.type === 'tag' && span.kind === 'close' && innermost && closes(span, innermost)) open.pop()
    start = span.end
  }
  return { type: 'markup', children, position: block.position }
}
