import { factorySpace } from 'micromark-factory-space'
import { markdownLineEnding, markdownSpace } from 'micromark-util-character'
import type { Code, Construct, Effects, State, Token, TokenizeContext } from 'micromark-util-types'
import type { Layout } from './layout.ts'
import { consumeLineEnding, consumeUpTo } from './tokens.ts'

export interface Chunking {
  type: 'chunkText' | 'chunkContent'
  /** Whether the indentation of later lines is layout, and so no part of a code span or of inline HTML. */
  dedent: boolean
  /** The offset at which to stop. Asked at the start of each line. */
  stop(): number
  /** At a line ending: go on to `more` or to `done`. */
  atLineEnding(more: State, done: State): State
}

/** Hands lines to one of micromark's inner tokenizers, as a chain of chunks. */
export function tokenizeChunks(
  context: TokenizeContext,
  effects: Effects,
  layout: Layout,
  chunking: Chunking,
  next: State,
): State {
  const { type } = chunking
  const start = context.now().offset
  let previous: Token | undefined
  // A block that starts with a line ending and goes no further has no chunk at all.
  return (code) => (markdownLineEnding(code) ? chunking.atLineEnding(lineStart, next) : lineStart)(code)

  function lineStart(code: Code): State | undefined {
    const token = effects.enter(type, { contentType: type === 'chunkText' ? 'text' : 'content', previous })
    if (previous) previous.next = token
    previous = token
    return consumeUpTo(context, effects, chunking.stop(), lineEnd)(code)
  }

  function lineEnd(code: Code): State | undefined {
    const { offset, line } = context.now()
    layout.budget.spendOnBlock(start, offset, context.parser.lazy[line] ? 1 : 0)
    return markdownLineEnding(code) ? chunking.atLineEnding(more, done)(code) : done(code)
  }

  function more(code: Code): State | undefined {
    effects.consume(code)
    effects.exit(type)
    return chunking.dedent ? factorySpace(effects, lineStart, 'linePrefix') : lineStart
  }

  function done(code: Code): State | undefined {
    effects.exit(type)
    layout.stayOnLine(context)
    return next(code)
  }
}

/**
 * For the line endings of a block that blank lines do not end. It goes on only where its containers leave it more
 * text before the offset `end`, since micromark takes no chunk that is empty, and no block that ends in a blank line.
 */
export function continuingOverBlankLines(
  context: TokenizeContext,
  effects: Effects,
): (end: number, more: State, done: State) => State {
  let textAt = -1
  return (end, more, done) => {
    // One look ahead serves a whole run of blank lines.
    if (context.now().offset < textAt) return more
    const textFollows: Construct = {
      partial: true,
      tokenize: (_effects, ok, nok) =>
        function blank(code: Code): State | undefined {
          if (markdownSpace(code)) return factorySpace(effects, blank, 'linePrefix')(code)
          if (markdownLineEnding(code)) {
            consumeLineEnding(effects, code)
            return blank
          }
          textAt = context.now().offset
          return code !== null && textAt < end ? ok(code) : nok(code)
        },
    }
    return effects.check(textFollows, more, done)
  }
}
