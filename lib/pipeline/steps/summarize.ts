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
  { syntax, report }: Context,
): Promise<Summary> {
  const summary = await report.attempt(() => ({
    excerpt: excerptOf(lines.text, bodyStart, syntax, values),
    words: countWords(lines.text.slice(bodyStart)),
    heading: isTitle(Object(frontmatter).title) ? undefined : firstHeadingOf(lines.text, bodyStart, syntax, values),
  }))
  return summary ?? { excerpt: '', words: 0 }
}

/** Whether a value from the front matter can be shown as a title. */
export function isTitle(value: unknown): value is string | number {
  return typeof value === 'number' || (typeof value === 'string' && /\S/.test(value))
}
