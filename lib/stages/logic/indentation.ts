// A block's indentation is layout: what its lines share is taken off, so that Markdown does not make code of it.

import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import type { Lines } from '../../shared/diagnostics/lines.ts'

/** The lines that a directive on a line of its own governs. */
export interface Body {
  /** The line on which the directive starts. */
  directiveLine: number
  firstLine: number
  lastLine: number
  /** Whether the directive that ends it has the next line to itself. */
  hasClosingLine: boolean
  /** Whether it stands in a component, where no indentation makes code. */
  isInComponent: boolean
}

/** The white space at the start of a line, after some quote markers. */
interface Indent {
  /** The offsets of its characters. */
  offsets: number[]
  columns: number
  /** Where it ends. */
  end: number
  isBlank: boolean
}

/** A list item or a footnote that later lines could continue. */
interface OpenItem {
  line: number
  quotes: number
  /** The indentation that its content has. */
  columns: number
}

const CODE_INDENT = 4
/** `- `, `1. ` or `[^note]: `, but not the start of `* * *`. */
const ITEM_MARKER =
  /(?![-*] *[-*] *[-*][-* ]*(?:\n|$))(?:[-*+]|\d{1,9}[.)])(?: {1,4}(?! )|[ \t]|(?=\n))|\[\^[^\]\s]+\]:/y
/** A character that starts no block, so that its line goes on with the paragraph above, however it is indented. */
const PLAIN_START = /[^-*+#<>`~|\d=_]/

/** The stretches of white space that are the layout of these bodies, in order. */
export function layoutOf(lines: Lines, bodies: Body[], directiveLines: ReadonlySet<number>): Range[] {
  const margins = new Margins(lines)
  const bodyAt = new Map(bodies.map((body) => [body.directiveLine, body]))
  /** The bodies that were moved and have not ended, the innermost last. */
  const moved: Body[] = []
  let items: OpenItem[] = []
  let isInParagraph = false
  for (let line = 1; line <= lines.starts.length; line++) {
    for (let body = moved.at(-1); body && body.lastLine < line; body = moved.at(-1)) {
      // Its items stood further in as they were written, so what follows does not continue them.
      const { firstLine } = body
      items = items.filter((item) => item.line < firstLine)
      moved.pop()
    }
    const body = bodyAt.get(line)
    if (body && dedent(body, items, margins)) moved.push(body)
    if (directiveLines.has(line)) continue

    const quotes = margins.quotesOn(line)
    const indent = margins.indentOf(line, quotes)
    const isLazy = isInParagraph && !!indent && PLAIN_START.test(lines.text.charAt(indent.end))
    isInParagraph = !!indent && !indent.isBlank
    if (!indent || indent.isBlank) continue
    if (!isLazy) items = items.filter((item) => (margins.indentOf(line, item.quotes)?.columns ?? -1) >= item.columns)
    for (const columns of itemsOpenedAt(indent, lines.text)) items.push({ line, quotes, columns })
  }
  return margins.removedRanges()
}

/** Moves a body's lines left, to where its directive stands or to the list item that it continues. Returns whether it did. */
function dedent(body: Body, items: OpenItem[], margins: Margins): boolean {
  const quotes = margins.quotesOn(body.directiveLine)
  const indents: Indent[] = []
  for (let line = body.firstLine; line <= body.lastLine; line++) {
    const indent = margins.indentOf(line, quotes)
    if (indent?.columns === 0 && !indent.isBlank) return false
    if (indent) indents.push(indent)
  }
  const shared = indents.reduce((least, { columns, isBlank }) => (isBlank ? least : Math.min(least, columns)), Infinity)
  const item = items.findLast((open) => open.quotes === quotes && open.columns <= shared)
  const directive = margins.indentOf(body.directiveLine, quotes)?.columns ?? 0
  const target = targetColumn({ shared, directive, item: item?.columns ?? 0 }, body)
  if (shared === Infinity || shared <= target) return false
  for (const indent of indents) margins.remove(indent, shared - target)
  const closing = body.hasClosingLine ? margins.indentOf(body.lastLine + 1, quotes) : undefined
  if (closing) margins.remove(closing, Math.min(shared, closing.columns) - target)
  return true
}

/** The column at which a body is to start, given those of its lines, of its directive, and of the item around it. */
function targetColumn(
  { shared, directive, item }: Record<'shared' | 'directive' | 'item', number>,
  { isInComponent }: Body,
): number {
  const continuesItem = directive < item
  if (continuesItem) return shared < item + CODE_INDENT ? shared : item
  const wouldBeCode = directive >= item + CODE_INDENT && !isInComponent
  return wouldBeCode ? item : directive
}

/** The content columns of the items that a line opens, as `- 1. a` opens two. */
function itemsOpenedAt({ columns, end }: Indent, text: string): number[] {
  const opened: number[] = []
  ITEM_MARKER.lastIndex = end
  for (let marker = ITEM_MARKER.exec(text); marker; marker = ITEM_MARKER.exec(text)) {
    const width = marker[0].startsWith('[') ? CODE_INDENT : Math.max(2, marker[0].length)
    opened.push((opened.at(-1) ?? columns) + width)
    // No more are needed to place a body, and a hostile line may have any number.
    if (opened.length === 10) break
  }
  return opened
}

/** The starts of a text's lines, less the white space that was taken off them so far. */
class Margins {
  readonly #lines: Lines
  readonly #isRemoved: Uint8Array

  constructor(lines: Lines) {
    this.#lines = lines
    this.#isRemoved = new Uint8Array(lines.text.length)
  }

  quotesOn(line: number): number {
    const { text } = this.#lines
    let quotes = 0
    for (let at = this.#lines.startOf(line); at < text.length && ' \t>'.includes(text.charAt(at)); at++)
      if (text[at] === '>') quotes++
    return quotes
  }

  /** The indentation after a number of quote markers. Returns undefined if the line has fewer. */
  indentOf(line: number, quotes: number): Indent | undefined {
    const { text } = this.#lines
    let at = this.#lines.startOf(line)
    for (let count = 0; count < quotes; count++) {
      while (text[at] === ' ' || text[at] === '\t') at++
      if (text[at] !== '>') return undefined
      at += text[at + 1] === ' ' ? 2 : 1
    }
    const offsets: number[] = []
    let columns = 0
    for (; text[at] === ' ' || text[at] === '\t'; at++) {
      if (this.#isRemoved[at]) continue
      offsets.push(at)
      columns = this.#columnAfter(at, columns)
    }
    return { offsets, columns, end: at, isBlank: at === text.length || text[at] === '\n' }
  }

  remove({ offsets }: Indent, columns: number): void {
    let removed = 0
    for (const at of offsets) {
      if (removed >= columns) return
      this.#isRemoved[at] = 1
      removed = this.#columnAfter(at, removed)
    }
  }

  removedRanges(): Range[] {
    const ranges: Range[] = []
    for (let start = this.#isRemoved.indexOf(1); start !== -1; ) {
      let end = start
      while (this.#isRemoved[end]) end++
      ranges.push({ start, end })
      start = this.#isRemoved.indexOf(1, end)
    }
    return ranges
  }

  #columnAfter(offset: number, column: number): number {
    return this.#lines.text[offset] === '\t' ? column + 4 - (column % 4) : column + 1
  }
}
