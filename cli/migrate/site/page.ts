import { clip, type FrontmatterBlock, type Lines, type Range, type Report } from '../../../lib/tooling/index.ts'
import { NeedsPerson } from '../values.ts'
import type { Site } from './site.ts'

/** A line of the source, by its number. */
interface Numbered {
  number: number
}

/** One file of a site while it is converted. */
export class Page {
  readonly site: Site
  readonly file: string
  readonly lines: Lines
  readonly head: FrontmatterBlock
  readonly report: Report
  /** Checks that wait until all pages are converted. */
  readonly laterChecks: (() => Promise<void>)[] = []
  readonly #warned = new Set<string>()

  constructor(site: Site, file: string, { lines, head, report }: Pick<Page, 'lines' | 'head' | 'report'>) {
    this.site = site
    this.file = file
    this.lines = lines
    this.head = head
    this.report = report
  }

  /** Reports a line that stays as it is typed. */
  leave(line: Numbered, advice: string): void {
    const range = this.#rangeOf(line)
    this.report.error(
      'foreign-syntax',
      `${clip(this.lines.text.slice(range.start, range.end))} needs a person. ${advice}`,
      range,
    )
  }

  /** Reports something that comes over with a small loss. The same is said once for a page. */
  warn(line: Numbered, message: string): void {
    if (!this.#warned.has(message)) this.report.warn('foreign-syntax', message, this.#rangeOf(line))
    this.#warned.add(message)
  }

  /** Runs `work`. If that needs a person, it reports the line and returns undefined. */
  attempt<Result>(line: Numbered, work: () => Result): Result | undefined {
    try {
      return work()
    } catch (error) {
      if (!(error instanceof NeedsPerson)) throw error
      this.leave(line, error.message || 'It has no counterpart here.')
      return undefined
    }
  }

  #rangeOf({ number }: Numbered): Range {
    const start = this.lines.startOf(number)
    const end = this.lines.endOf(number)
    return { start: start + Math.max(0, this.lines.text.slice(start, end).search(/\S/)), end }
  }
}
