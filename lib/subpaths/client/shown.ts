import type { ReactNode } from 'react'
import type { RenderResult } from '../../pipeline/options.ts'
import { isSame } from './is-same.ts'
import { withKeysOf } from './keys.ts'
import type { Input } from './render-in-browser.ts'

/** An input that a render was started for. */
export interface Turn extends Input {
  number: number
  /** How many turns in a row began only because the one before was shown, and `data` had changed by then. */
  repeats: number
  /** What is finished of a streamed source. Turns share it for as long as only their source differs. */
  stream: object
}

/** A render that has ended, as it is shown. */
export interface Shown {
  turn: Turn
  result: RenderResult<unknown>
  /** The result's content, with the keys of the page before. */
  content: ReactNode
  /** Whether the page that it shows has no errors. */
  hasNoErrors: boolean
}

export function changeSince(before: Input | undefined, now: Input): 'document' | 'data' | undefined {
  if (before?.pipeline !== now.pipeline || before.file !== now.file) return 'document'
  if (before.streaming !== now.streaming || before.idPrefix !== now.idPrefix) return 'document'
  if (!isSame(before.source, now.source)) return 'document'
  return isSame(before.data, now.data) ? undefined : 'data'
}

/** What is shown once a render has ended. It continues the page before, if that is of the same file. */
export function after(last: Shown | undefined, turn: Turn, result: RenderResult<unknown>): Shown {
  const before = last?.turn.file === turn.file ? last : undefined
  const { diagnostics } = result
  const hasNoErrors = diagnostics.every(({ severity }) => severity !== 'error')
  // Nobody is going to mend a message, so it shows whatever it has.
  const waitsForMending = !turn.isMessage && turn.pipeline.settings.onError === 'throw'
  if (waitsForMending && !hasNoErrors && before?.hasNoErrors)
    return { ...before, turn, result: withChanges(before.result, { diagnostics }) }
  return { turn, result, content: withKeysOf(before?.content, result.content), hasNoErrors }
}

/** A copy with these keys changed. A spread would work out `text`, which costs a walk over the whole page. */
export function withChanges<Changes extends object>(
  result: RenderResult<unknown>,
  changes: Changes,
): RenderResult<unknown> & Changes {
  return Object.assign(Object.create(Object.prototype, Object.getOwnPropertyDescriptors(result)), changes)
}
