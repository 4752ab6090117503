import { Report, rangeOf } from '../../shared/diagnostics/report.ts'
import { type Node, walk } from '../../shared/tree/nodes.ts'
import { nest } from '../../stages/2-parse/nest.ts'
import { VOID } from '../../stages/4-convert/placement/elements.ts'
import type { Ending } from './ending.ts'

const HTML_TAG = /<(\/?)([a-z][\w-]*)(?:"[^"]*"|'[^']*'|[^<>"'])*>/gi
/** The elements that a browser carries on from one paragraph to the next, when they are left open. */
const CARRIED_ON = /^(?:a|b|i|u|s|em|strong|code|small|font|div|details|table|section)$/

/**
 * The last offset at which the text can be cut in two that each render as they do together, or 0. That is the start of a
 * block after a blank line, with nothing open around it and its first line whole. It pairs the tags of the ending's tree.
 */
export function lastBoundaryIn({ text, tree, scanner }: Ending): number {
  if (!/\n[ \t]*\n\S.*\n/.test(text)) return 0
  nest(tree, scanner, { lineOf: () => 0, isUnfinished: true }, new Report())
  const openHtml: string[] = []
  let boundary = 0
  for (const block of tree.children) {
    const { start } = rangeOf(block)
    const standsApart = /\n[ \t]*\n$/.test(text.slice(Math.max(0, start - 40), start)) && /\S/.test(text.charAt(start))
    const isSettled = text.includes('\n', start) && !openHtml.length && !scanner.isVerbatim(start - 1)
    if (standsApart && isSettled) boundary = start
    followHtml(block, openHtml)
  }
  return boundary
}

/** Adds the HTML elements that a block opens to the list, and takes off those that it closes. */
function followHtml(block: Node, open: string[]): void {
  walk({ type: 'root', children: [block] } as Ending['tree'], (node, parent) => {
    if (node.type !== 'html') return
    for (const [tag, slash, written = ''] of node.value.matchAll(HTML_TAG)) {
      const name = written.toLowerCase()
      const endsWithItsLine = parent.type === 'paragraph' && !CARRIED_ON.test(name)
      if (slash && open.includes(name)) open.length = open.lastIndexOf(name)
      else if (!slash && !VOID.has(name) && !tag.endsWith('/>') && !endsWithItsLine) open.push(name)
    }
  })
}
