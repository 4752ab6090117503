import type { Tag } from '../../../shared/tree/span.ts'
import { InertConstructs } from './inert.ts'
import type { Scanner } from './scanner.ts'

/** What the tags on a line of inline Markdown mean for the blocks around them. */
export interface ScannedLine {
  /** The line ending at which scanning stopped. A tag or a code span may have carried it over others. */
  end: number
  /** Up to here no line ending may end the block: it is inside a span, or inside an inline component. */
  holdUntil: number
  /** A block tag whose partner is on another line. The text before it is one block, the text after it another. */
  cutAt?: number
  /** Where the line was scanned as a body: the tag that closes it. */
  closer?: Tag
}

export interface LineOptions {
  /** Scan the body of this tag, and stop at its closing tag. */
  bodyOf?: Tag
  /** Whether the block is one line long, as a heading is. */
  single?: boolean
}

/** The start of a tag, an echo, a comment or `@verbatim`. */
const HAS_SPANS = /<\/?x-|\{\{|@(?:end)?verbatim/gi
const SPAN_STARTS = '<{@'
const INERT_STARTS = '`<$'
/** The signs at which a walk must look. */
const STOP = /[\n\\`<{@[\]]/g
const STOP_WITH_MATH = /[\n\\`<{@[\]$]/g
/** A line that opens a fence. */
const FENCE = /[ \t]*(?:```[^`\n]*(?:\n|$)|~~~)/y

/** Looks ahead over lines of inline Markdown, to tell micromark where blocks must end and where they must not. */
export class LineScanner {
  readonly #scanner: Scanner
  readonly #inert: InertConstructs
  /** The block tags that are open around the line. */
  readonly #around: readonly Tag[]
  /** Inline tags that a scan to the end found no closing tag for. */
  readonly #unclosed = new Set<Tag>()

  constructor(scanner: Scanner, around: readonly Tag[]) {
    this.#scanner = scanner
    this.#inert = new InertConstructs(scanner)
    this.#around = around
  }

  scan(from: number, options: LineOptions = {}): ScannedLine {
    const scanner = this.#scanner
    const lineEnd = scanner.lineEnd(from)
    const bound = options.single ? lineEnd : this.#inert.paragraphEnd(from)
    if (!options.bodyOf && scanner.find(HAS_SPANS, from) >= bound) return { end: lineEnd, holdUntil: from }

    const open: Tag[] = []
    const line = this.#walk(from, open, options)
    const inline = open.filter((tag) => !scanner.isBlock(tag))
    if (!line.closer && inline.length && inline[0] === open[0] && !options.single) {
      // These carried the walk to the text's end in vain. It is done again, with them taken as closed at once.
      for (const tag of inline) this.#unclosed.add(tag)
      return this.scan(from, options)
    }
    const block = open.find((tag) => scanner.isBlock(tag))
    return block && !line.closer ? { ...line, cutAt: block.start } : line
  }

  /** Walks from sign to sign, up to the first line ending outside any span or inline component. `open` keeps the tags that it did not close. */
  #walk(from: number, open: Tag[], options: LineOptions): ScannedLine {
    const scanner = this.#scanner
    const { text } = scanner
    const { bodyOf } = options
    if (bodyOf && !this.#unclosed.has(bodyOf)) open.push(bodyOf)
    // No block may hold more signs, so either it ends sooner or the budget will refuse it.
    const mostStops = 2 * scanner.limits.maxBlockMarks
    let holdUntil = from
    let at = from
    for (let stops = 0; stops <= mostStops; stops++) {
      at = scanner.match(scanner.hasMath ? STOP_WITH_MATH : STOP, at)?.index ?? text.length
      if (at === text.length) return { end: at, holdUntil }
      if (text[at] === '\n') {
        if (!this.#goesOnBelow(at, open, options)) return { end: at, holdUntil }
        at++
        holdUntil = at
        continue
      }

      const span = SPAN_STARTS.includes(text.charAt(at)) ? scanner.spanAt(at) : undefined
      if (span) {
        const closed = span.type === 'tag' ? this.#track(span, open, bodyOf) : undefined
        if (closed === 'the body') return { end: span.end, holdUntil, closer: span as Tag }
        if (closed === 'a block around the line') return { end: at, holdUntil, cutAt: at }
        at = span.end
        holdUntil = at
        continue
      }

      const inertEnd = this.#endOfInert(at, from, options)
      // What looks like a span in there is none, so no block may end inside it and lay that bare.
      if (inertEnd && scanner.find(HAS_SPANS, at) < inertEnd) holdUntil = inertEnd
      at = inertEnd || this.#afterSign(at)
    }
    return { end: scanner.lineEnd(at), holdUntil }
  }

  /** At a line ending: whether an inline component is open, which carries the walk on unless a fence follows. */
  #goesOnBelow(lineEnd: number, [outermost]: Tag[], { single }: LineOptions): boolean {
    const scanner = this.#scanner
    if (single || !outermost || scanner.isBlock(outermost)) return false
    return !scanner.match(FENCE, scanner.skipQuotes(lineEnd + 1))
  }

  /** Brings `open` up to date with a tag. Returns what the tag closes, where that ends the walk. */
  #track(tag: Tag, open: Tag[], bodyOf: Tag | undefined): 'the body' | 'a block around the line' | undefined {
    if (tag.kind === 'open' && !this.#unclosed.has(tag)) {
      open.push(tag)
      this.#scanner.checkOpen(open.length, tag)
    }
    if (tag.kind !== 'close') return undefined
    const indexAmongAll = this.#scanner.indexClosedBy(tag, this.#around.concat(open))
    if (indexAmongAll === -1) return undefined
    const index = indexAmongAll - this.#around.length
    if (index < 0) return 'a block around the line'
    if (open[index] === bodyOf && index === 0) return 'the body'
    open.length = index
    return undefined
  }

  /** Where the code, HTML, formula, definition or link target ends that starts at a sign. No span is read in those. */
  #endOfInert(at: number, from: number, { single }: LineOptions): number | undefined {
    const { text } = this.#scanner
    const mayBeDefinition = text[at] === '[' && at === from
    const mayBeLinkTarget = text.startsWith('](', at)
    if (!INERT_STARTS.includes(text.charAt(at)) && !mayBeDefinition && !mayBeLinkTarget) return undefined
    return this.#inert.endOf(at, single ? this.#scanner.lineEnd(at) : this.#inert.paragraphEnd(at))
  }

  /** The offset after a sign that starts nothing. A backslash takes the next character along, but no line ending. */
  #afterSign(at: number): number {
    const { text } = this.#scanner
    return text[at] === '\\' && text[at + 1] !== '\n' ? at + 2 : at + 1
  }
}
