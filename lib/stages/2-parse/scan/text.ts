/** A text with the searches that scanning needs, made so that no input can make them quadratic. */
export class ScannedText {
  readonly text: string
  /** How many block quotes the current line stands in. Their markers are no part of a tag that spans lines. */
  quotes = 0
  readonly #found = new Map<string | RegExp, { from: number; at: number }>()

  constructor(text: string) {
    this.text = text
  }

  /**
   * The next offset of a string or a global pattern, or the text's length where there is none.
   * The last answer is kept, so a thousand openers share one search for the closer that they lack.
   */
  find(needle: string | RegExp, from: number): number {
    const last = this.#found.get(needle)
    if (last && last.from <= from && from <= last.at) return last.at
    let at: number
    if (typeof needle === 'string') at = this.text.indexOf(needle, from)
    else at = this.match(needle, from)?.index ?? -1
    if (at === -1) at = this.text.length
    this.#found.set(needle, { from, at })
    return at
  }

  match(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at
    return pattern.exec(this.text)
  }

  /** Where a sticky pattern's match at `at` ends, or `at` where it does not match. */
  skip(pattern: RegExp, at: number): number {
    pattern.lastIndex = at
    return pattern.test(this.text) ? pattern.lastIndex : at
  }

  lineEnd(from: number): number {
    return this.find('\n', from)
  }

  /** Whether a backslash escapes the character at an offset. */
  isAfterBackslash(offset: number): boolean {
    let start = offset
    while (this.text[start - 1] === '\\') start--
    return (offset - start) % 2 === 1
  }

  /** The offset after the quote markers at the start of a line. */
  skipQuotes(lineStart: number): number {
    let at = lineStart
    for (let depth = 0; depth < this.quotes; depth++) at = this.skip(QUOTE_MARKER, at)
    return at
  }

  /** The offset after the spaces, tabs, line endings and quote markers at `from`. */
  skipWhitespace(from: number): number {
    for (let at = from; ; ) {
      const character = this.text[at]
      if (character === '\n') at = this.skipQuotes(at + 1)
      else if (character === ' ' || character === '\t') at++
      else return at
    }
  }

  /** The lines of a stretch, without quote markers. */
  lines(start: number, end: number): string[] {
    const lines: string[] = []
    for (let at = start; ; ) {
      const lineEnd = Math.min(end, this.lineEnd(at))
      lines.push(this.text.slice(at, lineEnd))
      if (lineEnd === end) return lines
      at = Math.min(end, this.skipQuotes(lineEnd + 1))
    }
  }
}

const QUOTE_MARKER = /[ \t]*> ?/y
