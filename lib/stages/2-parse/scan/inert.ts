import type { Scanner } from './scanner.ts'

// A line that ends the paragraph before it: blank, or the start of another block.
const INTERRUPTION =
  /[ \t]*(?:\n|$|```[^`\n]*(?:\n|$)|~~~|#{1,6}[ \t\n]|(?:[-*+]|\d{1,9}[.)])[ \t]|>|[-=_*]+[ \t]*(?:\n|$))/y
/** `<a href="/b">` */
const HTML_TAG = /^<[a-z][a-z\d-]*(?:\s+[a-z_:][\w.:-]*(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'=<>`]+))?){0,64}\s*\/?>/i
const TITLE = String.raw`(?:"(?:[^"\\]|\\[^]){0,2000}"|'(?:[^'\\]|\\[^]){0,2000}'|\((?:[^()\\]|\\[^]){0,2000}\))`
/** `](/address "title")` */
const RESOURCE = new RegExp(
  String.raw`^\]\(\s*(?:<[^<>\n]*>|[^\s()<][^\s()]*(?:\([^\s()]*\)[^\s()]*){0,8})(?:\s+${TITLE})?\s*\)`,
)
/** `[label]: /address "title"` */
const DEFINITION = new RegExp(String.raw`^\[[^[\]]{1,999}\]:\s*\S+\s+${TITLE}[ \t]*(?=\n|$)`)
/** The constructs that a pattern can read whole, by their first character. */
const LINK_OR_TAG: Record<string, RegExp> = { '<': HTML_TAG, ']': RESOURCE, '[': DEFINITION }
const CLOSING_TAG = /<\/x-/gi
export const BACKTICKS = /`+/y
const DOLLARS = /\$+/y
const IN_MATH = /[$<{@]/g
/** A later line that starts with one of our tags. */
const TAG_LINE = /\n[ \t>]*<\/?x-/i
/** How far to look for backticks without a partner. */
const STRAY_WINDOW = 2000

/** The start of an element whose content is raw text, such as `<script>`. */
export const RAW_TEXT_START = /<(script|style|textarea)(?=[\s/>])/iy
export const RAW_TEXT_END: Record<string, RegExp> = {
  script: /<\/script[\s/>]/gi,
  style: /<\/style[\s/>]/gi,
  textarea: /<\/textarea[\s/>]/gi,
}

/**
 * The inline constructs in which a tag is not live. micromark reads them only after it has laid out all blocks,
 * while tags shape those blocks, so this looks ahead for their ends. What they mean is left to micromark.
 */
export class InertConstructs {
  readonly #scanner: Scanner
  #paragraph = { from: 0, end: -1 }

  constructor(scanner: Scanner) {
    this.#scanner = scanner
  }

  /** Where the paragraph around `from` ends at the latest. */
  paragraphEnd(from: number): number {
    const scanner = this.#scanner
    if (from < this.#paragraph.from || from > this.#paragraph.end) {
      let end = scanner.lineEnd(from)
      while (end < scanner.text.length && !scanner.match(INTERRUPTION, scanner.skipQuotes(end + 1))) {
        end = scanner.lineEnd(end + 1)
      }
      this.#paragraph = { from, end }
    }
    return this.#paragraph.end
  }

  /** The end of the construct at `at`, which may not reach past `bound`. Returns undefined if none starts there. */
  endOf(at: number, bound: number): number | undefined {
    const scanner = this.#scanner
    const character = scanner.text[at]
    if (character === '`') return this.#codeSpan(at, bound)
    if (character === '$') return this.#math(at, bound)
    if (scanner.text.startsWith('<!--', at)) {
      const end = scanner.find('-->', at + 2) + 3
      return end <= bound ? end : undefined
    }
    const length = LINK_OR_TAG[character ?? '']?.exec(scanner.text.slice(at, bound))?.[0].length
    if (!length) return undefined
    const closer = RAW_TEXT_END[scanner.match(RAW_TEXT_START, at)?.[1]?.toLowerCase() ?? '']
    if (!closer) return at + length
    // Left open, it ends with its paragraph or with the body that it stands in.
    const endTag = scanner.find(closer, at)
    const border = Math.max(at + length, Math.min(bound, scanner.find(CLOSING_TAG, at)))
    const close = endTag < bound ? endTag : border
    scanner.treatAsText(at + length, close)
    return close
  }

  #math(start: number, bound: number): number {
    const scanner = this.#scanner
    const afterOpener = scanner.skip(DOLLARS, start)
    for (let end = afterOpener, left = scanner.limits.maxBlockMarks; left > 0; left--) {
      const at = scanner.find(IN_MATH, end)
      if (at >= bound || scanner.endsMath(at)) break
      end = Math.max(at + 1, scanner.skip(DOLLARS, at))
      if (scanner.text[at] === '$' && end - at === afterOpener - start) return end
    }
    return afterOpener
  }

  #codeSpan(start: number, bound: number): number {
    const { text } = this.#scanner
    const afterOpener = this.#scanner.skip(BACKTICKS, start)
    const size = afterOpener - start
    const end = endOfBackticks(this.#scanner, size, afterOpener, bound)
    if (!end || !TAG_LINE.test(text.slice(start, end))) return end ?? afterOpener
    // A stray backtick must not turn the tags on later lines into code. It is stray if one is left over.
    const window = Math.min(bound, end + STRAY_WINDOW)
    const nextRun = (from: number): number | undefined => endOfBackticks(this.#scanner, size, from, window)
    let isLeftOver = false
    for (let at = nextRun(end); at; at = nextRun(at)) isLeftOver = !isLeftOver
    return isLeftOver ? afterOpener : end
  }
}

/** The end of the next run of exactly `size` backticks, among as many runs as a block may hold. */
export function endOfBackticks(scanner: Scanner, size: number, from: number, bound: number): number | undefined {
  for (let end = from, left = scanner.limits.maxBlockMarks; left > 0; left--) {
    const start = scanner.find('`', end)
    if (start >= bound) break
    end = scanner.skip(BACKTICKS, start)
    if (end - start === size) return end
  }
  return undefined
}
