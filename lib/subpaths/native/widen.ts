// micromark gets the chunks that are handed over as one text, so whatever belongs with such a chunk must go along.

import type { Chunk } from './hand-over.ts'

const MOST_ROUNDS = 20

/**
 * Hands over the tags around such a chunk, and a neighbour that could be part of the same list. Each of those may need
 * more in turn. Returns whether this came to an end within a few rounds.
 */
export function widenHandOver(chunks: Chunk[], pairs: [Chunk, Chunk][], text: string): boolean {
  let known = 0
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const count = chunks.filter(({ staysNative }) => !staysNative).length
    if (count === known) return true
    known = count
    handOverListNeighbours(chunks, text)
    handOverTagsAround(chunks, pairs)
  }
  return false
}

/** A list goes on over blank lines, with its next item or with indented text. */
function handOverListNeighbours(chunks: Chunk[], text: string): void {
  for (const [index, chunk] of chunks.entries()) {
    const previous = chunks[index - 1]
    if (!previous || previous.staysNative === chunk.staysNative) continue
    const mayGoOnWithList = chunk.nodes[0]?.type === 'list' || text[chunk.start] === ' ' || text[chunk.start] === '\t'
    // What a chunk ends with is known only where the parsers agree on it.
    const mayEndInList = !previous.staysNative || previous.nodes.at(-1)?.type === 'list'
    if (mayGoOnWithList && mayEndInList) handOverBoth(previous, chunk)
  }
}

function handOverTagsAround(chunks: Chunk[], pairs: [Chunk, Chunk][]): void {
  /** For each chunk, where the first one from there on starts that is handed over. */
  const nextHandedOver = new Map<Chunk, number>()
  let next = Infinity
  for (const chunk of chunks.toReversed()) {
    if (!chunk.staysNative) next = chunk.start
    nextHandedOver.set(chunk, next)
  }
  for (const [opener, closer] of pairs)
    if ((nextHandedOver.get(opener) ?? Infinity) <= closer.start) handOverBoth(opener, closer)
}

function handOverBoth(first: Chunk, second: Chunk): void {
  first.staysNative = false
  second.staysNative = false
}
