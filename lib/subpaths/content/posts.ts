import type { Pipeline } from '../../pipeline/create-pipeline.ts'
import type { PipelineOptions } from '../../pipeline/options.ts'
import { appBasePath } from '../../shared/addresses/base-path.ts'
import { logDiagnostics } from '../../shared/diagnostics/format.ts'
import type { PartialFiles } from '../../stages/logic/partials.ts'
import { CodeFiles } from './code/code-files.ts'
import { Folder } from './folder.ts'
import type { FolderIndex, Post } from './folder-index.ts'
import { FolderReader } from './folder-reader.ts'
import type { PostFolder } from './post-folder.ts'
import type { CollectionOptions } from './types.ts'

/** The posts behind each collection that users hold. */
export const POSTS_OF = new WeakMap<object, Posts>()

/** Whether this is `next build`, which asks once for each page while nothing changes. */
export function isBuilding(): boolean {
  return process.env.NEXT_PHASE === 'phase-production-build'
}

/** The posts of one collection: its options, its neighbours, and when its folder is looked at. */
export class Posts implements PostFolder {
  readonly folder: Folder
  readonly pipeline: Pipeline
  readonly options: CollectionOptions<unknown>
  /** The start of every partial's name, where there are partials. */
  readonly partialsPrefix: string | undefined
  readonly codeFiles: CodeFiles
  readonly #reader = new FolderReader(this)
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

  /** The collection that a post is in: this one, or one into which its links may lead. */
  ownerOf(post: Post): Posts {
    return post.folder === this.folder ? this : (this.others().find(({ folder }) => folder === post.folder) ?? this)
  }

  /** Brings the others' `latest` up to date, since addresses are resolved without waiting. */
  async lookAtOthers(): Promise<void> {
    for (const other of this.others()) await other.index()
  }

  /** The address of a path on the site. */
  based(route: string): string {
    return (route.startsWith('/') ? (this.options.basePath ?? appBasePath()) : '') + route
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
    const { index, leftOut } = await this.#reader.read()
    const last = this.latest
    logDiagnostics(leftOut.filter(({ file }) => !last?.warnings.some((logged) => logged.file === file)))
    // The last index is kept while it is the new one's equal, so that what was worked out for it still holds.
    this.#last = { index: last?.equals(index) ? last : index, time: performance.now() }
    return this.#last.index
  }
}
