import type { Root } from 'mdast'
import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import type { Lines } from '../../shared/diagnostics/lines.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import type { Node } from '../../shared/tree/nodes.ts'
import { closes, type Tag } from '../../shared/tree/span.ts'
import type { Scanner } from '../../stages/2-parse/scan/scanner.ts'
import type { TreeAgreement } from './agreement.ts'
import type { TagLine } from './tag-lines.ts'

/** Top-level blocks with no blank line between them. It starts at the start of a line. */
export interface Chunk extends Range {
  nodes: Node[]
  parsersAgree: boolean
}

const ANY_TAG = /<x-/gi
const MOST_ROUNDS = 20

/** Cuts Sätteri's tree into chunks. Returns undefined where tags are nested so deeply that a limit may be near. */
export function toChunks(
  tree: Root,
  tagLines: Map<number, TagLine>,
  agreement: TreeAgreement,
  scanner: Scanner,
  lines: Lines,
): Chunk[] | undefined {
  const chunks: Chunk[] = []
  /** The indexes of the chunks with an opening tag and with its closing one. */
  const pairs: [number, number][] = []
  const open: { tag: Tag; index: number }[] = []
  const hidden = [...tagLines.keys()]
  let lastLine = -1
  let nextHidden = 0
  let hasMetTag = false
  for (const block of tree.children) {
    const { start } = rangeOf(block)
    const tagLine = block.type === 'heading' ? tagLines.get(start) : undefined
    const node = tagLine && block.type === 'heading' ? tagLine.toNode(block) : block
    const { end } = rangeOf(node)
    const { line = 0, column = 1 } = block.position?.start ?? {}
    if (line > lastLine + 1) chunks.push({ start: start - column + 1, end, nodes: [], parsersAgree: true })
    lastLine = node.position?.end.line ?? 0
    const index = chunks.length - 1
    const chunk = chunks[index] as Chunk
    chunk.nodes.push(node)
    chunk.end = end

    let hiddenInside = 0
    for (; nextHidden < hidden.length && (hidden[nextHidden] ?? end) < end; nextHidden++) hiddenInside++
    // A hidden tag's later lines are blank to Sätteri, but go on with the block that it is in.
    if (hiddenInside && !tagLine)
      lastLine = Math.max(lastLine, lines.lineAt(tagLines.get(hidden[nextHidden - 1] ?? -1)?.end ?? 0))
    chunk.parsersAgree &&=
      hiddenInside === (tagLine ? 1 : 0) && agreement.parsersAgree(block, hasMetTag || open.length > 0)
    hasMetTag ||= !chunk.parsersAgree && scanner.find(ANY_TAG, chunk.start) < end
    const tag = tagLine?.closer ? undefined : tagLine?.tag
    if (tag?.kind === 'open') open.push({ tag, index })
    if (open.length > scanner.limits.maxDepth / 2) return undefined
    if (tag?.kind !== 'close') continue
    const opener = open.at(-1)
    if (opener && closes(tag, opener.tag)) {
      pairs.push([opener.index, index])
      open.pop()
    } else {
      chunk.parsersAgree = false
      hasMetTag = true
    }
  }
  for (const { index } of open) handOverAll(chunks[index])
  return widenHandOver(chunks, pairs, scanner.text) ? chunks : undefined
}

/**
 * Hands over the tags around a chunk too, and a neighbour that could be part of the same list. Each of those may need
 * more in turn. Returns whether this came to an end within a few rounds.
 */
function widenHandOver(chunks: Chunk[], pairs: [number, number][], text: string): boolean {
  const mayContinue = ({ nodes: [first], start }: Chunk): boolean =>
    first?.type === 'list' || text[start] === ' ' || text[start] === '\t'
  for (let round = 0, known = 0; round < MOST_ROUNDS; round++) {
    const handedOver = chunks.reduce((count, { parsersAgree }) => count + Number(!parsersAgree), 0)
    if (handedOver === known) return true
    known = handedOver
    const handedOverBefore = [0]
    chunks.forEach((chunk, index) => {
      const previous = chunks[Math.max(0, index - 1)] ?? chunk
      if (
        previous.parsersAgree !== chunk.parsersAgree &&
        mayContinue(chunk) &&
        (chunk.parsersAgree || previous.nodes.at(-1)?.type === 'list')
      )
        handOverAll(previous, chunk)
      handedOverBefore.push((handedOverBefore[index] ?? 0) + Number(!chunk.parsersAgree))
    })
    for (const [first, last] of pairs)
      if (handedOverBefore[last + 1] !== handedOverBefore[first]) handOverAll(chunks[first], chunks[last])
  }
  return false
}

function handOverAll(...chunks: (Chunk | undefined)[]): void {
  for (const chunk of chunks) if (chunk) chunk.parsersAgree = false
}
