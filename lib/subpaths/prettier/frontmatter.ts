import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import { Halt, Report } from '../../shared/diagnostics/report.ts'
import type { Limits } from '../../shared/safety/limits.ts'
import * as parsers from '../../stages/1-decode/frontmatter/parsers.ts'
import { readFrontmatter } from '../../stages/1-decode/frontmatter/read.ts'

/**
 * The start of a text that must stay as typed, since Prettier and the decoder disagree on its front matter.
 * `endForPrettier` is where that ends in Prettier's own tree, or 0.
 */
export function frontmatterToKeep(text: string, endForPrettier: number, limits: Limits): Range | undefined {
  const end = endForDecoder(text, limits)
  const lineEndAt = (offset: number): number => offset + text.slice(offset).search(/\n|$/)
  if (end === (endForPrettier && lineEndAt(endForPrettier))) return undefined
  return { start: text.search(/\S/), end: lineEndAt(Math.max(end, endForPrettier)) }
}

/** Where the front matter ends. One with no end that can be found may say that it is a draft, so all of the text counts. */
function endForDecoder(text: string, limits: Limits): number {
  try {
    const { end, values } = readFrontmatter(text, { limits, parsers }, new Report())
    return values || end ? end : text.length
  } catch (error) {
    if (error instanceof Halt) return text.length
    throw error
  }
}
