import type { Range } from '../../../shared/diagnostics/diagnostic.ts'
import { DOCUMENT_START, limitExceeded } from '../../../shared/diagnostics/report.ts'
import type { Limits } from '../../../shared/safety/limits.ts'

/** The front matter of a document, which may have none. */
export interface FrontmatterBlock {
  /** Missing where it could not be read. */
  values: Record<string, unknown> | undefined
  /** The opening fence. */
  opening: Range
  /** The range of each top-level key and its value. */
  entries: Map<string, Range>
  /** Where the Markdown starts. */
  end: number
  /** Set for TOML and JSON. A document with either renders even where its values do not fit the schema. */
  isLenient?: boolean
}

export const NO_FRONTMATTER: FrontmatterBlock = { values: {}, opening: DOCUMENT_START, entries: new Map(), end: 0 }

/** What stands between the fences, and its offset in the file. */
export interface YamlSource {
  source: string
  start: number
  opening: Range
}

/** Throws if the front matter is longer than its limit. */
export function checkLength({ source, opening }: YamlSource, { maxFrontmatterLength }: Limits): void {
  if (source.length <= maxFrontmatterLength) return
  const message = `The front matter is longer than ${maxFrontmatterLength} characters. Shorten it, or raise limits.maxFrontmatterLength.`
  throw limitExceeded(message, opening)
}

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(text)
}
