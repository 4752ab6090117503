import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import { Lines } from '../../shared/diagnostics/lines.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import { isParent, type Node, walk } from '../../shared/tree/nodes.ts'
import { readSpans, type Spans } from '../../stages/2-parse/parse.ts'
import type { Syntax } from '../../stages/2-parse/read-flat.ts'
import type { Scanner } from '../../stages/2-parse/scan/scanner.ts'
import { type PairedTags, pairUp } from './paired-tags.ts'

/** A stretch of source that the parser took for plain text, though it looks like markup. */
export interface Sign extends Range {
  text: string
}

const LINES_OF_TEXT = new Set(['paragraph', 'heading', 'tableCell'])

/** An unfinished text as the parser reads it. Markup that is half written is what the parser has left as text. */
export class Ending {
  readonly text: string
  readonly syntax: Syntax
  /** Whether no more text will come. */
  readonly isFinal: boolean
  readonly spans: Spans
  readonly scanner: Scanner
  /** In source order. */
  readonly nodes: Node[] = []
  /** The innermost block that ends the text: a paragraph, a heading, a cell, code, a tag or the like. */
  readonly last: Node | undefined
  /** The children of that block, if it is a line of text that more text would go on with. */
  readonly openLine: Node[] = []
  #tags: PairedTags | undefined

  constructor(text: string, syntax: Syntax, { bodyStart = 0, isFinal = false } = {}) {
    this.spans = readSpans(new Lines(text), bodyStart, syntax)
    const { tree, scanner } = this.spans
    this.text = text
    this.syntax = syntax
    this.isFinal = isFinal
    this.scanner = scanner
    walk(tree, (node) => void this.nodes.push(node))
    let last: Node | undefined = tree.children.at(-1)
    while (last && isParent(last) && last.children.length && !LINES_OF_TEXT.has(last.type)) last = last.children.at(-1)
    this.last = last

    const children = last && isParent(last) ? last.children : []
    const after = text.slice(rangeOf(children.at(-1) ?? tree).end)
    const mayGoOn = last?.type === 'paragraph' ? /^[ \t]*(?:\n[ \t>]*)?$/ : /^[ \t]*$/
    if (mayGoOn.test(after)) this.openLine = children
  }

  sourceOf(node: Node): string {
    const { start, end } = rangeOf(node)
    return this.text.slice(start, end)
  }

  /** The matches of a global pattern in what is plain text or raw HTML, but for those that are escaped. */
  find(pattern: RegExp, nodes: Node[] = this.nodes): Sign[] {
    return nodes.flatMap((node) => {
      if (node.type !== 'text' && node.type !== 'html') return []
      const { start: offset, end } = rangeOf(node)
      // In the scanner's text, nothing is left of a comment that stands in HTML.
      return [...this.scanner.text.slice(offset, end).matchAll(pattern)]
        .map(({ 0: text, index }) => ({ text, start: offset + index, end: offset + index + text.length }))
        .filter(({ start }) => !this.scanner.isAfterBackslash(start))
    })
  }

  /** The same among the text of the open line itself. */
  findInLine(pattern: RegExp): Sign[] {
    return this.find(
      pattern,
      this.openLine.filter(({ type }) => type === 'text'),
    )
  }

  /** The tags in the text, and those of them that are open at its end. */
  get tags(): PairedTags {
    this.#tags ??= pairUp(this.nodes, this.scanner)
    return this.#tags
  }

  /** Whether a sticky pattern matches at an offset. */
  matches(pattern: RegExp, offset: number): boolean {
    pattern.lastIndex = offset
    return pattern.test(this.text)
  }
}
