import type { Syntax } from '../../stages/2-parse/read-flat.ts'
import { Ending } from './ending.ts'
import { withoutHalfBlock, withoutHalfMarker, withoutTableHead } from './half-blocks.ts'
import { withoutHalfComment } from './half-comments.ts'
import { withClosedCode, withClosedLine, withoutHalfLink, withoutHalfSign } from './half-inline.ts'
import { closersOnLastLine, withoutHalfTag } from './half-tags.ts'

/** Gives the text with one unfinished thing closed or cut off, or nothing if it finds none of its kind. */
type Rule = (ending: Ending) => string | undefined

/** The first that applies is taken, and then the parser reads the text again. */
const RULES: Rule[] = [
  withoutHalfComment,
  withoutHalfTag,
  withoutHalfMarker,
  withoutHalfBlock,
  withClosedCode,
  withoutHalfLink,
  withoutHalfSign,
]
/** Each is applied once, after the others. Any cut may have gone through a comment, so that rule ends the list. */
const LAST_RULES: Rule[] = [withoutTableHead, withoutHalfComment]
const MOST_ROUNDS = 8

/** The text with an end that looks finished. `ending` is the parser's last look at it, which lacks only closing signs. */
export function mend(text: string, syntax: Syntax): { mended: string; ending: Ending } {
  let ending = new Ending(text, syntax)
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = firstChange(ending)
    if (next === undefined) break
    ending = new Ending(next, syntax)
  }
  for (const rule of LAST_RULES) {
    const next = rule(ending)
    if (next !== undefined) ending = new Ending(next, syntax)
  }
  return { mended: withClosedLine(ending) + closersOnLastLine(ending), ending }
}

function firstChange(ending: Ending): string | undefined {
  for (const rule of RULES) {
    const changed = rule(ending)
    if (changed !== undefined) return changed
  }
  return undefined
}
