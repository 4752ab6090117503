import type { Root } from 'mdast'

/** A line that could open or close a fence: its indentation, its marker and the rest. */
const FENCE_LINE = /^( {0,3})(`{3,}|~{3,})(.*)$/gm

interface Fence {
  bodyStart: number
  bodyEnd: number
}

/**
 * micromark's cost is by the line, and in technical writing half of all lines are code. So the body of what looks like
 * an unindented fence is made one line of the same length, which keeps every offset.
 * Whether each is a fence is still for micromark to say. `unfold` puts the bodies into its tree, and fails if one is not.
 */
export function foldFences(text: string): { folded: string; unfold: (tree: Root) => boolean } {
  const fences = findFences(text)
  let folded = ''
  for (const { bodyStart, bodyEnd } of fences.values())
    folded += text.slice(folded.length, bodyStart) + 'x'.repeat(bodyEnd - bodyStart)

  function unfold(tree: Root): boolean {
    let found = 0
    // An unindented fence stands in no list or quote, and tags are not paired yet.
    for (const node of tree.children) {
      const fence = fences.get(node.position?.start.offset ?? -1)
      if (!fence || node.type !== 'code') continue
      node.value = text.slice(fence.bodyStart, fence.bodyEnd)
      found++
    }
    return found === fences.size
  }
  return { folded: folded + text.slice(folded.length), unfold }
}

/** The unindented fences of a text, by the offset at which each opens. */
function findFences(text: string): Map<number, Fence> {
  const fences = new Map<number, Fence>()
  let open: RegExpExecArray | undefined
  for (const line of text.matchAll(FENCE_LINE)) {
    const [, , marker = '', rest = ''] = line
    // To a regular expression, U+2028 and U+2029 end a line as well.
    const startsLine = !line.index || text[line.index - 1] === '\n'
    const endsLine = (text[line.index + line[0].length] ?? '\n') === '\n'
    if (!startsLine || !endsLine) return new Map()
    if (!open) open = marker[0] === '`' && rest.includes('`') ? undefined : line
    else if (marker.startsWith(open[2] ?? '') && !/[^ \t]/.test(rest)) {
      const bodyStart = open.index + open[0].length + 1
      const bodyEnd = line.index - 1
      if (!open[1] && bodyEnd > bodyStart) fences.set(open.index, { bodyStart, bodyEnd })
      open = undefined
    }
  }
  return fences
}
