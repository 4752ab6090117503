import { readFileSync } from 'node:fs'
import type { Pipeline } from '../../pipeline/create-pipeline.ts'
import type { PipelineOptions } from '../../pipeline/options.ts'
import type { Diagnostic } from '../../shared/diagnostics/diagnostic.ts'
import type { Source } from '../../stages/1-decode/decode.ts'
import type { PartialFiles } from '../../stages/logic/partials.ts'
import { Folder, MARKDOWN_FILE } from './folder.ts'
import { slugOf } from './slug.ts'
import type { CollectionOptions, Found } from './types.ts'

/** A Markdown file of the folder that is no partial. */
export interface Post extends Found<unknown> {
  name: string
  source: Source
  route: string
  /** True also where a mistake leaves it in doubt, so that the mistake is reported. */
  isPublished: boolean
  /** What keeps it out of a list. */
  errors: Diagnostic[]
}

/** The folder at one moment. */
export interface FolderIndex {
  /** By name, the hidden ones too. */
  posts: Map<string, Post>
  partials: PartialFiles
  /** The names of the other files. */
  files: string[]
}

type ReadPost = Omit<Post, 'route' | 'isPublished'>

/** Reads the posts of a folder, each again only when it has changed. */
export class Posts {
  readonly folder: Folder
  readonly pipeline: Pipeline
  readonly options: CollectionOptions<unknown>
  /** The start of every partial's name, where there are partials. */
  readonly partialsPrefix: string | undefined
  #known = new Map<string, { stamp: string; read: ReadPost }>()
  #built: Promise<FolderIndex> | undefined

  constructor(pipeline: Pipeline, options: CollectionOptions<unknown>) {
    this.folder = new Folder(options.folder)
    this.pipeline = pipeline
    this.options = options
    const { partials = '_partials' } = options
    const name = this.folder.nameOf(this.folder.pathOf(partials))
    if (!name)
      throw new TypeError(`createCollection: partials must be a folder inside ${options.folder}, not "${partials}".`)
    this.partialsPrefix = pipeline.settings.logic && `${name}/`
  }

  index(): Promise<FolderIndex> {
    // A build asks once for each page, and nothing changes meanwhile.
    if (process.env.NEXT_PHASE !== 'phase-production-build') return this.#scan()
    this.#built ??= this.#scan()
    return this.#built
  }

  isPartial(name: string): boolean {
    return !!this.partialsPrefix && name.startsWith(this.partialsPrefix)
  }

  /** What every step of the pipeline is told about a post. */
  optionsFor(file: string, partials: PartialFiles): PipelineOptions {
    const { prepare } = this.options
    return { file, partials, prepare: prepare && ((frontmatter, spelled) => prepare({ file, frontmatter, spelled })) }
  }

  async #scan(): Promise<FolderIndex> {
    const { folder } = this
    const names = folder.names()
    const sources = names.filter((name) => MARKDOWN_FILE.test(name))
    const shared = sources.filter((name) => this.isPartial(name))
    const bytesOf = (name: string): Uint8Array => readFileSync(/* turbopackIgnore: true */ folder.pathOf(name))
    const partials: PartialFiles = new Map(
      shared.map((name) => [
        name.slice(this.partialsPrefix?.length).replace(MARKDOWN_FILE, ''),
        { file: folder.fileOf(name), source: bytesOf(name) },
      ]),
    )
    // An excerpt may come from a partial.
    const sharedStamp = shared.map((name) => name + folder.stampOf(name)).join()
    const known = new Map<string, { stamp: string; read: ReadPost }>()
    const posts = new Map<string, Post>()
    for (const name of sources.filter((source) => !this.isPartial(source))) {
      const stamp = folder.stampOf(name) + sharedStamp
      const before = this.#known.get(name)
      const read = before?.stamp === stamp ? before.read : await this.#read(name, bytesOf(name), partials)
      known.set(name, { stamp, read })
      posts.set(name, this.#decide(read))
    }
    this.#known = known
    reportDuplicates(posts)
    return { posts, partials, files: names.filter((name) => !MARKDOWN_FILE.test(name)) }
  }

  async #read(name: string, source: Source, partials: PartialFiles): Promise<ReadPost> {
    const file = this.folder.fileOf(name)
    const { diagnostics, ...result } = await this.pipeline.read(source, this.optionsFor(file, partials))
    return {
      ...result,
      name,
      file,
      source,
      slug: slugOf(name),
      errors: diagnostics.filter(({ severity }) => severity === 'error'),
    }
  }

  /** Asked for each scan, since the answer may depend on the day. */
  #decide(read: ReadPost): Post {
    const { file, frontmatter, excerpt, words, errors } = read
    const { route, publish, slug } = this.options
    const post: Post = { ...read, route: '', isPublished: true }
    // These functions expect what the schema gives, and may throw on anything else.
    const attempt = (decide: () => unknown): void => {
      try {
        decide()
      } catch (error) {
        if (!errors.length) throw error
      }
    }
    const entry = { slug: read.slug, file, frontmatter, excerpt, words, route: '' }
    attempt(() => Object.assign(entry, slug && { slug: slug(entry) }))
    attempt(() => Object.assign(entry, { route: route(entry) }))
    attempt(() => Object.assign(post, publish && { isPublished: !!publish(entry) }))
    return Object.assign(post, entry)
  }
}

function reportDuplicates(posts: Map<string, Post>): void {
  const taken = new Map<string, Post>()
  for (const post of posts.values()) {
    if (!post.isPublished || post.errors.length) continue
    const other = taken.get(`slug ${post.slug}`) ?? taken.get(`route ${post.route}`)
    if (!other) {
      taken.set(`slug ${post.slug}`, post)
      taken.set(`route ${post.route}`, post)
    } else {
      const message = `${other.file} and ${post.file} would both be published as "${post.slug}". Rename one.`
      post.errors = [{ code: 'duplicate-route', severity: 'error', message, file: post.file, line: 1, column: 1 }]
    }
  }
}
