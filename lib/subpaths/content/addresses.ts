import path from 'node:path'
import type { AddressResolver } from '../../pipeline/options.ts'
import { percentDecoded } from '../../shared/addresses/percent-decoded.ts'
import type { AddressKind } from '../../shared/addresses/resolve.ts'
import { didYouMean } from '../../shared/diagnostics/phrasing.ts'
import { Folder, SOURCE_FILE } from './folder.ts'
import { Sizes, widthsFor } from './images.ts'
import type { FolderIndex, Post, Posts } from './posts.ts'

type Result = ReturnType<AddressResolver>

/** What the route handler serves at one path: a file, or a copy of it in another width. */
export interface MediaFile {
  folder: Folder
  name: string
  width?: number
}

export interface AddressListener {
  /** Told of each path that the route handler must serve. */
  onMediaFile?(served: string, file: MediaFile): void
  /** Asked whether a path may be served. By default each may. */
  isServed?(served: string): boolean
  /** Asked of each link to a place in a post. It gives what is wrong with it. */
  onAnchor?(target: Post, anchor: string): string | undefined
}

/** Another site's, or one that still holds an echo. */
const NOT_OURS = /^(?:[a-z][a-z\d+.-]*:|\/\/|$)|\{\{|%7B%7B/i
/** Where copies of the images in the public folder are served. */
const PUBLIC = '_public/'

/** Says what the addresses in a post are on the site. */
export class Addresses {
  readonly #posts: Posts
  readonly #public: Folder
  readonly #sizes = new Sizes()
  readonly #byRoute = new WeakMap<FolderIndex, Map<string, Post>>()

  constructor(posts: Posts) {
    this.#posts = posts
    this.#public = new Folder(posts.options.publicFolder ?? 'public')
  }

  hrefOf({ route }: Post): string {
    return this.#based(encodeURI(route.toWellFormed()).replace(/%25(?=[\da-f]{2})/gi, '%'))
  }

  resolverFor(post: Post, index: FolderIndex, listener: AddressListener = {}): AddressResolver {
    const { folder } = this.#posts
    return (address, kind, [from = post.file]) => {
      if (NOT_OURS.test(address)) return { address }
      const [, written = '', suffix = ''] = /^([^#?]*)(.*)$/s.exec(address) ?? []
      const target = percentDecoded(written)
      const isPost = kind === 'link' && SOURCE_FILE.test(target)
      if (!target) return this.#withAnchor(address, post, listener)
      if (target.startsWith('/') && !isPost) {
        if (kind !== 'link')
          return this.#file(this.#public, this.#public.pathOf(target), { kind, address, suffix }, listener)
        return this.#withAnchor(this.#based(address), this.#postAt(target, index), listener)
      }
      if (kind === 'link' && !/\.[a-z][a-z\d]*$/i.test(target)) return { address }
      // A partial from the config has a name and no place.
      const home = path.dirname(folder.nameOf(from) ? from : post.file)
      const file = target.startsWith('/')
        ? folder.pathOf(target)
        : path.resolve(/* turbopackIgnore: true */ home, target)
      return isPost
        ? this.#link(file, { address, suffix }, post, index, listener)
        : this.#file(folder, file, { kind, address, suffix }, listener)
    }
  }

  #based(route: string): string {
    return (route.startsWith('/') ? (this.#posts.options.basePath ?? '') : '') + route
  }

  #postAt(route: string, index: FolderIndex): Post | undefined {
    const bare = (text: string): string => percentDecoded(text).replace(/\/$/, '')
    const byRoute =
      this.#byRoute.get(index) ??
      new Map([...index.posts.values()].filter((post) => post.isPublished).map((post) => [bare(post.route), post]))
    this.#byRoute.set(index, byRoute)
    return byRoute.get(bare(route))
  }

  #withAnchor(address: string, target: Post | undefined, { onAnchor }: AddressListener): Result {
    const anchor = /#(.+)/s.exec(address)?.[1]
    const message = target && anchor && onAnchor?.(target, percentDecoded(anchor))
    return message ? { address, problem: { severity: 'warning', message } } : { address }
  }

  #link(
    file: string,
    { address, suffix }: Written,
    from: Post,
    { posts }: FolderIndex,
    listener: AddressListener,
  ): Result {
    const name = this.#posts.folder.nameOf(file)
    // A link that was written for MDX leads to the file that took its place.
    const post =
      name && (posts.get(name) ?? posts.get(name.normalize('NFD')) ?? posts.get(name.replace(/\.mdx$/i, '.md')))
    if (!post) {
      const published = [...posts.values()].filter(({ isPublished }) => isPublished).map((other) => other.name)
      return missing(this.#posts.folder, file, 'post', address, published)
    }
    // A hidden post may link to another. Neither is built.
    if (!post.isPublished && from.isPublished)
      return broken(address, `${post.file} is a draft, so the link would be broken. Publish it, or remove the link.`)
    const { idPrefix } = this.#posts.pipeline.settings
    return this.#withAnchor(this.hrefOf(post) + suffix.replace(/#(?=.)/, () => `#${idPrefix}`), post, listener)
  }

  #file(
    folder: Folder,
    file: string,
    { kind, address: written, suffix }: Written & { kind: AddressKind },
    { onMediaFile, isServed }: AddressListener,
  ): Result {
    const name = folder.nameOf(file)
    const isPublic = folder === this.#public
    if (!name || SOURCE_FILE.test(name) || !folder.has(name))
      return missing(
        folder,
        file,
        kind === 'image' ? 'image' : 'file',
        written,
        folder.names().filter((other) => !SOURCE_FILE.test(other)),
      )
    const { mediaRoute = '/media', resize } = this.#posts.options
    const hrefOf = (served: string): string =>
      this.#based(`${mediaRoute.replace(/\/$/, '')}/${served.split('/').map(encodeURIComponent).join('/')}`)
    if (!isPublic && isServed?.(name) === false)
      return broken(written, `${folder.fileOf(name)} is not served, since this post names it only by way of data.`)
    if (!isPublic) onMediaFile?.(name, { folder, name })
    const address = isPublic ? this.#based(written) : hrefOf(name) + suffix
    if (kind !== 'image') return { address }
    const size = this.#sizes.of(folder, name)
    if (!size)
      return {
        address,
        problem: {
          severity: 'warning',
          message: `The size of ${folder.fileOf(name)} cannot be read. Use PNG, JPEG, WebP, AVIF, GIF or SVG.`,
        },
      }
    const sources = widthsFor(name, size, resize).flatMap((width) => {
      const served = `${isPublic ? PUBLIC : ''}${name}.${width}.webp`
      if (isServed?.(served) === false) return []
      onMediaFile?.(served, { folder, name, width })
      return `${hrefOf(served)} ${width}w`
    })
    const sizes = (shown: number): string => {
      const widest = Math.min(shown, resize?.column ?? shown)
      return `(max-width: ${widest}px) 100vw, ${widest}px`
    }
    return { address, image: { ...size, srcSet: sources.join(', '), sizes } }
  }
}

interface Written {
  address: string
  /** The query and the fragment. */
  suffix: string
}

function broken(address: string, message: string): Result {
  return { address, problem: { severity: 'error', message } }
}

function missing(folder: Folder, file: string, what: string, address: string, known: string[]): Result {
  const name = folder.nameOf(file)
  if (name === undefined)
    return broken(
      address,
      `${percentDecoded(address)} is hidden or outside ${folder.fileOf('')}/, so it is not published.`,
    )
  const base = path.posix.basename(name)
  const beside = known
    .filter((other) => path.posix.dirname(other) === path.posix.dirname(name))
    .map((other) => path.posix.basename(other))
  const moved = known.find((other) => other !== name && path.posix.basename(other) === base)
  const hint = didYouMean(base, beside, String) || (moved ? ` There is one at ${folder.fileOf(moved)}.` : '')
  return broken(address, `There is no ${what} at ${folder.fileOf(name)}.${hint}`)
}
