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
      for (const tag of inline) this.#unclosed.add(tag)
      return this.scan(from, options)
    }
    const block = open.find((tag) => scanner.isBlock(tag))
    return block && !line.closer ? { ...line, cutAt: block.start } : line
  }

  /** Walks to the end of the line, and leaves in `open` the tags that were not closed on it. */
  #walk(from: number, open: Tag[], { bodyOf, single }: LineOptions): ScannedLine {
    const scanner = this.#scanner
    const { text } = scanner
    if (bodyOf && !this.#unclosed.has(bodyOf)) open.push(bodyOf)
    let holdUntil = from
    for (let at = from, stops = 0; ; stops++) {
      // No block may hold this much, so either it ends sooner or the budget will refuse it.
      if (stops > 2 * scanner.limits.maxBlockMarks) return { end: scanner.lineEnd(at), holdUntil }
      at = scanner.match(scanner.hasMath ? STOP_WITH_MATH : STOP, at)?.index ?? text.length
      const character = text[at]
      if (character === undefined || character === '\n') {
        const isInline = character && !single && open[0] && !scanner.isBlock(open[0])
        if (!isInline || scanner.match(FENCE, scanner.skipQuotes(at + 1))) return { end: at, holdUntil }
        at++
        holdUntil = at
        continue
      }
      if (character === '\\') {
        at += text[at + 1] === '\n' ? 1 : 2
        continue
      }
      const span = '<{@'.includes(character) ? scanner.spanAt(at) : undefined
      if (span) {
        if (span.type === 'tag' && span.kind === 'close') {
          const closed = scanner.indexClosedBy(span, this.#around.concat(open))
          const index = closed - this.#around.length
          if (index === 0 && open[0] === bodyOf) return { end: span.end, holdUntil, closer: span }
          if (index >= 0) open.length = index
          else if (closed !== -1) return { end: at, holdUntil, cutAt: at }
        } else if (span.type === 'tag' && span.kind === 'open' && !this.#unclosed.has(span)) {
          open.push(span)
          scanner.checkOpen(open.length, span)
        }
        at = span.end
        holdUntil = at
        continue
      }
      const mayBeInert =
        character === '`' ||
        character === '<' ||
        character === '$' ||
        (character === '[' && at === from) ||
        (character === ']' && text[at + 1] === '(')
      const end = mayBeInert && this.#inert.endOf(at, single ? scanner.lineEnd(at) : this.#inert.paragraphEnd(at))
      if (end && scanner.find(HAS_SPANS, at) < end) holdUntil = end
      at = end || at + 1
    }
  }
}
