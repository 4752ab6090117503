import type { Root } from 'mdast'
import { Report, rangeOf } from '../../shared/diagnostics/report.ts'
import { type Node, walk } from '../../shared/tree/nodes.ts'
import { nest } from '../../stages/2-parse/nest.ts'
import { VOID } from '../../stages/4-convert/placement/elements.ts'
import type { Ending } from './ending.ts'

const HTML_TAG = /<(\/?)([a-z][\w-]*)(?:"[^"]*"|'[^']*'|[^<>"'])*>/gi
/** The elements that a browser carries on from one paragraph to the next, when they are left open. */
const CARRIED_ON = /^(?:a|b|i|u|s|em|strong|code|small|font|div|details|table|section)$/

/**
 * The last offset at which the text can be cut in two that each render as they do together, or 0. That is the start of a
 * block after a blank line, with nothing open around it. Its first line must be more than a marker. It changes the ending's tree.
 */
export function lastBoundaryIn({ text, spans: { tree }, scanner }: Ending): number {
  nest(tree, scanner, { lineOf: () => 0, isUnfinished: true }, new Report())
  const openHtml: string[] = []
  let boundary = 0
  for (const block of tree.children) {
    const { start } = rangeOf(block)
    const isSettled = !openHtml.length && !scanner.isVerbatim(start - 1)
    if (standsApart(block, text) && isSettled) boundary = start
    followHtml(block, openHtml)
  }
  return boundary
}

/** Whether it is worth looking for a boundary. */
export function mayHaveBoundary({ text, spans, syntax }: Ending): boolean {
  // A plugin's syntax may tie one block to another.
  return !syntax.hasUnknownSyntax && spans.tree.children.some((block) => standsApart(block, text))
}

function standsApart(block: Node, text: string): boolean {
  const { start } = rangeOf(block)
  return /\n[ \t]*\n$/.test(text.slice(Math.max(0, start - 40), start)) && /\S/.test(text.charAt(start))
}

/** Adds the HTML elements that a block opens to the list, and takes off those that it closes. */
function followHtml(block: Node, open: string[]): void {
  walk({ type: 'root', children: [block] } as Root, (node, parent) => {
    if (node.type !== 'html') return
    for (const [tag, slash, written = ''] of node.value.matchAll(HTML_TAG)) {
      const name = written.toLowerCase()
      const endsWithItsLine = parent.type === 'paragraph' && !CARRIED_ON.test(name)
      if (slash && open.includes(name)) open.length = open.lastIndexOf(name)
      else if (!slash && !VOID.has(name) && !tag.endsWith('/>') && !endsWithItsLine) open.push(name)
    }
  })
}
