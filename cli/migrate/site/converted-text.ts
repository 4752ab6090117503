// Changes to a page that is in our syntax already, made with our own parser.

import path from 'node:path'
import { createPipeline, fileNamedBy, Lines, type Node, Outline, rangeOf } from '../../../lib/tooling/index.ts'
import { Edits } from '../edits.ts'
import { relativeAddress } from './files.ts'

const pipeline = createPipeline({ html: 'allow', logic: true, headingIds: true })
let last: Outline | undefined

/** What our parser finds in a text. Several steps ask it of one text in a row. */
export function outlineOf(text: string): Outline {
  if (last?.text !== text) last = new Outline(new Lines(text), pipeline)
  return last
}

/** Whether a converted page has a heading of depth 1 with something in it. */
export function hasTitleHeading(text: string): boolean {
  return outlineOf(text).nodes.some((node) => node.type === 'heading' && node.depth === 1 && node.children.length > 0)
}

/** A page's text as a partial at another path: without its front matter, and with its relative addresses from there. */
export function asPartial(text: string, from: string, to: string): string {
  const edits = new Edits(text)
  const { nodes, frontmatter } = outlineOf(text)
  for (const node of nodes) {
    const address = addressOf(node)
    if (!address || /^(?:[a-z][a-z\d+.-]*:|[/#?{])/i.test(address)) continue
    const [file = ''] = address.split(/[#?]/)
    const range = rangeOf(node)
    const start = range.start + edits.slice(range).lastIndexOf(file)
    const moved = relativeAddress(to, path.resolve(path.dirname(from), file))
    if (start >= range.start) edits.replace({ start, end: start + file.length }, moved)
  }
  return edits.apply().slice(frontmatter.end).replace(/^\n+/, '')
}

function addressOf(node: Node): string | undefined {
  if (node.type === 'code') return fileNamedBy(node)
  return 'url' in node ? node.url : undefined
}
