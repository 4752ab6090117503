import type { Root } from 'mdast'
import type { Range } from '../../../shared/diagnostics/diagnostic.ts'
import { rangeOf } from '../../../shared/diagnostics/report.ts'
import { type Node, walk } from '../../../shared/tree/nodes.ts'
import { isComment } from '../../../shared/tree/span.ts'
import { proseIn } from '../prose.ts'
import type { Scanner } from '../scan/scanner.ts'

export const COMMENT_START = '{{--'
export const COMMENT_END = '--}}'

/** A `{{-- … --}}` outside code. */
export interface Comment extends Range {
  /** Whether the tree has one node for all of it, and reads the text around it as it would without it. */
  isHidden: boolean
}

export interface Comments {
  /** In source order. */
  closed: Comment[]
  /** The first `{{--` that nothing ends. It is shown as text. */
  unclosed: Range | undefined
}

/** The comments of a text from an offset on. The tree, in which tags are not paired yet, says what is code. */
export function commentsIn(tree: Root, scanner: Scanner, from: number): Comments {
  const nodes = commentNodesIn(tree)
  const starts = [...nodes.keys(), ...startsInProse(tree, scanner)].sort((a, b) => a - b)
  const closed: Comment[] = []
  for (const start of starts) {
    if (start < (closed.at(-1)?.end ?? from)) continue
    const close = scanner.find(COMMENT_END, start + COMMENT_START.length)
    if (close === scanner.text.length) return { closed, unclosed: { start, end: start + COMMENT_START.length } }
    const end = close + COMMENT_END.length
    closed.push({ start, end, isHidden: nodes.get(start) === end && startsLine(start, scanner.text) })
  }
  return { closed, unclosed: undefined }
}

/** The end of each comment's node, by its start. A node is shorter than its comment where its block ended first. */
function commentNodesIn(tree: Root): Map<number, number> {
  const ends = new Map<number, number>()
  walk(tree, (node) => {
    if (node.type === 'span' && isComment(node.span)) ends.set(rangeOf(node).start, rangeOf(node).end)
  })
  return ends
}

/** The offsets of the `{{--` that got no node: in a link's title, in a tag, between two rows of a table and so on. */
function startsInProse(tree: Root, scanner: Scanner): number[] {
  const inHtmlComments = startsInHtmlComments(tree, scanner)
  const starts: number[] = []
  for (const { start, end, isLive } of proseIn(tree, scanner)) {
    if (!isLive) continue
    for (let at = scanner.find(COMMENT_START, start); at < end; at = scanner.find(COMMENT_START, at + 1)) {
      const isEscaped = scanner.text[at - 1] === '@' || scanner.isAfterBackslash(at)
      if (!isEscaped && !inHtmlComments.has(at)) starts.push(at)
    }
  }
  return starts
}

/**
 * The offsets of the `{{--` that an HTML comment only mentions, since that one ends first.
 *
 *     <!-- Start one with {{-- -->
 *                         ^
 */
function startsInHtmlComments(tree: Root, scanner: Scanner): Set<number> {
  const starts = new Set<number>()
  const addFrom = (node: Node): undefined => {
    if (node.type !== 'html') return
    const { start, end } = rangeOf(node)
    for (let open = scanner.find('<!--', start); open < end; ) {
      const close = Math.min(end, scanner.find('-->', open))
      for (let at = scanner.find(COMMENT_START, open); at < close; at = scanner.find(COMMENT_START, at + 1))
        if (scanner.find(COMMENT_END, at) > close) starts.add(at)
      open = scanner.find('<!--', close)
    }
  }
  if (scanner.text.includes('<!--')) walk(tree, addFrom)
  return starts
}

/** Whether only indentation and quote markers stand before an offset. After other text, a comment may be in a link or a row. */
function startsLine(offset: number, text: string): boolean {
  let start = offset
  while (start && ' \t>'.includes(text.charAt(start - 1))) start--
  return !start || text[start - 1] === '\n'
}
