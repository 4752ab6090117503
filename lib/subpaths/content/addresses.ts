import path from 'node:path'
import type { AddressResolver } from '../../pipeline/options.ts'
import { percentDecoded } from '../../shared/addresses/percent-decoded.ts'
import type { AddressKind } from '../../shared/addresses/resolve.ts'
import { broken, doubtful, missing, type Resolution } from './broken-links.ts'
import { Folder, SOURCE_FILE } from './folder.ts'
import type { FolderIndex, Post } from './folder-index.ts'
import { Sizes } from './images/sizes.ts'
import { copiesOf } from './images/widths.ts'
import { type Link, linkFromRoot, linkToNothing, linkToPage, linkToSource, withAnchor } from './links.ts'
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
  onAnchor?: Link['onAnchor']
}

/** An address as the pipeline hands it over. */
export interface Reference {
  address: string
  kind: AddressKind
  /** The files that it may be relative to, the likeliest first. */
  homes: readonly (string | undefined)[]
}

/** A reference while it is resolved. */
interface Lookup extends Link, AddressListener {
  kind: AddressKind
  onAnchor: Link['onAnchor']
}

/** Another site's, or one that still holds an echo. */
const NOT_OURS = /^(?:[a-z][a-z\d+.-]*:|\/\/|$)|\{\{|%7B%7B/i
/** The end of `notes.pdf`, which must be a file. */
const FILE_ENDING = /\.(?!html?$)[a-z][a-z\d]*$/i
/** The end of `notes.7z`, which is likely one. */
const LIKELY_FILE_ENDING = /\.\d+[a-z][a-z\d]*$/i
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

  resolverFor(post: Post, index: FolderIndex, listener: AddressListener = {}): AddressResolver {
    const posts = this.#posts
    return (address, kind, homes) => {
      if (NOT_OURS.test(address)) return { address }
      const paths = this.pathsOf({ address, homes }, post)
      const { onAnchor } = listener
      return this.#resolve({ ...listener, address, kind, paths, ...split(address), post, posts, index, onAnchor })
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
    const { address, kind, target, paths, post, onAnchor } = lookup
    const isFromRoot = target.startsWith('/')
    if (!target) return withAnchor(address, post, onAnchor)
    if (kind !== 'link') return this.#file(isFromRoot ? this.publicFolder : this.#posts.folder, lookup)
    if (SOURCE_FILE.test(target)) return linkToSource(lookup)
    if (isFromRoot) {
      const names = namesIn(this.publicFolder, paths).flatMap((name) => [name, `${name}/index.html`])
      const isPublic = names.some((name) => this.publicFolder.has(name))
      return isPublic ? { address: this.#posts.based(address) } : linkFromRoot(lookup)
    }
    return this.#fileOrPage(lookup)
  }

  /** A relative link leads to the file of that name, or else to a post. */
  #fileOrPage(lookup: Lookup): Resolution {
    const { address, target, paths } = lookup
    const { folder } = this.#posts
    if (namesIn(folder, paths).some((name) => folder.find(name))) return this.#file(folder, lookup)
    const page = linkToPage(lookup)
    if (page) return page
    if (FILE_ENDING.test(target)) return this.#file(folder, lookup)
    const problem = LIKELY_FILE_ENDING.test(target) && this.#file(folder, lookup).problem
    return problem ? doubtful(address, problem) : linkToNothing(lookup)
  }

  #file(folder: Folder, lookup: Lookup): Resolution {
    const { kind, address: written, suffix, paths, index, isServed, onMediaFile } = lookup
    const isPublic = folder === this.publicFolder
    const [name] = namesIn(folder, paths).flatMap((each) => (SOURCE_FILE.test(each) ? [] : (folder.find(each) ?? [])))
    if (!name) {
      const known = (isPublic ? folder.names() : index.files).filter((other) => !SOURCE_FILE.test(other))
      return missing({ folder, paths, address: written, what: kind === 'image' ? 'image' : 'file', known })
    }
    if (!isPublic && isServed?.(name) === false)
      return broken(written, `${folder.fileOf(name)} is not served, since this post names it only by way of data.`)
    if (!isPublic) onMediaFile?.(name, { folder, name })

    const isAsWritten = isPublic && folder.nameOf(paths[0] ?? '') === name
    const onDisk = (isPublic ? this.#posts.based(`/${encoded(name)}`) : this.#mediaHref(name)) + suffix
    const address = isAsWritten ? this.#posts.based(written) : onDisk
    return kind === 'image' ? this.#image(address, { folder, name }, lookup) : { address }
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
    return this.#posts.based(`${mediaRoute.replace(/\/$/, '')}/${encoded(served)}`)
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
