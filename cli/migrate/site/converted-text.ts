// Changes to a page that is in our syntax already, made with our own parser.

import path from 'node:path'
import { slug as githubSlug } from 'github-slugger'
import { createPipeline, fileNamedBy, Lines, type Node, Outline, ownIdOf, rangeOf } from '../../../lib/tooling/index.ts'
import { headingText } from '../../heading-text.ts'
import { Edits } from '../edits.ts'
import type { IdRule } from './make.ts'
import { relativeAddress } from './site.ts'

const pipeline = createPipeline({ html: 'allow', logic: true, headingIds: true })

/** Writes `{#id}` on each heading to which the old tool gave another id than we would, so that old links still lead there. */
export function keepHeadingIds(text: string, { slugOf, separator }: IdRule): string {
  const edits = new Edits(text)
  const taken = new Set<string>()
  for (const node of new Outline(new Lines(text), pipeline).nodes) {
    const last = node.type === 'heading' && node.children.at(-1)
    if (!last) continue
    const own = ownIdOf(node, text)
    if (own) taken.add(own.id)
    // An echo's text is not known here.
    if (own || edits.slice(rangeOf(node)).includes('{{')) continue
    const words = headingText(node).trim()
    const slug = slugOf(words)
    let id = slug
    for (let count = 1; taken.has(id); count++) id = slug + separator + count
    taken.add(id)
    if (id && (id !== slug || id !== githubSlug(words))) edits.insert(rangeOf(last).end, ` {#${id}}`)
  }
  return edits.apply()
}

/** A page's text as a partial at another path: without its front matter, and with its relative addresses from there. */
export function asPartial(text: string, from: string, to: string): string {
  const edits = new Edits(text)
  const { nodes, frontmatter } = new Outline(new Lines(text), pipeline)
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
