import type { Node as Estree } from 'estree-jsx'
import { clip, type Range, Report } from '../../lib/tooling/index.ts'
import { Edits } from './edits.ts'
import type { Import, Usage } from './usage.ts'
import { NeedsPerson, valueFrom } from './values.ts'

/** The conversion of one file. */
export class FileConversion {
  readonly file: string
  readonly edits: Edits
  readonly usage: Usage
  readonly report = new Report()
  /** By their local names. */
  readonly imports = new Map<string, Import>()
  readonly roots = new Map([
    ['props', ''],
    ['frontmatter', '$frontmatter'],
    ['frontMatter', '$frontmatter'],
  ])
  /** The name to include an imported MDX file by, or nothing where it is not among those that come over. */
  readonly partialFor: (imported: string) => string | undefined
  /** How a heading's own id is written: as HTML, which needs no option, or in braces for `headingIds`. */
  readonly headingIds: 'html' | 'braces'
  /** What a reader of the MDX gets, to hold the result against. */
  readonly expected = { texts: [] as (Range & { text: string })[], components: 0, fences: 0 }

  constructor(
    file: string,
    text: string,
    usage: Usage,
    partialFor: FileConversion['partialFor'],
    headingIds: FileConversion['headingIds'],
  ) {
    this.headingIds = headingIds
    this.file = file
    this.edits = new Edits(text)
    this.usage = usage
    this.partialFor = partialFor
  }

  value(node: Estree | null): unknown {
    const value = valueFrom(node, this.roots)
    for (const [, name = ''] of JSON.stringify(value ?? null).matchAll(
      /"written":"\$(?!frontmatter\b)([\p{L}\p{N}_]+)/gu,
    ))
      this.usage.data.add(name)
    return value
  }

  expect(text: string, range: Range): void {
    this.expected.texts.push({ text, ...range })
  }

  /** Reports what stays as it is typed. */
  leave(range: Range, advice: string): void {
    this.report.error(
      'foreign-syntax',
      `${clip(this.edits.slice(range).replace(/\s+/g, ' '))} needs a person. ${advice}`,
      range,
    )
  }

  /** Runs `work`. If that needs a person, it reports the range and returns undefined. */
  attempt<Result>(range: Range, advice: string, work: () => Result): Result | undefined {
    try {
      return work()
    } catch (error) {
      if (!(error instanceof NeedsPerson)) throw error
      this.leave(range, error.message || advice)
      return undefined
    }
  }
}
