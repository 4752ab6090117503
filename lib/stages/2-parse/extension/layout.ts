import type { Construct, TokenizeContext } from 'micromark-util-types'
import type { Tag } from '../../../shared/tree/span.ts'
import type { Budget } from '../budget.ts'
import { LineScanner } from '../scan/line.ts'
import type { Scanner } from '../scan/scanner.ts'

/** A stretch of raw HTML, which components may interrupt. */
export interface HtmlBlock {
  /** What its last line holds. Without one it ends at a blank line. */
  terminator: RegExp | undefined
  /** Whether the terminator was seen, so that the block ends with the line. */
  isEnding?: boolean
  /** Columns of layout to take off each line. */
  indent: number
}

/** While one is the current construct, micromark starts no list or quote on the next line. */
const CONCRETE: Construct = { concrete: true, tokenize: (_effects, _ok, nok) => nok }
const OPEN: Construct = { tokenize: CONCRETE.tokenize }

/** `<x-note tone="calm">`. A block may start after it on its line, and its `>` starts no quote. */
const TAG = /<.*?[^ ]>/g

/** How many quotes a block is in, by what stands before it on its line: two for `> > <x-note>`. */
function quoteMarkersIn(prefix: string): number {
  if (!prefix.includes('>')) return 0
  return prefix.replace(TAG, '').split('>').length - 1
}

/** What the block constructs of one parse share: above all, which components are open. */
export class Layout {
  readonly scanner: Scanner
  readonly lines: LineScanner
  readonly budget: Budget
  readonly gfm: boolean
  /** Whether a plugin may look back over the events, and so needs them as micromark itself gives them. */
  readonly hasUnknownSyntax: boolean
  /** False until a row is found, which spares most lines a look back. */
  hasTables = false
  readonly open: Tag[] = []
  /** For a tag that opened in raw HTML: that HTML, which goes on after the closing tag. */
  readonly within = new Map<Tag, HtmlBlock | undefined>()
  /** The offset of the last indented block tag that ended a paragraph. Its line is no code. */
  indentedTag = -1
  /** The offsets of the line endings that a span or an inline component carried a paragraph over. */
  readonly heldLineEnds = new Set<number>()
  /** The line whose quote markers were counted last. */
  #line = { start: 0, end: -1 }

  constructor(scanner: Scanner, budget: Budget, gfm: boolean, hasUnknownSyntax: boolean) {
    this.gfm = gfm
    this.hasUnknownSyntax = hasUnknownSyntax
    this.scanner = scanner
    this.lines = new LineScanner(scanner, this.open)
    this.budget = budget
  }

  get inBody(): boolean {
    return this.open.length > 0
  }

  /** Counts the line's quote markers. Call it at the start of a block; only the first call on a line counts. */
  enterLine(context: TokenizeContext): void {
    const { text } = this.scanner
    const { offset } = context.now()
    if (offset >= this.#line.start && offset <= this.#line.end) return
    // A plugin may have micromark come back to the content of its block, after the rest of the document.
    // The scanner must then forget what it has seen of @verbatim since.
    if (offset < this.#line.start) this.scanner.rewindTo(offset)
    this.stayOnLine(context)
    const lineStart = offset ? text.lastIndexOf('\n', offset - 1) + 1 : 0
    this.scanner.quotes = quoteMarkersIn(text.slice(lineStart, offset))
  }

  /**
   * Tells micromark that a block goes on past this line ending. With `hold`, nothing on the next line can start a
   * container.
   */
  crossLine(context: TokenizeContext, hold: boolean): void {
    context.currentConstruct = hold ? CONCRETE : OPEN
  }

  /** Keeps `enterLine` from counting this line's markers. Call it also where a block ends on a line that it did not start on. */
  stayOnLine(context: TokenizeContext): void {
    const { offset, column } = context.now()
    this.#line = { start: offset - column + 1, end: this.scanner.lineEnd(offset) }
  }

  push(context: TokenizeContext, tag: Tag, within: HtmlBlock | undefined): void {
    if (this.open.at(-1) === tag) return
    this.open.push(tag)
    this.scanner.checkOpen(this.open.length, tag)
    this.within.set(tag, within)
    // micromark takes this one switch to mean that any indentation is fine before a list, quote, heading or fence.
    if (this.open.length === 1) context.parser.constructs.disable.null?.push('codeIndented')
  }

  pop(context: TokenizeContext, closer: Tag): Tag | undefined {
    const index = this.scanner.indexClosedBy(closer, this.open)
    if (index === -1) return undefined
    if (index === 0) context.parser.constructs.disable.null?.pop()
    return this.open.splice(index)[0]
  }
}
