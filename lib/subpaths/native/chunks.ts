import type { Root } from 'mdast'
import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import type { Lines } from '../../shared/diagnostics/lines.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import type { Node } from '../../shared/tree/nodes.ts'
import { closes, type Tag } from '../../shared/tree/span.ts'
import type { Scanner } from '../../stages/2-parse/scan/scanner.ts'
import type { Judge } from './judge.ts'
import type { TagLine } from './tag-lines.ts'

/** Top-level blocks with no blank line between them. It starts at the start of a line. */
export interface Chunk extends Range {
  nodes: Node[]
  isSure: boolean
}

const ANY_TAG = /<x-/gi
const MOST_ROUNDS = 20

/** Nothing where tags are nested so deeply that a limit may be near. */
export function toChunks(
  tree: Root,
  tagLines: Map<number, TagLine>,
  judge: Judge,
  scanner: Scanner,
  lines: Lines,
): Chunk[] | undefined {
  const chunks: Chunk[] = []
  /** The indexes of the chunks with an opening tag and with its closing one. */
  const pairs: [number, number][] = []
  const open: { tag: Tag; index: number }[] = []
  const hidden = [...tagLines.keys()]
  let [lastLine, nextHidden, hasMetTag] = [-1, 0, false]
  for (const block of tree.children) {
    const { start } = rangeOf(block)
    const tagLine = block.type === 'heading' ? tagLines.get(start) : undefined
    const node = tagLine && block.type === 'heading' ? tagLine.toNode(block) : block
    const { end } = rangeOf(node)
    const { line = 0, column = 1 } = block.position?.start ?? {}
    if (line > lastLine + 1) chunks.push({ start: start - column + 1, end, nodes: [], isSure: true })
    lastLine = node.position?.end.line ?? 0
    const index = chunks.length - 1
    const chunk = chunks[index] as Chunk
    chunk.nodes.push(node)
    chunk.end = end

    let hiddenInside = 0
    for (; nextHidden < hidden.length && (hidden[nextHidden] as number) < end; nextHidden++) hiddenInside++
    // A hidden tag's later lines are blank to Sätteri, but go on with the block that it is in.
    if (hiddenInside && !tagLine)
      lastLine = Math.max(lastLine, lines.lineAt(tagLines.get(hidden[nextHidden - 1] as number)?.end ?? 0))
    chunk.isSure &&= hiddenInside === (tagLine ? 1 : 0) && judge.isSure(block, hasMetTag || open.length > 0)
    hasMetTag ||= !chunk.isSure && scanner.find(ANY_TAG, chunk.start) < end
    const tag = tagLine?.closer ? undefined : tagLine?.tag
    if (tag?.kind === 'open' && open.push({ tag, index }) > scanner.limits.maxDepth / 2) return undefined
    if (tag?.kind !== 'close') continue
    const opener = open.at(-1)
    if (opener && closes(tag, opener.tag)) pairs.push([(open.pop() as typeof opener).index, index])
    else [chunk.isSure, hasMetTag] = [false, true]
  }
  for (const { index } of open) (chunks[index] as Chunk).isSure = false
  return spreadDoubt(chunks, pairs, scanner.text) ? chunks : undefined
}

/**
 * micromark must also get the tags around a chunk, and a neighbour that could be part of the same list. That may put
 * more in doubt. It tells whether this came to an end within a few rounds.
 */
function spreadDoubt(chunks: Chunk[], pairs: [number, number][], text: string): boolean {
  const mayContinue = ({ nodes: [first], start }: Chunk): boolean =>
    first?.type === 'list' || text[start] === ' ' || text[start] === '\t'
  for (let round = 0, known = 0; round < MOST_ROUNDS; round++) {
    const doubted = chunks.reduce((count, { isSure }) => count + Number(!isSure), 0)
    if (doubted === known) return true
    known = doubted
    const doubtsBefore = [0]
    chunks.forEach((chunk, index) => {
      const previous = index ? (chunks[index - 1] as Chunk) : chunk
      if (
        previous.isSure !== chunk.isSure &&
        mayContinue(chunk) &&
        (chunk.isSure || previous.nodes.at(-1)?.type === 'list')
      )
        previous.isSure = chunk.isSure = false
      doubtsBefore.push((doubtsBefore[index] as number) + Number(!chunk.isSure))
    })
    for (const [first, last] of pairs)
      if (doubtsBefore[last + 1] !== doubtsBefore[first])
        (chunks[first] as Chunk).isSure = (chunks[last] as Chunk).isSure = false
  }
  return false
}
