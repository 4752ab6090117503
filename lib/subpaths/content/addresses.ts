import path from 'node:path'
import type { AddressResolver } from '../../pipeline/options.ts'
import { percentDecoded } from '../../shared/addresses/percent-decoded.ts'
import type { AddressKind } from '../../shared/addresses/resolve.ts'
import { broken, doubtful, missing, type Resolution } from './broken-links.ts'
import { Folder, SOURCE_FILE } from './folder.ts'
import type { FolderIndex, Post } from './folder-index.ts'
import { Sizes } from './images/sizes.ts'
import { copiesOf } from './images/widths.ts'
import type { Posts } from './posts.ts'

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

/** An address as the pipeline hands it over. */
export interface Reference {
  address: string
  kind: AddressKind
  /** The files that it may be relative to, the likeliest first. */
  homes: readonly (string | undefined)[]
}

/** A reference while it is resolved. */
interface Lookup extends Reference {
  /** The address without its suffix, decoded. */
  target: string
  /** The query and the fragment. */
  suffix: string
  post: Post
  index: FolderIndex
  listener: AddressListener
}

/** Another site's, or one that still holds an echo. */
const NOT_OURS = /^(?:[a-z][a-z\d+.-]*:|\/\/|$)|\{\{|%7B%7B/i
/** The end of `notes.pdf`. A link without it is taken for a route. */
const EXTENSION = /\.[a-z][a-z\d]*$/i
/** The end of `notes.7z`, and of the route `v1.2`. */
const NUMBERED_EXTENSION = /\.\d[a-z\d]*$/i
/** Where copies of the images in the public folder are served. */
export const PUBLIC_COPIES = '_public/'

/** Says what the addresses in a post are on the site. */
export class Addresses {
  readonly publicFolder: Folder
  readonly #posts: Posts
  readonly #sizes = new Sizes()

  constructor(posts: Posts) {
    this.#posts = posts
    this.publicFolder = new Folder(posts.options.publicFolder ?? 'public')
  }

  hrefOf({ route }: Post): string {
    return this.#based(encodeURI(route.toWellFormed()).replace(/%25(?=[\da-f]{2})/gi, '%'))
  }

  resolverFor(post: Post, index: FolderIndex, listener: AddressListener = {}): AddressResolver {
    return (address, kind, homes) => {
      if (NOT_OURS.test(address)) return { address }
      return this.#resolve({ address, kind, homes, ...split(address), post, index, listener })
    }
  }

  /** The paths on disk that a reference may mean, the likeliest first. It does not look at the disk. */
  pathsOf({ address, homes }: Omit<Reference, 'kind'>, post: Post): string[] {
    if (NOT_OURS.test(address)) return []
    const { folder } = this.#posts
    const { target } = split(address)
    if (target.startsWith('/')) return [(SOURCE_FILE.test(target) ? folder : this.publicFolder).pathOf(target)]
    // A partial from the config has a name and no place.
    const files = (homes.length ? homes : [post.file]).map((home) => (home && folder.nameOf(home) ? home : post.file))
    return files.map((file) => path.resolve(/* turbopackIgnore: true */ path.dirname(file), target))
  }

  #resolve(lookup: Lookup): Resolution {
    const { address, kind, target, post, index, listener } = lookup
    const { folder } = this.#posts
    const isLink = kind === 'link'
    if (!target) return withAnchor(address, post, listener)
    if (isLink && SOURCE_FILE.test(target)) return this.#link(lookup)
    if (target.startsWith('/')) {
      if (isLink) return withAnchor(this.#based(address), index.atRoute(target), listener)
      return this.#file(this.publicFolder, lookup)
    }
    if (!isLink || EXTENSION.test(target)) return this.#file(folder, lookup)
    if (!NUMBERED_EXTENSION.test(target)) return { address }
    const resolution = this.#file(folder, lookup)
    if (!resolution.problem) return resolution
    return /\.\d+$/.test(target) ? { address } : doubtful(address, resolution.problem.message)
  }

  #based(route: string): string {
    return (route.startsWith('/') ? (this.#posts.options.basePath ?? '') : '') + route
  }

  #link(lookup: Lookup): Resolution {
    const { address, suffix, post: from, index, listener } = lookup
    const { folder, pipeline } = this.#posts
    const paths = this.pathsOf(lookup, from)
    // A link that was written for MDX leads to the file that took its place.
    const [post] = namesIn(folder, paths).flatMap(
      (name) => index.named(name) ?? index.named(name.replace(/\.mdx$/i, '.md')) ?? [],
    )
    if (!post) return missing({ folder, paths, address, what: 'post', known: index.published.map(({ name }) => name) })
    // A hidden post may link to another. Neither is built.
    if (!post.isPublished && from.isPublished)
      return broken(address, `${post.file} is a draft, so the link would be broken. Publish it, or remove the link.`)
    const prefixed = suffix.replace(/#(?=.)/, () => `#${pipeline.settings.idPrefix}`)
    return withAnchor(this.hrefOf(post) + prefixed, post, listener)
  }

  #file(folder: Folder, lookup: Lookup): Resolution {
    const { kind, address: written, suffix, post, index, listener } = lookup
    const isPublic = folder === this.publicFolder
    const paths = this.pathsOf(lookup, post)
    const [name] = namesIn(folder, paths).flatMap((each) => (SOURCE_FILE.test(each) ? [] : (folder.find(each) ?? [])))
    if (!name) {
      const known = (isPublic ? folder.names() : index.files).filter((other) => !SOURCE_FILE.test(other))
      return missing({ folder, paths, address: written, what: kind === 'image' ? 'image' : 'file', known })
    }
    if (!isPublic && listener.isServed?.(name) === false)
      return broken(written, `${folder.fileOf(name)} is not served, since this post names it only by way of data.`)
    if (!isPublic) listener.onMediaFile?.(name, { folder, name })

    const isAsWritten = isPublic && folder.nameOf(paths[0] ?? '') === name
    const onDisk = (isPublic ? this.#based(`/${encoded(name)}`) : this.#mediaHref(name)) + suffix
    const address = isAsWritten ? this.#based(written) : onDisk
    return kind === 'image' ? this.#image(address, { folder, name }, listener) : { address }
  }

  #image(address: string, { folder, name }: MediaFile, { isServed, onMediaFile }: AddressListener): Resolution {
    const { resize } = this.#posts.options
    const size = this.#sizes.of(folder, name)
    if (!size)
      return doubtful(
        address,
        `The size of ${folder.fileOf(name)} cannot be read. Use PNG, JPEG, WebP, AVIF, GIF or SVG.`,
      )

    const { widths, needsOriginal } = copiesOf(name, size, resize)
    const sources: string[] = []
    for (const width of widths) {
      const served = `${folder === this.publicFolder ? PUBLIC_COPIES : ''}${name}.${width}.webp`
      if (isServed?.(served) === false) continue
      onMediaFile?.(served, { folder, name, width })
      sources.push(`${this.#mediaHref(served)} ${width}w`)
    }
    if (needsOriginal && sources.length) sources.push(`${address.replaceAll(' ', '%20')} ${size.width}w`)

    const sizes = (shown: number): string => {
      const widest = Math.min(shown, resize?.column ?? shown)
      return `(max-width: ${widest}px) 100vw, ${widest}px`
    }
    return { address, image: { width: size.width, height: size.height, srcSet: sources.join(', '), sizes } }
  }

  #mediaHref(served: string): string {
    const { mediaRoute = '/media' } = this.#posts.options
    return this.#based(`${mediaRoute.replace(/\/$/, '')}/${encoded(served)}`)
  }
}

function split(address: string): Pick<Lookup, 'target' | 'suffix'> {
  const [, written = '', suffix = ''] = /^([^#?]*)(.*)$/s.exec(address) ?? []
  return { target: percentDecoded(written), suffix }
}

function encoded(name: string): string {
  return name.split('/').map(encodeURIComponent).join('/')
}

function namesIn(folder: Folder, paths: string[]): string[] {
  return paths.flatMap((file) => folder.nameOf(file) || [])
}

function withAnchor(address: string, target: Post | undefined, { onAnchor }: AddressListener): Resolution {
  const anchor = /#(.+)/s.exec(address)?.[1]
  const message = target && anchor && onAnchor?.(target, percentDecoded(anchor))
  return message ? doubtful(address, message) : { address }
}
