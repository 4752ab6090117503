import type { Diagnostic } from '../../shared/diagnostics/diagnostic.ts'
import { clip, suggesting, type Wording } from '../../shared/diagnostics/phrasing.ts'
import type { Source } from '../../stages/1-decode/decode.ts'
import type { Addresses } from './addresses.ts'
import type { FolderIndex, Post } from './folder-index.ts'
import type { Posts } from './posts.ts'

/** Checks the posts of one moment against each other. */
export class PostChecker {
  readonly #posts: Posts
  readonly #addresses: Addresses
  readonly #index: FolderIndex
  readonly #data: object | undefined
  /** Nothing for a post that could not be parsed. */
  readonly #anchors = new Map<string, string[] | undefined>()

  constructor(posts: Posts, addresses: Addresses, index: FolderIndex, data: object | undefined) {
    this.#posts = posts
    this.#addresses = addresses
    this.#index = index
    this.#data = data
  }

  /** `source` may be one that is not saved yet. */
  async check(post: Post, source: Source = post.source): Promise<Diagnostic[]> {
    const links: [Post, string][] = []
    const first = await this.#run(post, source, (target, anchor) => void links.push([target, anchor]))
    for (const [target] of links) await this.anchorsOf(target)
    // Only the pipeline knows where a link stands, so it is run again for a dead one.
    const areAnchorsFound = links.every(([target, anchor]) => !this.#complaint(target, anchor))
    const diagnostics = areAnchorsFound
      ? first
      : await this.#run(post, source, (target, anchor) => this.#complaint(target, anchor))
    return [...post.errors.filter(({ code }) => code === 'duplicate-route'), ...diagnostics]
  }

  async anchorsOf(post: Post): Promise<string[] | undefined> {
    if (this.#anchors.has(post.file)) return this.#anchors.get(post.file)
    const { source, file } = post
    const owner = this.#posts.ownerOf(post)
    const partials = (owner === this.#posts ? this.#index : owner.latest)?.partials ?? new Map()
    // Ids are gathered only where addresses are resolved.
    const options = {
      ...owner.optionsFor(file, partials),
      data: this.#data,
      resolve: (address: string) => ({ address }),
    }
    const { anchors } = await owner.pipeline.check(source, options)
    this.#anchors.set(file, anchors)
    return anchors
  }

  async #run(
    post: Post,
    source: Source,
    onAnchor: (target: Post, anchor: string) => Wording | undefined,
  ): Promise<Diagnostic[]> {
    const resolve = this.#addresses.resolverFor(post, this.#index, { onAnchor })
    const options = { ...this.#posts.optionsFor(post.file, this.#index.partials), data: this.#data, resolve }
    const { diagnostics, anchors } = await this.#posts.pipeline.check(source, options)
    this.#anchors.set(post.file, anchors)
    return diagnostics
  }

  #complaint(target: Post, anchor: string): Wording | undefined {
    const anchors = this.#anchors.get(target.file)
    // A browser knows this one without an id.
    if (!anchors || anchors.includes(anchor) || anchor.toLowerCase() === 'top') return undefined
    const { idPrefix } = this.#posts.ownerOf(target).pipeline.settings
    const bare = (id: string): string => (id.startsWith(idPrefix) ? id.slice(idPrefix.length) : id)
    const message = `Nothing in ${target.file} has the id "${clip(bare(anchor))}".`
    return suggesting(message, bare(anchor), anchors.map(bare), (id) => `#${id}`)
  }
}

/** A mistake in a partial is one mistake, however many posts include it. */
export function withoutRepeats(diagnostics: Diagnostic[], seen = new Set<string>()): Diagnostic[] {
  return diagnostics.filter((diagnostic) => {
    const key = JSON.stringify(diagnostic)
    if (seen.has(key)) return false
    seen.add(key)
    return true
  })
}
