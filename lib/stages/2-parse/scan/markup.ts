import type { Span, Tag } from '../../../shared/tree/span.ts'
import { RAW_TEXT_END, RAW_TEXT_START } from './inert.ts'
import type { Scanner } from './scanner.ts'

const STOP = /[<{@]/g
const IN_TAG = /[<>]|=\s*["']/g
const TAG_START = /<\/?[a-z]/iy

/** Finds the spans in raw HTML, passing over comments, attribute values and scripts. */
export class MarkupScanner {
  /** Up to here not even a blank line ends the HTML: it is inside a comment or a script. */
  holdUntil = 0
  readonly #scanner: Scanner
  /** The component that the HTML stands in, whose border nothing left open may cross. */
  readonly #owner: () => Tag | undefined
  #at = 0

  constructor(scanner: Scanner, owner: () => Tag | undefined) {
    this.#scanner = scanner
    this.#owner = owner
  }

  /** The first span that starts between `from` and `bound`. */
  next(from: number, bound: number): Span | undefined {
    const scanner = this.#scanner
    for (this.#at = Math.max(this.#at, from); ; ) {
      const at = scanner.find(STOP, this.#at)
      if (at >= bound) return undefined
      const span = scanner.spanAt(at)
      if (span) return span
      this.#at = this.#skipInert(at)
    }
  }

  #skipInert(at: number): number {
    const scanner = this.#scanner
    if (scanner.text.startsWith('<!--', at)) return this.#holdTo(scanner.find('-->', at + 2), at)
    if (!scanner.match(TAG_START, at)) return at + 1
    const closer = RAW_TEXT_END[scanner.match(RAW_TEXT_START, at)?.[1]?.toLowerCase() ?? '']
    if (closer) return this.#holdTo(scanner.find(closer, at), at)
    for (let inside = at + 1; ; ) {
      const stop = scanner.match(IN_TAG, inside)
      if (!stop || stop[0] === '<') return at + 1
      inside = stop.index + stop[0].length
      if (stop[0] === '>') return inside
      inside = scanner.find(stop[0].slice(-1), inside) + 1
      if (inside > this.#border(at)) return at + 1
    }
  }

  #holdTo(close: number, from: number): number {
    if (close === this.#scanner.text.length) return this.#border(from)
    this.holdUntil = close
    return close
  }

  #border(from: number): number {
    const owner = this.#owner()
    return owner ? this.#scanner.findCloser(owner.name, from) : this.#scanner.text.length
  }
}
