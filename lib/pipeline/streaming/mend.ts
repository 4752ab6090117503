import type { Syntax } from '../../stages/2-parse/read-flat.ts'
import { Ending } from './ending.ts'
import { withoutHalfBlock, withoutHalfMarker, withoutTableHead } from './half-blocks.ts'
import { withClosedCode, withClosedLine, withoutHalfLink, withoutHalfSign } from './half-inline.ts'
import { closersOnLastLine, withoutHalfTag } from './half-tags.ts'

/** Gives the text with one unfinished thing closed or cut off, or nothing if it finds none of its kind. */
type Rule = (ending: Ending) => string | undefined

/** The first that applies is taken, and then the parser reads the text again. */
const RULES: Rule[] = [
  withoutHalfTag,
  withoutHalfMarker,
  withoutHalfBlock,
  withClosedCode,
  withoutHalfLink,
  withoutHalfSign,
]
const MOST_ROUNDS = 8

/** The text with an end that looks finished. `ending` is the parser's last look at it, which lacks only closing signs. */
export function mend(text: string, syntax: Syntax): { mended: string; ending: Ending } {
  let ending = new Ending(text, syntax)
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = firstChange(ending)
    if (next === undefined) break
    ending = new Ending(next, syntax)
  }
  const withoutHead = withoutTableHead(ending)
  if (withoutHead !== undefined) ending = new Ending(withoutHead, syntax)
  return { mended: withClosedLine(ending) + closersOnLastLine(ending), ending }
}

function firstChange(ending: Ending): string | undefined {
  for (const rule of RULES) {
    const changed = rule(ending)
    if (changed !== undefined) return changed
  }
  return undefined
}
