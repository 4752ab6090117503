// A doc's id and slug, as the docs plugin makes them of its path and its front matter.

import path from 'node:path'
import type { Page } from '../../page.ts'

type Doc = Pick<Page, 'name' | 'frontmatter'>

/** `02-start` or `3. Start`, but no date or version such as `2021-11-a` or `7.0-a`. */
const NUMBER_PREFIX = /^(?!\d+[-_.]\d)(\d+)\s*[-_.]+\s*([^-_.\s].*)$/

export class Names {
  readonly #readsNumbers: boolean

  constructor({ readsNumbers }: { readsNumbers: boolean }) {
    this.#readsNumbers = readsNumbers
  }

  /** A file's or a folder's name without its number, and that number. */
  split(
    name: string,
    { frontmatter }: Pick<Doc, 'frontmatter'> = { frontmatter: {} },
  ): { bare: string; number?: number } {
    const isRead = this.#readsNumbers && frontmatter.parse_number_prefixes !== false
    const [, number, bare] = (isRead && NUMBER_PREFIX.exec(name)) || []
    return bare ? { bare, number: Number(number) } : { bare: name }
  }

  idOf(doc: Doc): string {
    const { dir, name } = path.posix.parse(doc.name)
    const folders = dir.split('/').map((folder) => this.split(folder, doc).bare)
    return path.posix.join(...folders, String(doc.frontmatter.id ?? this.split(name, doc).bare))
  }

  slugOf(doc: Doc): string {
    const id = path.posix.join('/', this.idOf(doc))
    const { slug } = doc.frontmatter
    const own = slug ?? (standsForFolder(doc) ? '.' : path.posix.basename(id))
    return path.posix.resolve(path.posix.dirname(id), String(own)).slice(1)
  }
}

/** Whether a doc is its folder's `index`, `README` or namesake. A number counts as part of either name. */
export function standsForFolder({ name: file }: Doc): boolean {
  const { dir, name } = path.posix.parse(file.toLowerCase())
  return ['index', 'readme', path.posix.basename(dir)].includes(name)
}
