// A loop that was cut repeats its cut end in each pass, where no later mending would reach it.

import type { Syntax } from '../../stages/2-parse/read-flat.ts'
import { Ending } from './ending.ts'
import { closerOf } from './half-inline.ts'
import { mend } from './mend.ts'

const FENCE = /^(?:`{3,}|~{3,})/

/** A body that ends in an open loop, with the loop's text made whole, so that one pass cannot run into the next. */
export function withWholePass(body: string, loopStart: number, syntax: Syntax): string {
  const { mended } = mend(body, syntax, { isFinal: true })
  const ending = new Ending(mended, syntax, { isFinal: true })
  const tags = ending.tags.open.filter(({ start }) => start > loopStart).map((tag) => closerOf(tag))
  const closers = [...closerOfFence(ending), ...tags.reverse()]
  return `${[mended.replace(/\n$/, ''), ...closers].join('\n')}\n`
}

/** The line that closes a fence which is open at the end, or none. */
function closerOfFence(ending: Ending): string[] {
  const source = ending.last?.type === 'code' ? ending.sourceOf(ending.last).trimEnd() : ''
  const [marker] = FENCE.exec(source) ?? []
  const isClosed = !!marker && source.includes('\n') && source.endsWith(marker)
  return marker && !isClosed ? [marker] : []
}
