import { markdownLineEnding } from 'micromark-util-character'
import type { Code, Construct, Effects, State, TokenizeContext } from 'micromark-util-types'
import type { Span } from '../../../shared/tree/span.ts'
import type { Scanner } from '../scan/scanner.ts'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    span: 'span'
    spanLine: 'spanLine'
    /** A component and its inline body, outside any paragraph. */
    phrase: 'phrase'
  }
  interface Token {
    span?: Span
  }
}

export const LESS_THAN = 60
export const LEFT_BRACE = 123
/** What micromark puts after a tab to fill its columns. It has no offset of its own. */
export const VIRTUAL_SPACE = -1

/** Whether the code is a line ending or the end of the file. */
export function isLineEnd(code: Code): boolean {
  return code === null || markdownLineEnding(code)
}

export function consumeLineEnding(effects: Effects, code: Code): void {
  effects.enter('lineEnding')
  effects.consume(code)
  effects.exit('lineEnding')
}

/** Consumes the rest of the line, but nothing from the offset `end` on. */
export function consumeUpTo(context: TokenizeContext, effects: Effects, end: number, next: State): State {
  let left = end - context.now().offset
  return function inside(code: Code): State | undefined {
    if (code !== VIRTUAL_SPACE && (left-- <= 0 || isLineEnd(code))) return next(code)
    effects.consume(code)
    return inside
  }
}

/** At a line ending: whether the block's containers let it go on, and leave it something before the offset `end`. */
function nextLineBefore(end: number): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      return (code) => {
        consumeLineEnding(effects, code)
        return (next) => (next === null || this.now().offset >= end ? nok(next) : ok(next))
      }
    },
  }
}

/**
 * Makes one token of a span that the scanner has read. Where the block ends first, the token is shorter than the span.
 *
 *     <x-note tone="calm">
 *     ^
 */
export function tokenizeSpan(
  context: TokenizeContext,
  effects: Effects,
  scanner: Scanner,
  span: Span,
  next: State,
): State {
  const isOneLine = span.end <= scanner.lineEnd(span.start)
  return (code) => {
    effects.enter('span', { span })
    return isOneLine ? consumeUpTo(context, effects, span.end, after)(code) : atBreak(code)
  }

  function atBreak(code: Code): State | undefined {
    if (code === null || context.now().offset >= span.end) return after(code)
    if (markdownLineEnding(code)) return effects.check(nextLineBefore(span.end), atLineEnding, after)(code)
    effects.enter('spanLine')
    return consumeUpTo(context, effects, span.end, afterLine)(code)
  }

  function atLineEnding(code: Code): State {
    consumeLineEnding(effects, code)
    return atBreak
  }

  function after(code: Code): State | undefined {
    effects.exit('span')
    return next(code)
  }

  function afterLine(code: Code): State | undefined {
    effects.exit('spanLine')
    return atBreak(code)
  }
}

/** The width in columns of the white space that was consumed just before. */
export function prefixWidth({ events }: TokenizeContext): number {
  const tail = events.at(-1)
  return tail?.[1].type === 'linePrefix' ? tail[2].sliceSerialize(tail[1], true).length : 0
}

export function spanHere(context: TokenizeContext, scanner: Scanner): Span | undefined {
  return scanner.spanAt(context.now().offset)
}
