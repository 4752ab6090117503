import type { Pipeline } from '../lib/pipeline/create-pipeline.ts'
import type { PipelineOptions } from '../lib/pipeline/options.ts'
import type { Diagnostic } from '../lib/shared/diagnostics/diagnostic.ts'
import type { Source } from '../lib/stages/1-decode/decode.ts'
import type { PostChecker } from '../lib/subpaths/content/check.ts'
import { type CollectionParts, collectionsOf } from '../lib/subpaths/content/parts.ts'
import type { FolderIndex, Post } from '../lib/subpaths/content/posts.ts'

/** A file in the folder of a collection. */
export interface CollectionMember {
  collection: CollectionParts
  index: FolderIndex
  checker: PostChecker
  name: string
  /** Missing for a partial, and for a file that is not saved yet. */
  post: Post | undefined
}

/** A config and its collections at one moment, so that a file is read here as the build reads it. */
export class Project {
  readonly pipeline: Pipeline
  readonly #data: object | undefined
  readonly #views = new Map<CollectionParts, Omit<CollectionMember, 'name' | 'post'>>()

  constructor(pipeline: Pipeline, data?: object) {
    this.pipeline = pipeline
    this.#data = data
  }

  get collections(): CollectionParts[] {
    return collectionsOf(this.pipeline)
  }

  async memberOf(file: string): Promise<CollectionMember | undefined> {
    const holders = this.collections.filter(({ posts }) => posts.folder.nameOf(file))
    const [collection] = holders.sort((a, b) => b.posts.folder.root.length - a.posts.folder.root.length)
    const name = collection?.posts.folder.nameOf(file)
    if (!collection || !name) return undefined
    const index = this.#views.get(collection)?.index ?? (await collection.posts.index())
    const view = this.#views.get(collection) ?? { collection, index, checker: collection.checker(index, this.#data) }
    this.#views.set(collection, view)
    return { ...view, name, post: index.posts.get(name) }
  }

  /** A partial is checked by itself only as far as that needs nothing from the post that includes it. */
  async check(file: string, source: Source): Promise<Diagnostic[]> {
    const member = await this.memberOf(file)
    if (!member) return (await this.pipeline.check(source, { file, data: this.#data })).diagnostics
    const { collection, index, checker, name } = member
    const own = postFor(member, source)
    if (!collection.posts.isPartial(name)) return checker.check(own, source)
    const resolve = collection.addresses.resolverFor(own, index)
    return (await this.pipeline.check(source, { file: own.file, partials: index.partials, resolve, isPartial: true }))
      .diagnostics
  }

  async optionsFor(file: string | undefined): Promise<PipelineOptions> {
    const { collection, index, post } = (file && (await this.memberOf(file))) || {}
    return collection && index && post ? collection.optionsFor(post, index, this.#data) : { file, data: this.#data }
  }
}

/** A stand-in, for a file that is no post. */
export function postFor({ collection, name, post }: CollectionMember, source: Source): Post {
  const found = { slug: '', frontmatter: {}, excerpt: '', words: 0 }
  return (
    post ?? {
      ...found,
      name,
      file: collection.posts.folder.fileOf(name),
      source,
      route: '',
      isPublished: true,
      errors: [],
    }
  )
}
