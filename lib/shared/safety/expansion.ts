import type { Range } from '../diagnostics/diagnostic.ts'
import { limitExceeded } from '../diagnostics/report.ts'

/** Counts the characters that a document repeats without spelling them out, so that a small one cannot give a huge page. */
export class Expansion {
  readonly #most: number
  #total = 0

  constructor(most: number) {
    this.#most = most
  }

  add(characters: number, range: Range): void {
    this.#total += characters
    if (this.#total <= this.#most) return
    const message = `By here, expressions, references and reopened HTML repeat more than ${this.#most} characters. Repeat less, close the HTML, or raise limits.maxExpansion.`
    throw limitExceeded(message, range)
  }

  /** An element that is made again counts for its memory too. */
  addElement(attributes: object, range: Range): void {
    this.add(ELEMENT + JSON.stringify(attributes).length, range)
  }
}

const ELEMENT = 100
