import type { CompileContext } from 'mdast-util-from-markdown'
import type { Point, Token } from 'micromark-util-types'
import type { Scanner } from '../scan/scanner.ts'

/**
 * The tokens of a one-line chunk that holds no Markdown: only text, and spans, which the scanner has read already.
 * Returns undefined if `markup`, the characters that start a construct, finds one outside a span.
 */
export function plainTokens({ type, start, end }: Token, source: Scanner, markup: RegExp): Token[] | undefined {
  if (start.line !== end.line || source.text[end.offset - 1] === ' ') return undefined
  const pointAt = (offset: number): Point => ({ ...start, offset, column: start.column + offset - start.offset })
  const tokens: Token[] = []
  for (let at = start.offset; at < end.offset; ) {
    const stop = Math.min(source.find(markup, at), end.offset)
    const span = stop < end.offset && type === 'chunkText' ? source.knownSpanAt(stop) : undefined
    if (stop < end.offset && !(span && span.end <= end.offset)) return undefined
    if (stop > at) tokens.push({ type: 'data', start: pointAt(at), end: pointAt(stop) })
    if (span) tokens.push({ type: 'span', span, start: pointAt(stop), end: pointAt(span.end) })
    at = span?.end ?? stop
  }
  return tokens
}

/** Hands the tokens of `plainTokens` to the tree's builder. */
export function compilePlain(tokens: Token[], { parserText }: Scanner, compiler: CompileContext): void {
  const { config, sliceSerialize } = compiler
  compiler.sliceSerialize = ({ start, end }) => parserText.slice(start.offset, end.offset)
  for (const token of tokens) {
    config.enter[token.type]?.call(compiler, token)
    config.exit[token.type]?.call(compiler, token)
  }
  compiler.sliceSerialize = sliceSerialize
}
