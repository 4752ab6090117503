import { excerptOf } from '../../stages/summary/excerpt.ts'
import { countWords } from '../../stages/summary/words.ts'
import type { Context } from '../context.ts'
import type { Expanded } from './logic.ts'

export interface Summary {
  excerpt: string
  words: number
}

/** The excerpt and the number of words. Both are empty if a limit stopped a step. */
export async function summarize({ lines, bodyStart, values }: Expanded, { syntax, report }: Context): Promise<Summary> {
  const summary = await report.attempt(() => ({
    excerpt: excerptOf(lines.text, bodyStart, syntax, values),
    words: countWords(lines.text.slice(bodyStart)),
  }))
  return summary ?? { excerpt: '', words: 0 }
}
