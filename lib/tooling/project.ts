import type { Pipeline } from '../pipeline/create-pipeline.ts'
import type { PipelineOptions } from '../pipeline/options.ts'
import type { Diagnostic } from '../shared/diagnostics/diagnostic.ts'
import type { Source } from '../stages/1-decode/decode.ts'
import { writtenName } from '../stages/logic/arguments.ts'
import type { Directive } from '../stages/logic/directives.ts'
import { findPartialFile } from '../stages/logic/partials.ts'
import type { PostChecker } from '../subpaths/content/check.ts'
import type { FolderIndex, Post } from '../subpaths/content/folder-index.ts'
import { type CollectionParts, collectionsOf } from '../subpaths/content/parts.ts'
import { renderHtml } from '../subpaths/html/to-html.ts'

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

  /** The place of a file in the innermost collection that holds it, if any does. */
  async memberOf(file: string): Promise<CollectionMember | undefined> {
    const holders = this.collections.filter(({ posts }) => posts.folder.nameOf(file))
    const [collection] = holders.sort((a, b) => b.posts.folder.root.length - a.posts.folder.root.length)
    const name = collection?.posts.folder.nameOf(file)
    if (!collection || !name) return undefined
    const index = this.#views.get(collection)?.index ?? (await collection.posts.look())
    if (!this.#views.has(collection)) await collection.posts.lookAtOthers()
    const view = this.#views.get(collection) ?? { collection, index, checker: collection.checker(index, this.#data) }
    this.#views.set(collection, view)
    return { ...view, name, post: index.named(name) }
  }

  /** What is wrong with the folders that have been looked at. */
  folderWarnings(): Diagnostic[] {
    return [...this.#views.values()].flatMap(({ index }) => index.warnings)
  }

  /** Checks a source as the file. A partial is checked only as far as that needs nothing from the post that includes it. */
  async check(file: string, source: Source): Promise<Diagnostic[]> {
    const member = await this.memberOf(file)
    if (!member) return (await this.pipeline.check(source, { file, data: this.#data })).diagnostics
    const { collection, index, checker, name } = member
    const own = postFor(member, source)
    if (!collection.posts.isPartial(name)) return checker.check(own, source)
    const resolve = collection.addresses.resolverFor(own, index)
    const options = {
      ...collection.posts.optionsFor(own.file, index.partials),
      prepare: undefined,
      resolve,
      isPartial: true,
    }
    return (await this.pipeline.check(source, options)).diagnostics
  }

  /** Renders a source as the file, to finished HTML. */
  async toHtml(file: string | undefined, source: Source): Promise<{ html: string; diagnostics: Diagnostic[] }> {
    return renderHtml(this.pipeline, source, await this.#optionsFor(file))
  }

  /** The ids in a source, as an author writes them in a link. */
  async anchorsIn(file: string, source: Source): Promise<string[]> {
    // Ids are gathered only where addresses are resolved.
    const options = { resolve: (address: string) => ({ address }), ...(await this.#optionsFor(file)) }
    return this.#withoutIdPrefix((await this.pipeline.check(source, options)).anchors)
  }

  /** The same for the post that an address in the file leads to. */
  async anchorsAt(address: string, file: string): Promise<string[]> {
    const member = await this.memberOf(file)
    const post = await this.postAt(address, file)
    return this.#withoutIdPrefix(post && (await member?.checker.anchorsOf(post)))
  }

  /** The post that an address in the file leads to, as the build resolves it. */
  async postAt(address: string, file: string): Promise<Post | undefined> {
    const member = await this.memberOf(file)
    if (!member) return undefined
    let found: Post | undefined
    const onAnchor = (target: Post): undefined => {
      found = target
    }
    // A draft may link to any post.
    const from = { ...postFor(member, ''), isPublished: false }
    const resolve = member.collection.addresses.resolverFor(from, member.index, { onAnchor })
    resolve(`${address}#top`, 'link', [])
    return found
  }

  /** The file that a fence's `file=` names, with its text, if the build would read it. */
  async codeAt(address: string, file: string): Promise<{ file: string; text: string } | undefined> {
    const codeFiles = (await this.memberOf(file))?.collection.posts.codeFiles
    const [written = ''] = address.split('#')
    const text = (await codeFiles?.read(written, file))?.code
    return codeFiles && text !== undefined ? { file: codeFiles.pathOf(written, file), text } : undefined
  }

  /** The path of every file on which a verdict may depend: those of the collections, and those that fences have named. */
  inputs(): string[] {
    const related = new Set(this.collections.flatMap(({ posts }) => posts.related()))
    return [...related].flatMap(({ folder, codeFiles }) => [
      ...folder.names().map((name) => folder.pathOf(name)),
      ...codeFiles.asked,
    ])
  }

  /** The file of the partial that an include in `file` names. A partial of the config has none. */
  async partialFileOf(include: Directive, file: string): Promise<string | undefined> {
    const member = await this.memberOf(file)
    const name = writtenName(include)?.slice(1, -1)
    return member && name && findPartialFile(name, member.index.partials)?.file
  }

  #withoutIdPrefix(ids: string[] = []): string[] {
    const { idPrefix } = this.pipeline.settings
    return ids.map((id) => (id.startsWith(idPrefix) ? id.slice(idPrefix.length) : id))
  }

  async #optionsFor(file: string | undefined): Promise<PipelineOptions> {
    const { collection, index, post } = (file && (await this.memberOf(file))) || {}
    return collection && index && post ? collection.optionsFor(post, index, this.#data) : { file, data: this.#data }
  }
}

/** The file's post, or a stand-in for a file that is none. */
function postFor({ collection, name, post }: CollectionMember, source: Source): Post {
  if (post) return post
  const file = collection.posts.folder.fileOf(name)
  const found = { file, slug: '', title: '', frontmatter: {}, excerpt: '', words: 0 }
  return {
    ...found,
    name,
    source,
    folder: collection.posts.folder,
    revision: {},
    route: '',
    isPublished: true,
    errors: [],
  }
}
