import type { Parent, Root } from 'mdast'
import type { Lines } from '../../diagnostics/lines.ts'
import { walk } from '../nodes.ts'

const FENCE_LINE = /^( {0,3})(`{3,}|~{3,})(.*)$/gm

interface Fence {
  bodyStart: number
  bodyEnd: number
}

/**
 * micromark's cost is by the line, and in technical writing half of all lines are code. So the body of what looks like
 * an unindented fence is made one line of the same length, which keeps every offset.
 * Whether each is a fence is still for micromark to say. If one is not, there is no result.
 */
export function parseWithFencesFolded<Result extends { tree: Root }>(
  text: string,
  lines: Lines,
  parse: (folded: string) => Result,
): Result | undefined {
  const fences = findFences(text)
  let folded = ''
  for (const { bodyStart, bodyEnd } of fences.values())
    folded += text.slice(folded.length, bodyStart) + 'x'.repeat(bodyEnd - bodyStart)
  const result = parse(folded + text.slice(folded.length))
  if (!fences.size) return result

  const setLines = ({ position }: Pick<Parent, 'position'>): void => {
    for (const point of position ? [position.start, position.end] : [])
      point.line = lines.pointAt(point.offset ?? 0).line
  }
  setLines(result.tree)
  walk(result.tree, (node) => {
    setLines(node)
    const start = node.position?.start.offset ?? -1
    const fence = fences.get(start)
    if (!fence || node.type !== 'code') return
    node.value = text.slice(fence.bodyStart, fence.bodyEnd)
    fences.delete(start)
  })
  return fences.size ? undefined : result
}

/** By the offset at which each opens. */
function findFences(text: string): Map<number, Fence> {
  const fences = new Map<number, Fence>()
  let open: RegExpExecArray | undefined
  for (const line of text.matchAll(FENCE_LINE)) {
    const [, , marker = '', rest = ''] = line
    // To a regular expression, U+2028 and U+2029 end a line as well.
    if ((line.index && text[line.index - 1] !== '\n') || (text[line.index + line[0].length] ?? '\n') !== '\n')
      return new Map()
    if (!open) open = marker[0] === '`' && rest.includes('`') ? undefined : line
    else if (marker.startsWith(open[2] as string) && !/[^ \t]/.test(rest)) {
      const [bodyStart, bodyEnd] = [open.index + open[0].length + 1, line.index - 1]
      if (!open[1] && bodyEnd > bodyStart) fences.set(open.index, { bodyStart, bodyEnd })
      open = undefined
    }
  }
  return fences
}
