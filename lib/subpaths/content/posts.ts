import type { Pipeline } from '../../pipeline/create-pipeline.ts'
import type { PipelineOptions } from '../../pipeline/options.ts'
import type { Diagnostic } from '../../shared/diagnostics/diagnostic.ts'
import { logDiagnostics } from '../../shared/diagnostics/format.ts'
import type { PartialFiles } from '../../stages/logic/partials.ts'
import { CodeFiles } from './code/code-files.ts'
import { decide, type ReadPost, reportDuplicates } from './decide.ts'
import { Folder, MARKDOWN_FILE } from './folder.ts'
import { FolderIndex, type Post } from './folder-index.ts'
import { emptyFile, missingFolder, refusedLink } from './folder-warnings.ts'
import { slugOf } from './slug.ts'
import { titleAndOrderOf } from './tree.ts'
import type { CollectionOptions } from './types.ts'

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

/** The posts behind each collection that users hold. */
export const POSTS_OF = new WeakMap<object, Posts>()

/** Whether this is `next build`, which asks once for each page while nothing changes. */
export function isBuilding(): boolean {
  return process.env.NEXT_PHASE === 'phase-production-build'
}

/** Reads the posts of a folder, each again only when it has changed. */
export class Posts {
  readonly folder: Folder
  readonly pipeline: Pipeline
  readonly options: CollectionOptions<unknown>
  /** The start of every partial's name, where there are partials. */
  readonly partialsPrefix: string | undefined
  readonly codeFiles: CodeFiles
  #known = new Map<string, KnownPost>()
  #partials: Stamped<PartialFiles> | undefined
  #last: { index: FolderIndex; time: number } | undefined
  #underWay: Promise<FolderIndex> | undefined

  constructor(pipeline: Pipeline, options: CollectionOptions<unknown>) {
    this.folder = new Folder(options.folder)
    this.pipeline = pipeline
    this.options = options
    const { partials = '_partials' } = options
    const name = this.folder.nameOf(this.folder.pathOf(partials))
    if (!name)
      throw new TypeError(`createCollection: partials must be a folder inside ${options.folder}, not "${partials}".`)
    this.partialsPrefix = pipeline.settings.logic && `${name}/`
    this.codeFiles = new CodeFiles(this)
  }

  /** The last look at the folder, if there was one. */
  get latest(): FolderIndex | undefined {
    return this.#last?.index
  }

  /** The collections into which links may lead, but for this one. */
  others(): Posts[] {
    const others = (this.options.others?.() ?? []).map((collection) => {
      const posts = POSTS_OF.get(collection)
      if (posts) return posts
      throw new TypeError('createCollection: others must give a list of what createCollection(…) returns.')
    })
    return others.filter((posts) => posts !== this)
  }

  /** Every collection that is known from here: this one, its others, and those of the same renderer. */
  related(): Posts[] {
    const siblings = [...this.pipeline.collections.values()].map((parts) => (parts as { posts: Posts }).posts)
    return [this, ...this.others(), ...siblings]
  }

  /** Brings the others' `latest` up to date, since addresses are resolved without waiting. */
  async lookAtOthers(): Promise<void> {
    for (const other of this.others()) await other.index()
  }

  /** The address of a path on the site. */
  based(route: string): string {
    return (route.startsWith('/') ? (this.options.basePath ?? '') : '') + route
  }

  hrefOf({ route }: Post): string {
    return this.based(encodeURI(route.toWellFormed()).replace(/%25(?=[\da-f]{2})/gi, '%'))
  }

  /** The last look at the folder while `refresh` trusts it, or else a new one. */
  async index(): Promise<FolderIndex> {
    // The clock is not Date's, which Next forbids while it prerenders under cacheComponents.
    const isTrusted = this.#last && performance.now() - this.#last.time < this.#trustedSeconds() * 1000
    return isTrusted && this.#last ? this.#last.index : this.look()
  }

  /** Looks at the folder anew. Calls that overlap share one look. */
  look(): Promise<FolderIndex> {
    this.#underWay ??= this.#scan().finally(() => {
      this.#underWay = undefined
    })
    return this.#underWay
  }

  isPartial(name: string): boolean {
    return !!this.partialsPrefix && name.startsWith(this.partialsPrefix)
  }

  /** What every step of the pipeline is told about a post. */
  optionsFor(file: string, partials: PartialFiles): PipelineOptions {
    const { prepare } = this.options
    return {
      file,
      partials,
      prepare: prepare && ((frontmatter, spelled) => prepare({ file, frontmatter, spelled })),
      // A partial from the config has a name and no place.
      readCode: (address, home) => this.codeFiles.read(address, home && this.folder.nameOf(home) ? home : file),
    }
  }

  #trustedSeconds(): number {
    if (isBuilding()) return Infinity
    // An author who saves a post expects to see it.
    return process.env.NODE_ENV === 'development' ? 0 : (this.options.refresh ?? 0)
  }

  async #scan(): Promise<FolderIndex> {
    const { folder } = this
    const names = folder.names()
    const warnings = folder.refusedLinks.map((name) => refusedLink(folder.fileOf(name)))
    const sources = names.filter((name) => MARKDOWN_FILE.test(name))
    const partials = this.#readPartials(sources.filter((name) => this.isPartial(name)))

    const known = new Map<string, KnownPost>()
    const posts: Post[] = []
    const leftOut: Diagnostic[] = folder.exists() ? [] : [missingFolder(folder)]
    for (const name of sources.filter((source) => !this.isPartial(source))) {
      const read = this.#unchanged(name, partials) ?? (await this.#read(name, partials))
      if (!read) continue
      known.set(name, read)
      // A file that an editor has just made lacks its front matter, and must not fail every list.
      if (read.isBlank && read.value.errors.length) leftOut.push(emptyFile(read.value.file))
      else posts.push(decide(read.value, this.options))
    }
    this.#known = known
    reportDuplicates(posts)
    this.#logOnce(leftOut)

    const files = names.filter((name) => !MARKDOWN_FILE.test(name))
    return this.#keep(new FolderIndex({ posts, partials, files, warnings: [...warnings, ...leftOut] }))
  }

  /** Keeps the last index where the new one is its equal, so that what was worked out for it still holds. */
  #keep(index: FolderIndex): FolderIndex {
    const last = this.#last?.index
    this.#last = { index: last && areEqual(last, index) ? last : index, time: performance.now() }
    return this.#last.index
  }

  #logOnce(warnings: Diagnostic[]): void {
    const logged = new Set(this.#last?.index.warnings.map(({ file }) => file))
    logDiagnostics(warnings.filter(({ file }) => !logged.has(file)))
  }

  #readPartials(names: string[]): PartialFiles {
    const { folder } = this
    const stamp = names.map((name) => name + folder.stampOf(name)).join()
    if (this.#partials?.stamp === stamp) return this.#partials.value
    const keyOf = (name: string): string =>
      name.slice(this.partialsPrefix?.length).replace(MARKDOWN_FILE, '').normalize('NFC')
    const value = new Map(names.map((name) => [keyOf(name), { file: folder.fileOf(name), source: folder.read(name) }]))
    this.#partials = { stamp, value }
    return value
  }

  #unchanged(name: string, partials: PartialFiles): KnownPost | undefined {
    const known = this.#known.get(name)
    const isSame = known?.stamp === this.folder.stampOf(name) && (known.partials ?? partials) === partials
    return isSame ? known : undefined
  }

  /** Reads a post's front matter and excerpt. Gives nothing for one that was deleted while others were read. */
  async #read(name: string, partials: PartialFiles): Promise<KnownPost | undefined> {
    const file = this.folder.fileOf(name)
    const stamp = this.folder.stampOf(name)
    const source = this.folder.readIfThere(name)
    if (!source) return undefined
    const result = await this.pipeline.read(source, this.optionsFor(file, partials))
    const { frontmatter, excerpt, words, diagnostics } = result
    const errors = diagnostics.filter(({ severity }) => severity === 'error')
    const found = { file, slug: slugOf(name), frontmatter, excerpt, words, ...titleAndOrderOf(name, result) }
    return {
      stamp,
      value: { ...found, name, source, owner: this, revision: {}, errors },
      partials: source.includes('@') ? partials : undefined,
      isBlank: !result.words && !source.toString().trim(),
    }
  }
}

function areEqual(before: FolderIndex, now: FolderIndex): boolean {
  const isSame = (post: Post): boolean => {
    const other = before.named(post.name)
    const keys = ['revision', 'slug', 'route', 'isPublished'] as const
    return keys.every((key) => post[key] === other?.[key])
  }
  const restOf = ({ files, warnings }: FolderIndex): string => JSON.stringify([files, warnings])
  return (
    before.partials === now.partials &&
    before.posts.size === now.posts.size &&
    [...now.posts.values()].every(isSame) &&
    restOf(before) === restOf(now)
  )
}
