import type { Pipeline } from '../../pipeline/create-pipeline.ts'
import type { PipelineOptions } from '../../pipeline/options.ts'
import { checkOrigin, renderHtml } from '../html/to-html.ts'
import { Addresses } from './addresses.ts'
import { PostChecker } from './check.ts'
import type { FolderIndex, Post } from './folder-index.ts'
import { NamedFiles } from './media/named-files.ts'
import { MediaRoute } from './media/route.ts'
import { Posts } from './posts.ts'
import type { CollectionOptions, Entry } from './types.ts'

/** The collections that were made with a renderer. */
export function collectionsOf(pipeline: Pipeline): CollectionParts[] {
  return [...pipeline.collections.values()] as CollectionParts[]
}

/** The parts of one collection. */
export class CollectionParts {
  readonly posts: Posts
  readonly addresses: Addresses
  readonly media: MediaRoute
  readonly #namedFiles: NamedFiles

  constructor(pipeline: Pipeline, options: CollectionOptions<unknown>) {
    this.posts = new Posts(pipeline, options)
    this.addresses = new Addresses(this.posts)
    this.#namedFiles = new NamedFiles(this.posts, this.addresses)
    this.media = new MediaRoute(this.posts, this.#namedFiles)
    pipeline.collections.set(this.posts.folder.root, this)
  }

  checker(index: FolderIndex, data: object | undefined): PostChecker {
    return new PostChecker(this.posts, this.addresses, index, data)
  }

  async optionsFor(post: Post, index: FolderIndex, data: object | undefined): Promise<PipelineOptions> {
    await this.posts.lookAtOthers()
    // Data may come from outside, and must not reach a file that is private.
    const served = data && (await this.#namedFiles.namedBy(post, index))
    const resolve = this.addresses.resolverFor(post, index, { isServed: served && ((name) => served.has(name)) })
    return { ...this.posts.optionsFor(post.file, index.partials), data, resolve }
  }

  entryFor(post: Post, index: FolderIndex): Entry<unknown> {
    const { pipeline } = this.posts
    const { slug, file, title, route, frontmatter, excerpt, words, source } = post
    const addressUnder = (origin: string | undefined, caller: string): string | undefined => {
      checkOrigin(origin, caller)
      return origin && new URL(this.posts.hrefOf(post), origin).href
    }
    const methods: Pick<Entry<unknown>, 'render' | 'toHtml' | 'toMarkdown'> = {
      render: async ({ data, onError } = {}) =>
        pipeline.render(source, { ...(await this.optionsFor(post, index, data)), onError }),
      toHtml: async ({ data, origin } = {}) => {
        const options = await this.optionsFor(post, index, data)
        return (await renderHtml(pipeline, source, options, addressUnder(origin, 'toHtml'))).html
      },
      toMarkdown: async ({ data, origin } = {}) => {
        const { renderMarkdown } = await import('../markdown/to-markdown.ts')
        const options = await this.optionsFor(post, index, data)
        return (await renderMarkdown(pipeline, source, options, addressUnder(origin, 'toMarkdown'))).text
      },
    }
    return { slug, file, title, route, frontmatter, excerpt, words, ...methods }
  }
}
