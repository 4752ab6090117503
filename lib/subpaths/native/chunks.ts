import type { Root } from 'mdast'
import type { Lines } from '../../shared/diagnostics/lines.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import type { Node } from '../../shared/tree/nodes.ts'
import { closes, type Tag } from '../../shared/tree/span.ts'
import type { Scanner } from '../../stages/2-parse/scan/scanner.ts'
import type { TreeAgreement } from './agreement.ts'
import type { Chunk } from './hand-over.ts'
import type { TagLine } from './tag-lines.ts'
import { widenHandOver } from './widen.ts'

/** A top-level block of Sätteri's tree. */
interface Block {
  /** As Sätteri gave it, so a tag's line is still a heading. */
  node: Node
  end: number
  chunk: Chunk
  /** The tag that it is, unless that is closed on its own line. */
  tag: Tag | undefined
  /** Whether a tag's line is inside it, as in a list or in code. Sätteri was shown a heading there by mistake. */
  holdsTagLine: boolean
  /** Whether a component is open where it starts. `pairTags` sets it. */
  isInBody: boolean
  /** Whether it is a closing tag, but not that of the innermost open one. `pairTags` sets it. */
  isStray: boolean
}

interface Pairing {
  /** The chunk of each opening tag, with that of its closing one. */
  pairs: [Chunk, Chunk][]
  /** The chunks of the tags that are never closed. */
  unclosed: Chunk[]
}

const ANY_TAG = /<x-/gi

/** Sätteri's tree as chunks, each with its verdict. Returns undefined where all of the text must go to micromark. */
export function toChunks(
  tree: Root,
  tagLines: Map<number, TagLine>,
  agreement: TreeAgreement,
  scanner: Scanner,
  lines: Lines,
): Chunk[] | undefined {
  const { chunks, blocks } = cutAtBlankLines(tree, tagLines, lines)
  // Near a limit, micromark is the one to say whether it is passed.
  const pairing = pairTags(blocks, scanner.limits.maxDepth / 2)
  if (!pairing) return undefined
  judge(blocks, agreement, scanner)
  for (const chunk of pairing.unclosed) chunk.staysNative = false
  return widenHandOver(chunks, pairing.pairs, scanner.text) ? chunks : undefined
}

/** Groups the blocks into chunks, in which each tag's node takes the place of the heading that stood in for it. */
function cutAtBlankLines(
  tree: Root,
  tagLines: Map<number, TagLine>,
  lines: Lines,
): { chunks: Chunk[]; blocks: Block[] } {
  const chunks: Chunk[] = []
  const blocks: Block[] = []
  /** The tag lines that no block has come to yet, the next one last. */
  const ahead = [...tagLines.values()].reverse()
  let lastLine = -1
  for (const node of tree.children) {
    const { start } = rangeOf(node)
    const tagLine = node.type === 'heading' ? tagLines.get(start) : undefined
    const own = tagLine && node.type === 'heading' ? tagLine.toNode(node) : node
    const { end } = rangeOf(own)

    const { line = 0, column = 1 } = node.position?.start ?? {}
    const isAfterBlankLine = line > lastLine + 1
    if (isAfterBlankLine) chunks.push({ start: start - column + 1, end, nodes: [], staysNative: true })
    const chunk = chunks.at(-1) as Chunk
    chunk.nodes.push(own)
    chunk.end = end

    const inside = takeBefore(end, ahead).filter((each) => each !== tagLine)
    const lastInside = inside.at(-1)
    lastLine = own.position?.end.line ?? 0
    // A tag's later lines are blank to Sätteri, but go on with the block that it is in.
    if (lastInside && !tagLine) lastLine = Math.max(lastLine, lines.lineAt(lastInside.end))
    const tag = tagLine?.closer ? undefined : tagLine?.tag
    blocks.push({ node, end, chunk, tag, holdsTagLine: !!lastInside, isInBody: false, isStray: false })
  }
  return { chunks, blocks }
}

/** Takes the tag lines that start before an offset off the end of a list. */
function takeBefore(offset: number, ahead: TagLine[]): TagLine[] {
  const taken: TagLine[] = []
  for (let next = ahead.at(-1); next && next.start < offset; next = ahead.at(-1)) {
    taken.push(next)
    ahead.pop()
  }
  return taken
}

/** Pairs the tags that are blocks. Returns undefined if more than `maxDepth` are open at once. */
function pairTags(blocks: Block[], maxDepth: number): Pairing | undefined {
  const pairs: Pairing['pairs'] = []
  const open: { tag: Tag; chunk: Chunk }[] = []
  for (const block of blocks) {
    const { tag, chunk } = block
    block.isInBody = open.length > 0
    if (tag?.kind === 'open') open.push({ tag, chunk })
    if (open.length > maxDepth) return undefined
    if (tag?.kind !== 'close') continue
    const opener = open.at(-1)
    if (opener && closes(tag, opener.tag)) {
      pairs.push([opener.chunk, chunk])
      open.pop()
    } else block.isStray = true
  }
  return { pairs, unclosed: open.map(({ chunk }) => chunk) }
}

/** Hands over each chunk with a block that the parsers may read in different ways. */
function judge(blocks: Block[], agreement: TreeAgreement, scanner: Scanner): void {
  // Once a tag has gone to micromark, it is not known here whether a component is open.
  let isPairingInDoubt = false
  for (const { node, end, chunk, holdsTagLine, isInBody, isStray } of blocks) {
    chunk.staysNative &&= !holdsTagLine && agreement.parsersAgree(node, isInBody || isPairingInDoubt) && !isStray
    isPairingInDoubt ||= isStray || (!chunk.staysNative && scanner.find(ANY_TAG, chunk.start) < end)
  }
}
