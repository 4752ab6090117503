import type { Syntax } from '../../stages/2-parse/read-flat.ts'
import { Ending } from './ending.ts'
import { withoutHalfBlock, withoutHalfMarker, withoutTableHead } from './half-blocks.ts'
import { withoutHalfComment, withoutHalfOpener } from './half-comments.ts'
import {
  withClosedCode,
  withClosedLine,
  withoutHalfCloser,
  withoutHalfFormula,
  withoutHalfLink,
  withoutHalfSign,
} from './half-inline.ts'
import { closersOnLastLine, withClosedRawBody, withoutHalfTag } from './half-tags.ts'

/** Gives the text with one unfinished thing closed or cut off, or nothing if it finds none of its kind. */
type Rule = (ending: Ending) => string | undefined

interface Rules {
  /** The first that applies is taken, and then the parser reads the text again. */
  repeated: Rule[]
  /** Each is applied once, after the others. Any cut may have gone through a comment, so that rule ends the list. */
  last: Rule[]
}

const WHILE_ARRIVING: Rules = {
  repeated: [
    withoutHalfComment,
    withoutHalfTag,
    withoutHalfMarker,
    withoutHalfBlock,
    withoutHalfFormula,
    withClosedCode,
    withoutHalfLink,
    withoutHalfSign,
  ],
  last: [withoutTableHead, withoutHalfComment],
}

/** What waits in a frame would wait for good, so only what must never show is cut off. */
const AT_THE_END: Rules = {
  repeated: [
    withoutHalfComment,
    withoutHalfTag,
    withClosedRawBody,
    withClosedCode,
    withoutHalfOpener,
    withoutHalfCloser,
  ],
  last: [withoutHalfComment],
}

const MOST_ROUNDS = 8

/** The text with an end that looks finished. `ending` is the parser's last look at it, which lacks only closing signs. */
export function mend(text: string, syntax: Syntax, { isFinal = false } = {}): { mended: string; ending: Ending } {
  const rules = isFinal ? AT_THE_END : WHILE_ARRIVING
  const read = (changed: string): Ending => new Ending(changed, syntax, { isFinal })
  let ending = read(text)
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = firstChange(rules.repeated, ending)
    if (next === undefined) break
    ending = read(next)
  }
  for (const rule of rules.last) {
    const next = rule(ending)
    if (next !== undefined) ending = read(next)
  }
  return { mended: withClosedLine(ending) + closersOnLastLine(ending), ending }
}

function firstChange(rules: Rule[], ending: Ending): string | undefined {
  for (const rule of rules) {
    const changed = rule(ending)
    if (changed !== undefined) return changed
  }
  return undefined
}
