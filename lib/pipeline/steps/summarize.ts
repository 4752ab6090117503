import { Report } from '../../shared/diagnostics/report.ts'
import { excerptOf } from '../../stages/summary/excerpt.ts'
import { firstHeadingOf } from '../../stages/summary/first-heading.ts'
import { countWords } from '../../stages/summary/words.ts'
import type { Context } from '../context.ts'
import type { Expanded } from './logic.ts'

export interface Summary {
  excerpt: string
  words: number
  /** The first heading of depth 1. It is looked for only where the front matter has no title. */
  heading?: string
}

/** The excerpt and the number of words. Both are empty if a limit stopped a step. */
export async function summarize(
  { lines, bodyStart, values, frontmatter }: Expanded,
  { settings, syntax, sanitizer, report }: Context,
): Promise<Summary> {
  const body = { text: lines.text.slice(bodyStart), values: values.from(bodyStart), settings, syntax, sanitizer }
  const hasTitle = isTitle(Object(frontmatter).title)
  if (report.isHalted) return { excerpt: '', words: 0 }
  // A limit that one of them meets is for a render to report, and does not take the other away.
  const excerpt = await new Report().attempt(() => excerptOf(body))
  const heading = hasTitle ? undefined : await new Report().attempt(() => firstHeadingOf(body))
  return { excerpt: excerpt ?? '', words: countWords(body.text), heading }
}

/** Whether a value from the front matter can be shown as a title. */
export function isTitle(value: unknown): value is string | number {
  return typeof value === 'number' || (typeof value === 'string' && /\S/.test(value))
}
