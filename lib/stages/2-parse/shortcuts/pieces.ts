import type { Root } from 'mdast'
import type { Extension } from 'micromark-util-types'

/** A heading with none of our syntax in it, after a blank line. */
const CUT = /\n\n#{1,6} [^\n<@{]*(?=\n)/g

/**
 * micromark keeps every event until the tree is built, and a long document's outgrow the processor's caches.
 * So it is read from one heading to another. Each piece also holds the heading that starts the next, and if micromark
 * does not find that at the top level, the cut was inside something and there is no result.
 */
export function parseInPieces(
  text: string,
  size: number,
  parse: (piece: string, more: Extension) => Root,
): Root | undefined {
  const cutAfter = (from: number): RegExpExecArray | null => {
    CUT.lastIndex = from + size
    return CUT.exec(text)
  }
  let cut = cutAfter(0)
  // A definition holds for the pieces before it too.
  if (!cut || text.includes(']:')) return parse(text, {})

  const tree = parse(text.slice(0, cut.index + cut[0].length), {})
  while (cut) {
    const start: number = cut.index
    const last = tree.children.pop()
    if (last?.type !== 'heading' || last.position?.start.offset !== start + 2) return undefined
    cut = cutAfter(start)
    const piece = parse(`#\n${text.slice(start + 2, cut ? cut.index + cut[0].length : undefined)}`, startingAt(start))
    for (const node of piece.children.slice(1)) tree.children.push(node)
    if (tree.position && piece.position) tree.position.end = piece.position.end
  }
  return tree
}

/** Has offsets count on from `offset`, by telling micromark that the piece's first line, a spare `#`, starts that far in. */
function startingAt(offset: number): Extension {
  return {
    document: {
      35: {
        tokenize(_effects, _ok, nok) {
          if (this.now().line === 1)
            this.defineSkip({ line: 1, column: offset + 1, offset, _index: 0, _bufferIndex: 0 })
          return nok
        },
      },
    },
  }
}
