import type { Range } from '../diagnostics/diagnostic.ts'
import { limitExceeded, tooDeep } from '../diagnostics/report.ts'
import type { Scanner } from './scan/scanner.ts'

const MARK = /[*_~[\]<`&\\!@{\n]/g

/**
 * Counts marks: what costs micromark more than a plain character does. Its inline parser is quadratic in the marks
 * of one block, and its memory grows with those of the document. Both are counted before that parser starts.
 */
export class Budget {
  readonly #scanner: Scanner
  #total = 0
  #block = { start: -1, countedTo: 0, marks: 0, brackets: 0 }

  constructor(scanner: Scanner) {
    this.#scanner = scanner
  }

  spend(marks: number, range: Range): void {
    const { maxMarks } = this.#scanner.limits
    this.#total += marks
    if (this.#total > maxMarks) {
      const message = `By here the document has more than ${maxMarks} lines, tags, cells and markup characters. Split it, or raise limits.maxMarks.`
      throw limitExceeded(message, range)
    }
  }

  spendOnLines(text: string): void {
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1))
      this.spend(1, { start: at + 1, end: at + 1 })
  }

  spendOnHtml(start: number, end: number): void {
    const scanner = this.#scanner
    for (let at = scanner.find('<', start); at < end; at = scanner.find('<', at + 1)) this.spend(1, { start: at, end })
  }

  /** Counts the inline text from `start` to `end`. Call it again with the same `start` as the block grows. */
  spendOnBlock(start: number, end: number): void {
    const scanner = this.#scanner
    const { maxBlockMarks, maxDepth } = scanner.limits
    if (this.#block.start !== start) this.#block = { start, countedTo: start, marks: 0, brackets: 0 }
    const block = this.#block
    for (let at = scanner.find(MARK, block.countedTo); at < end; at = scanner.find(MARK, block.countedTo)) {
      const character = scanner.text[at]
      const range = { start: at, end: at + 1 }
      block.countedTo = scanner.known(at)?.end ?? at + 1
      if (character !== '\n') this.spend(1, range)
      if (character === '[') block.brackets++
      if (character === ']' && block.brackets && block.brackets-- > maxDepth)
        throw tooDeep('Brackets are nested', maxDepth, range)
      if (++block.marks > maxBlockMarks) {
        const message = `This block has more than ${maxBlockMarks} lines and markup characters. Break it up with blank lines, or raise limits.maxBlockMarks.`
        throw limitExceeded(message, { start, end })
      }
    }
  }
}
