import path from 'node:path'
import GithubSlugger from 'github-slugger'
import type { Heading } from 'mdast'
import type { Location, Position } from 'vscode-languageserver/node'
import { decodeBytes, fileNamedBy, ownIdOf, rangeOf, readFragment, regionsIn } from '../../lib/tooling/index.ts'
import { headingText } from '../heading-text.ts'
import { holds, OpenDocument } from './open-document.ts'

const TOP = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } }

/** The partial of an `@include`, the file of a fence, or the post and heading of a link. */
export async function definition(
  document: OpenDocument,
  { position }: { position: Position },
): Promise<Location | null> {
  const offset = document.offsetAt(position)
  const include = document.outline.directives.find(
    (directive) => directive.name === 'include' && holds(directive, offset),
  )
  const partial = include && (await document.project.partialFileOf(include, document.file))
  if (partial) return { uri: uriOf(partial, document), range: TOP }

  const fence = document.outline.nodesAt(offset).find((node) => node.type === 'code')
  const named = fence && fileNamedBy(fence)
  if (named) return codeLocation(named, document)

  const address = addressAt(offset, document)
  if (!address) return null
  const [written = '', anchor = ''] = address.split('#')
  const target = written ? await documentAt(written, document) : document
  if (!target) return null
  const start = offsetOfId(readFragment(anchor).id, target)
  return { uri: target.uri, range: target.placeOf({ start, end: start }) }
}

async function codeLocation(address: string, document: OpenDocument): Promise<Location | null> {
  const code = await document.project.codeAt(address, document.file)
  if (!code) return null
  const [, fragment = ''] = address.split('#')
  const [, number] = /^L(\d+)/.exec(fragment) ?? []
  const regionLine = code.text.split('\n').findIndex((text) => regionsIn([text]).includes(fragment))
  const start = { line: Math.max(0, number ? Number(number) - 1 : regionLine), character: 0 }
  return { uri: uriOf(code.file, document), range: { start, end: start } }
}

/** A file's address, by way of the document's own, so that it is spelled as the editor spells the project's folder. */
function uriOf(file: string, document: OpenDocument): string {
  const relative = path.relative(path.dirname(document.file), file)
  return new URL(relative.split(path.sep).map(encodeURIComponent).join('/'), document.uri).href
}

async function documentAt(address: string, document: OpenDocument): Promise<OpenDocument | undefined> {
  const post = await document.project.postAt(address, document.file)
  if (!post) return undefined
  const text = typeof post.source === 'string' ? post.source : decodeBytes(post.source).text
  return new OpenDocument(document.project, post.file, uriOf(post.file, document), text)
}

function addressAt(offset: number, { outline, text }: OpenDocument): string | undefined {
  for (const node of outline.nodesAt(offset).toReversed()) {
    if (node.type === 'link' || node.type === 'definition') return node.url
    if (node.type === 'linkReference') {
      const definitions = outline.nodes.filter((other) => other.type === 'definition')
      return definitions.find(({ identifier }) => identifier === node.identifier)?.url
    }
    if (node.type === 'span' && node.span.type === 'tag') {
      const value = node.span.attributes.find((attribute) => holds(attribute, offset))?.value
      return value === true ? undefined : value
    }
    if (node.type !== 'html') continue
    const { start, end } = rangeOf(node)
    const links = [...text.slice(start, end).matchAll(/href=(["'])(.*?)\1/g)]
    return links.find(({ 0: whole, index }) => holds({ start: index, end: index + whole.length }, offset - start))?.[2]
  }
  return undefined
}

/** Where the element with an id stands. It is the top of the document if logic or a plugin makes the id. */
function offsetOfId(id: string, { outline, text }: OpenDocument): number {
  const slugger = new GithubSlugger()
  const idOf = (node: Heading): string => ownIdOf(node, text)?.id ?? slugger.slug(headingText(node).trim())
  const heading = outline.nodes.find((node) => node.type === 'heading' && idOf(node) === id)
  return heading ? rangeOf(heading).start : Math.max(0, text.indexOf(`id="${id}"`))
}
