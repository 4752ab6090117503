import type { Diagnostic } from '../../shared/diagnostics/diagnostic.ts'
import type { PartialFiles } from '../../stages/logic/partials.ts'
import { decide, type ReadPost, reportDuplicates } from './decide.ts'
import { MARKDOWN_FILE } from './folder.ts'
import { FolderIndex, type Post } from './folder-index.ts'
import { emptyFile, missingFolder, refusedLink } from './folder-warnings.ts'
import type { PostFolder } from './post-folder.ts'
import { slugOf } from './slug.ts'
import { titleAndOrderOf } from './tree.ts'

/** A value that was read from files, with the stamps that they had. */
interface Stamped<Value> {
  stamp: string
  value: Value
}

interface KnownPost extends Stamped<ReadPost> {
  /** The partials that it was read with, unless it cannot include one. */
  partials: PartialFiles | undefined
  isBlank: boolean
}

/** Reads the files of a collection's folder, each again only when it has changed. */
export class FolderReader {
  readonly #posts: PostFolder
  #known = new Map<string, KnownPost>()
  #partials: Stamped<PartialFiles> | undefined

  constructor(posts: PostFolder) {
    this.#posts = posts
  }

  /** The folder as it is now. `leftOut` has the warnings that belong in the log too. */
  async read(): Promise<{ index: FolderIndex; leftOut: Diagnostic[] }> {
    const { folder, options } = this.#posts
    const names = folder.names()
    const warnings = folder.refusedLinks.map((name) => refusedLink(folder.fileOf(name)))
    const sources = names.filter((name) => MARKDOWN_FILE.test(name))
    const partials = this.#readPartials(sources.filter((name) => this.#posts.isPartial(name)))

    const known = new Map<string, KnownPost>()
    const posts: Post[] = []
    const leftOut: Diagnostic[] = folder.exists() ? [] : [missingFolder(folder)]
    for (const name of sources.filter((source) => !this.#posts.isPartial(source))) {
      const read = this.#unchanged(name, partials) ?? (await this.#readPost(name, partials))
      if (!read) continue
      known.set(name, read)
      // A file that an editor has just made lacks its front matter, and must not fail every list.
      if (read.isBlank && read.value.errors.length) leftOut.push(emptyFile(read.value.file))
      else posts.push(decide(read.value, options))
    }
    this.#known = known
    reportDuplicates(posts)

    const files = names.filter((name) => !MARKDOWN_FILE.test(name))
    return { index: new FolderIndex({ posts, partials, files, warnings: [...warnings, ...leftOut] }), leftOut }
  }

  #readPartials(names: string[]): PartialFiles {
    const { folder, partialsPrefix } = this.#posts
    const stamp = names.map((name) => name + folder.stampOf(name)).join()
    if (this.#partials?.stamp === stamp) return this.#partials.value
    const keyOf = (name: string): string =>
      name.slice(partialsPrefix?.length).replace(MARKDOWN_FILE, '').normalize('NFC')
    const value = new Map(names.map((name) => [keyOf(name), { file: folder.fileOf(name), source: folder.read(name) }]))
    this.#partials = { stamp, value }
    return value
  }

  #unchanged(name: string, partials: PartialFiles): KnownPost | undefined {
    const known = this.#known.get(name)
    const isSame =
      known && known.stamp === this.#posts.folder.stampOf(name) && (known.partials ?? partials) === partials
    return isSame ? known : undefined
  }

  /** Reads a post's front matter and excerpt. Gives nothing for one that was deleted while others were read. */
  async #readPost(name: string, partials: PartialFiles): Promise<KnownPost | undefined> {
    const { folder, pipeline } = this.#posts
    const file = folder.fileOf(name)
    const stamp = folder.stampOf(name)
    const source = folder.readIfThere(name)
    if (!source) return undefined
    const result = await pipeline.read(source, this.#posts.optionsFor(file, partials))
    const { frontmatter, excerpt, words, diagnostics } = result
    const errors = diagnostics.filter(({ severity }) => severity === 'error')
    const { title, order } = titleAndOrderOf(name, result)
    const slug = slugOf(name)
    return {
      stamp,
      value: { name, file, slug, title, order, frontmatter, excerpt, words, source, folder, revision: {}, errors },
      partials: source.includes('@') ? partials : undefined,
      isBlank: !words && !source.toString().trim(),
    }
  }
}
