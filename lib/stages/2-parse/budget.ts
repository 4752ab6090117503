import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import { limitExceeded, tooDeep } from '../../shared/diagnostics/report.ts'
import type { Scanner } from './scan/scanner.ts'

/** A character that may start inline markup, a line ending, or a sign of an address. */
const MARK = /[*_~[\]<`&\\!@{\n]|:\/\/|www\./gi

/** The marks at which micromark searches ahead: for the end of a link, a tag, a code span or an address. */
const STARTS_SEARCH = /[\]<`:w]/i
const LAZY_LINE = 4
const CHARACTERS_PER_MARK = 500

/** What each thing adds to the document's total, roughly by the memory and time that it takes. They add up. */
const WEIGHTS: [RegExp, number][] = [
  [new RegExp(MARK), 1],
  // A line that is not empty, a table cell, a tag and an echo.
  [/\n(?!\n)|\||<\/?x-|\{\{/gi, 2],
  // The marker of a quote or a list item.
  [/[-+*>.)](?:(?<=(?<![^\s>])>)|(?=\s)(?<=(?<![^\s>])(?:[-+*]|\d{1,9}[.)])))/g, 3],
  // A definition. Each reference is compared with all of them.
  [/\]:/g, 50],
]

/**
 * Counts marks: what costs micromark more than a plain character does. Its inline parser is quadratic in the marks
 * of one block, and its memory grows with those of the document. Both are counted before that parser starts.
 */
export class Budget {
  readonly #scanner: Scanner
  #total = 0
  #block = { start: -1, countedTo: 0, marks: 0, brackets: 0, searches: 0, paidTo: 0 }

  constructor(scanner: Scanner) {
    this.#scanner = scanner
  }

  get total(): number {
    return this.#total
  }

  spend(marks: number, range: Range): void {
    const { maxMarks } = this.#scanner.limits
    this.#total += marks
    if (this.#total > maxMarks) {
      const message = `The document has too much markup: its lines, tags, cells and markup characters come to more than ${maxMarks} marks. Split it, or raise limits.maxMarks.`
      throw limitExceeded(message, range)
    }
  }

  /** Counts a whole text before it is parsed, so that too much is refused at once. `place` maps an offset in it to the file. */
  spendOnText(text: string, place = (offset: number): number => offset): void {
    const { maxMarks } = this.#scanner.limits
    for (const [pattern, weight] of WEIGHTS) {
      for (pattern.lastIndex = 0; pattern.test(text); ) {
        if (this.#total + weight <= maxMarks) this.#total += weight
        else this.spend(weight, { start: place(pattern.lastIndex - 1), end: place(pattern.lastIndex) })
      }
    }
  }

  /** Counts the inline text from `start` to `end`. Call it again with the same `start` as the block grows. */
  spendOnBlock(start: number, end: number, lazyLines = 0): void {
    const scanner = this.#scanner
    const { maxBlockMarks, maxDepth } = scanner.limits
    if (this.#block.start !== start)
      this.#block = { start, countedTo: start, marks: 0, brackets: 0, searches: 0, paidTo: 0 }
    const block = this.#block
    // For a line that lacks its quote's or list's prefix, micromark looks back over the whole paragraph.
    block.marks += lazyLines * LAZY_LINE
    for (let at = scanner.find(MARK, block.countedTo); at < end; at = scanner.find(MARK, block.countedTo)) {
      const character = scanner.text.charAt(at)
      const range = { start: at, end: at + 1 }
      block.countedTo = scanner.knownSpanAt(at)?.end ?? at + 1
      if (STARTS_SEARCH.test(character)) this.#addSearch(at)
      if (character === '[') block.brackets++
      if (character === ']' && block.brackets > maxDepth) throw tooDeep('Brackets are nested', maxDepth, range)
      if (character === ']' && block.brackets) block.brackets--
      block.marks++
      if (block.marks > maxBlockMarks) {
        const message = `This block has more than ${maxBlockMarks} lines and markup characters. Break it up with blank lines, or raise limits.maxBlockMarks.`
        throw limitExceeded(message, { start, end })
      }
    }
    this.#payForSearches(end)
  }

  #addSearch(at: number): void {
    this.#payForSearches(at)
    this.#block.searches++
  }

  /** A link, a tag or a code span that never ends is read to the end of its block, however long that is. */
  #payForSearches(upTo: number): void {
    const block = this.#block
    if (upTo <= block.paidTo) return
    this.spend((block.searches * (upTo - block.paidTo)) / CHARACTERS_PER_MARK, { start: block.start, end: upTo })
    block.paidTo = upTo
  }
}
