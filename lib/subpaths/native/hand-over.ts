import type { Root } from 'mdast'
import type { Point } from 'unist'
import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import type { Lines } from '../../shared/diagnostics/lines.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import { isParent, type Node, walk } from '../../shared/tree/nodes.ts'
import type { Scanner } from '../../stages/2-parse/scan/scanner.ts'
import type { Chunk } from './chunks.ts'

/** Stands between two stretches. If micromark does not find it at the top level, the first had not ended. */
const BORDER = '\n\n#\n\n'
/** What looks ahead for its end through any block, so that its stretch must hold that too. */
const REACHING = [
  ['{{--', '--}}'],
  ['<!--', '-->'],
  ['<script', '</script'],
  ['<style', '</style'],
  ['<textarea', '</textarea'],
] as const
const LIVE = /<\/?x-|\{\{|<(?:!--|script|style|textarea)/i

/** The top-level nodes, with micromark's in the place of the chunks in doubt. Nothing where those depend on the others. */
export function handOver(
  chunks: Chunk[],
  scanner: Scanner,
  lines: Lines,
  withMicromark: (text: string) => Root,
): Node[] | undefined {
  const { text } = scanner
  if (chunks.every(({ parsersAgree }) => parsersAgree)) return nodesOf(chunks, true)
  if (chunks.every(({ parsersAgree }) => !parsersAgree)) return undefined
  const parts: (Node[] | Range)[] = []
  for (const [index, { parsersAgree, nodes, start }] of chunks.entries()) {
    const last = parts.at(-1)
    // Lines of spaces after a block may count as part of it.
    let end = chunks[index + 1]?.start ?? text.length
    while (text[end - 1] === '\n') end--
    if (parsersAgree) parts.push(nodes)
    else if (last && !Array.isArray(last)) last.end = end
    else parts.push({ start, end })
  }
  const stretches = parts.flatMap((part) => (Array.isArray(part) ? [] : text.slice(part.start, part.end)))
  if (stretches.some(reachesOut)) return undefined
  const definitions = (nodes: Node[]): Node[] => (text.includes(']:') ? nodes.flatMap(definitionsIn) : [])
  const known = definitions(nodesOf(chunks, true))
  const sources = known.map((node) => text.slice(rangeOf(node).start, rangeOf(node).end))
  const { children } = withMicromark([...stretches, sources.join('\n')].join(BORDER))

  const result: Node[] = []
  const handed: Node[] = []
  let at = 0
  let line = 1
  let next = 0
  for (const part of parts) {
    if (Array.isArray(part)) {
      for (const node of part) result.push(node)
      continue
    }
    const end = at + part.end - part.start
    const from = next
    while (next < children.length && rangeOf(children[next] as Node).start < end) next++
    const nodes = children.slice(from, next)
    const border = children[next++]
    if (border?.type !== 'heading' || rangeOf(border).start !== end + 2 || rangeOf(nodes.at(-1) ?? {}).end > end)
      return undefined
    if (!move(nodes, part.start - at, lines.lineAt(part.start) - line, scanner)) return undefined
    for (const node of nodes) for (const list of [result, handed]) list.push(node)
    at = end + BORDER.length
    line = (border.position?.start.line ?? 0) + 2
  }
  // The blocks that are kept were read with the definitions that Sätteri found.
  const names = (nodes: Node[]): string =>
    JSON.stringify(definitions(nodes).map((node) => 'identifier' in node && node.identifier))
  return names(handed) === names(nodesOf(chunks, false)) ? result : undefined
}

function nodesOf(chunks: Chunk[], areSure: boolean): Node[] {
  const all: Node[] = []
  for (const { parsersAgree, nodes } of chunks) if (parsersAgree === areSure) for (const node of nodes) all.push(node)
  return all
}

function reachesOut(stretch: string): boolean {
  const lower = stretch.toLowerCase()
  const isUnclosed = ([opener, closer]: (typeof REACHING)[number]): boolean =>
    lower.includes(opener) && !lower.includes(closer, lower.lastIndexOf(opener) + opener.length)
  if (/@(?:verbatim|blade)/.test(stretch) || REACHING.some(isUnclosed)) return true
  // In raw HTML, a quote or a tag that is left open decides whether what follows it is live.
  const leftOpen = [...'"\'']
    .map((quote) => stretch.lastIndexOf(quote))
    .filter((at) => at > 0 && /=\s*$/.test(stretch.slice(Math.max(0, at - 20), at)))
  const tail = stretch.lastIndexOf('>') + 1
  if (/<\/?[a-z]/i.test(stretch.slice(tail))) leftOpen.push(tail)
  return leftOpen.length > 0 && LIVE.test(stretch)
}

function definitionsIn(node: Node): Node[] {
  return node.type === 'definition' ? [node] : isParent(node) ? node.children.flatMap(definitionsIn) : []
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
