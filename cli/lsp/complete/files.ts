import path from 'node:path'
import { CompletionItemKind } from 'vscode-languageserver/node'
import { MARKDOWN_FILE, regionsIn } from '../../../lib/tooling/index.ts'
import type { OpenDocument } from '../open-document.ts'
import { type Choice, type Completions, endOfWord, typedBefore } from './completions.ts'

/** `@include('fares/ad` */
const INCLUDE = /(?<![\w@])@include *\( *["']([^"']*)$/
/** An address so far, after `[a](`, `![a](`, `[a]: `, `href="` or `src="`. */
const ADDRESS = /(?:(!?)\[[^[\]]*\]\(|\]\(|^ {0,3}\[[^\]^]+\]: *|\b(href|src)=["'])([^\s"'()<>]*)$/
/** A fence's info so far, up to the address in its `file=`. */
const CODE_FILE = /^[ \t>]*(?:[-*+] |\d+[.)] )?(?:```|~~~).*?\bfile=["']?([^\s"']*)$/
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

/** Completes a fence's `file=`: the files of `codeFolders`, or after a `#` the regions of one. */
export async function inCodeFile(document: OpenDocument, cursor: number): Promise<Completions | undefined> {
  const [index, typed = ''] = typedBefore(CODE_FILE, document, cursor)
  if (index === undefined) return undefined
  const { project, file } = document
  const hash = typed.indexOf('#')
  const place = { start: cursor - typed.length + hash + 1, end: endOfWord(ADDRESS_CHARACTER, document, cursor) }
  if (hash !== -1) {
    const regions = regionsIn((await project.codeAt(typed, file))?.text.split('\n') ?? [])
    return { ...place, choices: regions.map((label) => ({ label, kind: CompletionItemKind.Reference })) }
  }
  const folders = (await project.memberOf(file))?.collection.posts.codeFiles.folders ?? []
  const paths = folders.flatMap((folder) => folder.names().map((name) => folder.pathOf(name)))
  const addresses = paths
    .filter((each) => !MARKDOWN_FILE.test(each) && !IMAGE.test(each))
    .map((each) => relativeTo(file, each).replace(/^(?!\.\.\/)/, './'))
  return { ...place, choices: addresses.map((label) => ({ label, kind: CompletionItemKind.File })) }
}

function relativeTo(from: string, file: string): string {
  return path.relative(path.dirname(from), file).replaceAll(path.sep, '/')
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
  const choiceOf = (file: string, detail?: string): Choice => ({
    label: relativeTo(document.file, file).replace(/[\s"'()<>#?%]/g, percentEncoded),
    kind: CompletionItemKind.File,
    detail,
  })
  const { index, collection, post: own } = member
  const images = index.files.filter((name) => IMAGE.test(name))
  if (kind === 'image') return images.map((name) => choiceOf(collection.posts.folder.fileOf(name)))
  const elsewhere = collection.posts.others().flatMap(({ latest }) => latest?.published ?? [])
  return [...index.published, ...elsewhere]
    .filter((post) => post !== own)
    .map(({ file, title }) => choiceOf(file, title))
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
