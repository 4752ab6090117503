import { factorySpace } from 'micromark-factory-space'
import { markdownLineEnding } from 'micromark-util-character'
import type { Code, Effects, State, Token, TokenizeContext } from 'micromark-util-types'
import type { Layout } from './layout.ts'
import { consumeUpTo } from './tokens.ts'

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
  return lineStart

  function lineStart(code: Code): State | undefined {
    // A chunk may not be empty, so a blank line gets one only if the block goes on after it.
    const blank: State = (lineEnding) => enter(more)(lineEnding)
    if (markdownLineEnding(code)) return chunking.atLineEnding(blank, next)(code)
    return enter(consumeUpTo(context, effects, chunking.stop(), lineEnd))(code)
  }

  function enter(state: State): State {
    const token = effects.enter(type, { contentType: type === 'chunkText' ? 'text' : 'content', previous })
    if (previous) previous.next = token
    previous = token
    return state
  }

  function lineEnd(code: Code): State | undefined {
    const { offset, line } = context.now()
    layout.budget.spendOnBlock(start, offset, context.parser.lazy[line])
    return markdownLineEnding(code) ? chunking.atLineEnding(more, done)(code) : done(code)
  }

  function more(code: Code): State | undefined {
    effects.consume(code)
    effects.exit(type)
    return chunking.dedent ? indentation : lineStart
  }

  function indentation(code: Code): State | undefined {
    const { offset } = context.now()
    // A line with nothing else before the stop keeps its white space.
    const isBare = layout.scanner.skip(SPACES, offset) >= Math.min(chunking.stop(), layout.scanner.text.length)
    return isBare ? lineStart(code) : factorySpace(effects, lineStart, 'linePrefix')(code)
  }

  function done(code: Code): State | undefined {
    effects.exit(type)
    layout.stayOnLine(context)
    return next(code)
  }
}

const SPACES = /[ \t]*/y
