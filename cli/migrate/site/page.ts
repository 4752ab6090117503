import path from 'node:path'
import { clip, type FrontmatterBlock, type Lines, type Range, type Report } from '../../../lib/tooling/index.ts'
import { NeedsPerson } from '../values.ts'
import { nameIn } from './files.ts'
import type { Cause } from './leftovers.ts'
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
  /** The cause of each warning, by its message. */
  readonly causes = new Map<string, Cause>()
  /** The keys of front matter to set in the result. One that is undefined is taken out. */
  readonly newKeys: Record<string, unknown> = {}
  /** Its address after the plan's `routeBase`. */
  slug = ''

  constructor(site: Site, file: string, { lines, head, report }: Pick<Page, 'lines' | 'head' | 'report'>) {
    this.site = site
    this.file = file
    this.lines = lines
    this.head = head
    this.report = report
  }

  /** Its path from the root. */
  get name(): string {
    return nameIn(this.site.root, this.file)
  }

  get frontmatter(): Record<string, unknown> {
    return this.head.values ?? {}
  }

  /** Its address from the site's root, with no slash at the end. */
  get route(): string {
    return path.posix.join('/', this.site.plan.routeBase, this.slug)
  }

  /** The first line that holds a text, or else the first of all. */
  lineWith(text: string): Numbered {
    return { number: this.lines.lineAt(Math.max(0, this.lines.text.indexOf(text))) }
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
  warn(line: Numbered, message: string, cause: Cause = 'loss'): void {
    if (!this.causes.has(message)) this.report.warn('foreign-syntax', message, this.#rangeOf(line))
    this.causes.set(message, cause)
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
