// MDX reads Markdown inside HTML, and has no indented code. Here that takes blank lines, and less indentation.

import { htmlBlockNames, htmlRawNames } from 'micromark-util-html-tag-name'
import { type Node, type Range, rangeOf } from '../../lib/tooling/index.ts'
import type { Edits } from './edits.ts'

const BLOCK_TAGS = new Set([...htmlBlockNames, ...htmlRawNames])

/** Whether a blank line stands between two offsets. */
export function isBlankBetween(edits: Edits, end: number, start: number): boolean {
  return /\n[ \t>]*\n/.test(edits.text.slice(end, start))
}

/** Whether only indentation and the markers of lists and quotes stand before an offset on its line. */
export function startsLine(edits: Edits, offset: number): boolean {
  return edits.prefixAt(offset).length === offset - edits.lineStart(offset)
}

/** Puts a blank line before the line at `start`, unless one follows `end` already. */
export function setApart(edits: Edits, end: number, start: number): void {
  const lineStart = edits.lineStart(start)
  if (lineStart > end && !isBlankBetween(edits, end, start))
    edits.insert(lineStart, `${edits.prefixAt(start).trimEnd()}\n`)
}

/** Moves the lines of a block to the column `base`, where it stands far enough beyond that to be code. */
export function dedent(edits: Edits, { start, end }: Range, base: number): void {
  const [excess = ''] = /[ \t]*$/.exec(edits.text.slice(edits.lineStart(start) + base, start)) ?? []
  if ((excess.length < 4 && !excess.includes('\t')) || !startsLine(edits, start)) return
  for (let at = edits.lineStart(start); at < end; at = edits.text.indexOf('\n', at) + 1 || end) {
    const [before = '', spaces = ''] =
      new RegExp(`^[ \\t>]{${base}}([ \\t]{0,${excess.length}})`).exec(
        edits.text.slice(at, at + base + excess.length),
      ) ?? []
    if (spaces) edits.replace({ start: at + before.length - spaces.length, end: at + before.length }, '')
  }
}

/** Whether one of a paragraph's lines starts with a tag that starts raw HTML here, so that its Markdown is not read. */
export function becomesHtml(nodes: Node[], edits: Edits): boolean {
  return nodes.some(
    (node) =>
      node.type === 'mdxJsxTextElement' &&
      ((BLOCK_TAGS.has(node.name ?? '') && startsLine(edits, rangeOf(node).start)) ||
        becomesHtml(node.children, edits)),
  )
}

/** MDX takes the paragraph away from around tags that have it to themselves. */
export function holdsOnlyTags(nodes: Node[]): boolean {
  return nodes.every((node) => node.type.startsWith('mdx') || (node.type === 'text' && !node.value.trim()))
}
