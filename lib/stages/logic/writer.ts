import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import { limitExceeded } from '../../shared/diagnostics/report.ts'
import type { Expansion } from '../../shared/safety/expansion.ts'
import type { TextStep } from './program.ts'
import { type Segment, SegmentMap } from './source-map.ts'

/** What running one step costs toward `maxExpansion`, beside the length of its expression. */
export const STEP_COST = 20

/** Where in which file the expansion stands. */
export interface Frame extends Pick<Segment, 'sourceFile' | 'includers' | 'scope'> {
  /** How many blocks and includes are around it. */
  depth: number
  /** Goes before each line, so that a partial stays in the list item or quote of its include. */
  prefix: string
  /** Where the file's text ends. A partial's last line ending is left to the line of its include. */
  end: number
}

/**
 * Puts together the text that directives leave, which is then parsed like any other. It is made of the author's text
 * alone: echoes stay as typed, and get their values after parsing. So no value can become markup.
 */
export class Writer {
  text: string
  readonly sourceMap: SegmentMap
  readonly #expansion: Expansion
  readonly #maxBytes: number
  /** Whether the last line has more than indentation and quote markers on it. */
  #lineHasText: boolean
  #isAtLineStart = true
  #isBodyBlank = true
  #step = 0

  /** The text starts with the front matter as it is, so that the body starts at the same offset. */
  constructor(frontmatter: Segment, expansion: Expansion, maxBytes: number) {
    this.text = frontmatter.sourceFile.lines.text.slice(0, frontmatter.end)
    this.sourceMap = new SegmentMap(frontmatter)
    this.#expansion = expansion
    this.#maxBytes = maxBytes
    this.#lineHasText = this.text !== ''
  }

  writeText({ start, end, followsDirective, layout }: TextStep, frame: Frame): void {
    this.#step++
    const { text } = frame.sourceFile.lines
    // The space after a directive is no indentation, and as in Blade, neither is that at the very start of a page.
    const isSpacing = followsDirective && (text[start - 1] === '\n' ? this.#isBodyBlank : !this.#lineHasText)
    let at = start
    while (isSpacing && at < end && ' \t'.includes(text.charAt(at))) at++
    for (const indent of layout) {
      this.#copy({ start: at, end: indent.start }, frame)
      at = Math.max(at, indent.end)
    }
    this.#copy({ start: at, end }, frame)
  }

  /** Ends the line if it has text, so that a line with nothing left on it is no blank line. */
  endLine(lineEnding: Range, frame: Frame): void {
    this.#step++
    if (this.#lineHasText) this.#copy(lineEnding, frame)
  }

  /** Writes `@` as a character reference, which is that sign in Markdown, HTML and attributes, and starts nothing. */
  writeAtSign(range: Range, frame: Frame): void {
    this.#step++
    this.#write('&#64;', range, frame)
  }

  #copy(range: Range, frame: Frame): void {
    const { text } = frame.sourceFile.lines
    const end = Math.min(range.end, frame.end)
    for (let at = range.start; at < end; ) {
      const nextLine = frame.prefix ? text.indexOf('\n', at) + 1 : 0
      const stop = nextLine ? Math.min(end, nextLine) : end
      this.#write(text.slice(at, stop), { start: at, end: stop }, frame)
      at = stop
    }
  }

  #write(text: string, { start, end }: Range, { sourceFile, includers, scope, prefix }: Frame): void {
    const segment = { sourceFile, includers, scope, step: this.#step, start, end }
    if (prefix && this.#isAtLineStart) this.#append(prefix, { ...segment, end: start })
    this.#append(text, segment)
    this.#isAtLineStart = text.endsWith('\n')
    this.#isBodyBlank &&= !text.trim()
    this.#expansion.add(STEP_COST, { start, end })
    if (this.text.length <= this.#maxBytes) return
    const message = `By here, loops and includes have made more than ${this.#maxBytes} characters. Repeat less, or raise limits.maxBytes.`
    throw limitExceeded(message, { start, end })
  }

  #append(text: string, segment: Segment): void {
    this.sourceMap.add(this.text.length, segment)
    this.text += text
    const lineStart = text.lastIndexOf('\n') + 1
    if (lineStart) this.#lineHasText = false
    this.#lineHasText ||= /[^ \t>]/.test(text.slice(lineStart))
  }
}
