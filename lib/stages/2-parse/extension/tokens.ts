import { markdownLineEnding } from 'micromark-util-character'
import type { Attempt, Code, Construct, Effects, State, TokenizeContext, Tokenizer } from 'micromark-util-types'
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

/** The tokenizer of another's construct, told that the file ends at the first code for which `isEnd` holds. */
export function endingEarly(construct: Construct, isEnd: (code: Code, context: TokenizeContext) => boolean): Tokenizer {
  return withCodesTranslated(construct, (code, context) => (isEnd(code, context) ? null : code))
}

/** The tokenizer of another's construct, which is shown each code as `translate` gives it. */
export function withCodesTranslated(
  { tokenize }: Construct,
  translate: (code: Code, context: TokenizeContext) => Code,
): Tokenizer {
  return function (effects, ok, nok) {
    let outcome: State | undefined
    let actual: Code = null
    let shown: Code = null
    const settle = (next: State) => (): undefined => {
      outcome = next
    }
    // micromark itself must get the actual code, also where the construct attempts another.
    const actually =
      (next: State): State =>
      () =>
        next(actual)
    const through =
      (hook: Attempt): Attempt =>
      (inner, found, missing) => {
        const translated: Tokenizer = function (_effects, yes, no) {
          const start = (inner as Construct).tokenize.call(this, given, actually(yes), actually(no))
          return () => start(shown)
        }
        return actually(hook({ ...inner, tokenize: translated } as Construct, found, missing))
      }
    const consume = (): undefined => effects.consume(actual)
    const given: Effects = { ...effects, consume, attempt: through(effects.attempt), check: through(effects.check) }
    let state: State | undefined = tokenize.call(this, given, settle(ok), settle(nok))
    const step = (code: Code): State | undefined => {
      actual = code
      shown = translate(code, this)
      state = state?.(shown)
      return outcome ? outcome(code) : step
    }
    return step
  }
}
