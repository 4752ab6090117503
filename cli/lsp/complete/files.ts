import path from 'node:path'
import { CompletionItemKind } from 'vscode-languageserver/node'
import type { OpenDocument } from '../open-document.ts'
import { type Choice, type Completions, endOfWord, typedBefore } from './completions.ts'

/** `@include('fares/ad` */
const INCLUDE = /(?<![\w@])@include *\( *["']([^"']*)$/
/** An address so far, after `[a](`, `![a](`, `[a]: `, `href="` or `src="`. */
const ADDRESS = /(?:(!?)\[[^[\]]*\]\(|\]\(|^ {0,3}\[[^\]^]+\]: *|\b(href|src)=["'])([^\s"'()<>]*)$/
const IMAGE = /\.(?:png|jpe?g|webp|avif|gif|svg)$/i
const ADDRESS_CHARACTER = /[^\s"'()<>#]/

/** Completes the name of a partial. */
export async function inInclude(document: OpenDocument, cursor: number): Promise<Completions | undefined> {
  const { logic } = document.project.pipeline.settings
  const [index, typed = ''] = typedBefore(INCLUDE, document, cursor)
  if (!logic || index === undefined || !document.outline.isProse(index)) return undefined
  const inFolder = (await document.project.memberOf(document.file))?.index.partials.keys() ?? []
  const names = new Set([...inFolder, ...Object.keys(logic.partials ?? {})])
  return {
    start: cursor - typed.length,
    end: endOfWord(ADDRESS_CHARACTER, document, cursor),
    choices: [...names].map((label) => ({ label, kind: CompletionItemKind.File })),
  }
}

/** Completes the address of a link, an image or a definition. */
export async function inAddress(document: OpenDocument, cursor: number): Promise<Completions | undefined> {
  const [index, bang, attribute, typed = ''] = typedBefore(ADDRESS, document, cursor)
  if (index === undefined || !document.outline.isProse(cursor - typed.length - 1, false)) return undefined
  return addresses(typed, bang || attribute === 'src' ? 'image' : 'link', document, cursor)
}

/** Completes an address: the files of the collection, or after a `#` the ids of a post. */
export async function addresses(
  typed: string,
  kind: 'image' | 'link',
  document: OpenDocument,
  cursor: number,
): Promise<Completions> {
  const hash = typed.indexOf('#')
  const choices = hash === -1 ? await files(kind, document) : await anchors(typed.slice(0, hash), document)
  return { start: cursor - typed.length + hash + 1, end: endOfWord(ADDRESS_CHARACTER, document, cursor), choices }
}

async function files(kind: 'image' | 'link', document: OpenDocument): Promise<Choice[]> {
  const member = await document.project.memberOf(document.file)
  if (!member) return []
  const choiceOf = (name: string, detail?: unknown): Choice => ({
    label: path.posix.relative(path.posix.dirname(member.name), name).replace(/[\s"'()<>#?%]/g, percentEncoded),
    kind: CompletionItemKind.File,
    detail: typeof detail === 'string' ? detail : undefined,
  })
  const { posts, files: others } = member.index
  if (kind === 'image') return others.filter((name) => IMAGE.test(name)).map((name) => choiceOf(name))
  return [...posts.values()]
    .filter(({ name, isPublished }) => isPublished && name !== member.name)
    .map(({ name, frontmatter }) => choiceOf(name, Object(frontmatter).title))
}

function percentEncoded(character: string): string {
  return character > '~'
    ? encodeURIComponent(character)
    : `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
}

async function anchors(address: string, document: OpenDocument): Promise<Choice[]> {
  const { project, file, text } = document
  const ids = await (address ? project.anchorsAt(address, file) : project.anchorsIn(file, text))
  return ids.map((label) => ({ label, kind: CompletionItemKind.Reference }))
}
