import type { Definition, Root } from 'mdast'
import type { Point } from 'unist'
import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import type { Lines } from '../../shared/diagnostics/lines.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import { isParent, type Node, walk } from '../../shared/tree/nodes.ts'
import { reachesOut } from '../../stages/2-parse/reach.ts'
import type { Scanner } from '../../stages/2-parse/scan/scanner.ts'

/** Top-level blocks with no blank line between them. It starts at the start of a line. */
export interface Chunk extends Range {
  nodes: Node[]
  /** False for one that goes to micromark, since the parsers may differ on it or on one that it belongs with. */
  staysNative: boolean
}

/** Stands between two stretches. If micromark does not find it at the top level, the first had not ended. */
const BORDER = '\n\n#\n\n'

/** Sätteri's nodes, or a stretch of the text for micromark. */
type Part = Node[] | Range

/**
 * The top-level nodes, with micromark's in the place of the chunks on which the parsers may differ.
 * Returns undefined where those chunks cannot be read apart from the others.
 */
export function handOver(
  chunks: Chunk[],
  scanner: Scanner,
  lines: Lines,
  withMicromark: (text: string) => Root,
): Node[] | undefined {
  const { text } = scanner
  const agreed = chunks.filter((chunk) => chunk.staysNative)
  if (agreed.length === chunks.length) return nodesOf(agreed)
  if (!agreed.length) return undefined
  const parts = toParts(chunks, text)
  const stretches = parts.flatMap((part) => (Array.isArray(part) ? [] : text.slice(part.start, part.end)))
  if (stretches.some((stretch) => reachesOut(stretch))) return undefined

  const definitions = (nodes: Node[]): Definition[] => (text.includes(']:') ? nodes.flatMap(definitionsIn) : [])
  const agreedDefinitions = definitions(nodesOf(agreed)).map((node) =>
    text.slice(rangeOf(node).start, rangeOf(node).end),
  )
  const { children } = withMicromark([...stretches, agreedDefinitions.join('\n')].join(BORDER))

  const result: Node[][] = []
  const fromMicromark: Node[][] = []
  /** Where the next stretch starts in what micromark was given. */
  let next = { offset: 0, line: 1, child: 0 }
  for (const part of parts) {
    if (Array.isArray(part)) {
      result.push(part)
      continue
    }
    const end = next.offset + part.end - part.start
    let borderIndex = next.child
    while (rangeOf(children[borderIndex] ?? {}).start < end && borderIndex < children.length) borderIndex++
    const nodes = children.slice(next.child, borderIndex)
    const border = children[borderIndex]
    const hasEnded = border?.type === 'heading' && rangeOf(border).start === end + 2
    if (!hasEnded || rangeOf(nodes.at(-1) ?? {}).end > end) return undefined
    if (!move(nodes, part.start - next.offset, lines.lineAt(part.start) - next.line, scanner)) return undefined
    result.push(nodes)
    fromMicromark.push(nodes)
    next = { offset: end + BORDER.length, line: (border.position?.start.line ?? 0) + 2, child: borderIndex + 1 }
  }
  // The blocks that are kept were read with the definitions that Sätteri found.
  const labels = (nodes: Node[]): string => JSON.stringify(definitions(nodes).map(({ identifier }) => identifier))
  const replaced = nodesOf(chunks.filter((chunk) => !chunk.staysNative))
  return labels(fromMicromark.flat()) === labels(replaced) ? result.flat() : undefined
}

/** Joins the neighbouring chunks that go to micromark. */
function toParts(chunks: Chunk[], text: string): Part[] {
  const parts: Part[] = []
  for (const [index, { staysNative, nodes, start }] of chunks.entries()) {
    const last = parts.at(-1)
    // Lines of spaces after a block may count as part of it.
    let end = chunks[index + 1]?.start ?? text.length
    while (text[end - 1] === '\n') end--
    if (staysNative) parts.push(nodes)
    else if (last && !Array.isArray(last)) last.end = end
    else parts.push({ start, end })
  }
  return parts
}

function nodesOf(chunks: Chunk[]): Node[] {
  return chunks.flatMap(({ nodes }) => nodes)
}

function definitionsIn(node: Node): Definition[] {
  if (node.type === 'definition') return [node]
  return isParent(node) ? node.children.flatMap(definitionsIn) : []
}

/** Gives the nodes of one stretch their places in the whole text. It fails for a tag that may have its end elsewhere. */
function move(nodes: Node[], by: number, byLines: number, scanner: Scanner): boolean {
  const moved = <Item extends Range>(item: Item): Item => ({ ...item, start: item.start + by, end: item.end + by })
  const point = ({ line, column, offset = 0 }: Point): Point => ({ line: line + byLines, column, offset: offset + by })
  const openInline: string[] = []
  let isContained = true
  const visit = (node: Node): undefined => {
    node.position &&= { start: point(node.position.start), end: point(node.position.end) }
    for (const part of node.data?.parts ?? []) if (typeof part !== 'string') visit(part)
    if (node.type !== 'span') return
    const { span } = node
    node.span = span.type === 'tag' ? { ...moved(span), attributes: span.attributes.map(moved) } : moved(span)
    if (span.type !== 'tag') return
    if (span.malformed || (span.kind === 'open' && scanner.registry.get(span.name)?.body === 'raw')) isContained = false
    if (span.kind === 'open' && !scanner.isBlock(span)) openInline.push(span.name)
    if (span.kind === 'close' && openInline.at(-1) === span.name) openInline.pop()
  }
  walk({ type: 'root', children: nodes }, visit)
  return isContained && !openInline.length
}
