import path from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { type Addresses, type MediaFile, PUBLIC_COPIES, type Reference } from '../addresses.ts'
import type { FolderIndex, Post } from '../folder-index.ts'
import { isBuilding, type Posts } from '../posts.ts'

/** The published posts that may name a file, by its path on disk in NFC. */
type PostsByPath = Map<string, Set<Post>>

/** A run of text between the signs that may stand around an address. */
const WORD = /[^\s"'()<>=[\]]+/g
/** The end of a copy's name: `.800.webp`. */
const COPY_SUFFIX = /\.\d+\.webp$/

/** Knows which files the posts name. It parses a post once for each time that it is saved, whatever is asked. */
export class NamedFiles {
  readonly #posts: Posts
  readonly #addresses: Addresses
  readonly #references = new WeakMap<Post['revision'], Promise<Reference[]>>()
  readonly #guesses = new WeakMap<Post['revision'], string[]>()
  readonly #likelyPosts = new WeakMap<FolderIndex, PostsByPath>()
  readonly #namingPosts = new WeakMap<FolderIndex, Promise<PostsByPath>>()

  constructor(posts: Posts, addresses: Addresses) {
    this.#posts = posts
    this.#addresses = addresses
  }

  /** The files that a post refers to, keyed by their served path. */
  async namedBy(post: Post, index: FolderIndex): Promise<Map<string, MediaFile>> {
    return this.#resolve(await this.#referencesIn(post, index), post, index)
  }

  /** Every path that is served. */
  async all(index: FolderIndex): Promise<string[]> {
    const served = new Set<string>()
    for (const post of this.#postsWithFiles(index))
      for (const name of (await this.namedBy(post, index)).keys()) served.add(name)
    return [...served]
  }

  /** The file at a served path, if a published post names it. */
  async find(served: string, index: FolderIndex): Promise<MediaFile | undefined> {
    const paths = this.#existingPaths(served)
    if (!paths.length) return undefined
    const among = async (posts: PostsByPath): Promise<MediaFile | undefined> => {
      for (const post of paths.flatMap((file) => [...(posts.get(file) ?? [])])) {
        const references = await this.#referencesIn(post, index)
        const leadsThere = (reference: Reference): boolean =>
          this.#pathsOf(reference, post).some((file) => paths.includes(file))
        const file = this.#resolve(references.filter(leadsThere), post, index).get(served)
        if (file) return file
      }
      return undefined
    }
    return (await among(this.#likely(index))) ?? among(await this.#naming(index))
  }

  /** The files on disk that a served path could stand for: the one of that name, or the one that it is a copy of. */
  #existingPaths(served: string): string[] {
    const { folder } = this.#posts
    const files = [{ folder, name: served }]
    if (COPY_SUFFIX.test(served)) {
      const name = served.replace(COPY_SUFFIX, '')
      files.push({ folder, name })
      if (name.startsWith(PUBLIC_COPIES))
        files.push({ folder: this.#addresses.publicFolder, name: name.slice(PUBLIC_COPIES.length) })
    }
    return files
      .filter((file) => file.folder.has(file.name))
      .map((file) => file.folder.pathOf(file.name).normalize('NFC'))
  }

  /** The posts by what their text spells out, unparsed. That finds most files, so a first request need not parse all. */
  #likely(index: FolderIndex): PostsByPath {
    const known = this.#likelyPosts.get(index)
    if (known) return known
    const byPath: PostsByPath = new Map()
    for (const post of listed(index)) add(byPath, this.#guessesIn(post), post)
    this.#likelyPosts.set(index, byPath)
    return byPath
  }

  #guessesIn(post: Post): string[] {
    const known = this.#guesses.get(post.revision)
    if (known) return known
    const words = Buffer.from(post.source).toString().match(WORD) ?? []
    const addresses = new Set(words.filter((word) => /\.[a-z\d]{2,5}$/i.test(word)))
    const guesses = [...addresses].flatMap((address) => this.#pathsOf({ address, homes: [] }, post))
    this.#guesses.set(post.revision, guesses)
    return guesses
  }

  /** The posts by what they do refer to. Requests share the work, and others are answered meanwhile. */
  #naming(index: FolderIndex): Promise<PostsByPath> {
    const gather = async (): Promise<PostsByPath> => {
      const byPath: PostsByPath = new Map()
      for (const post of this.#postsWithFiles(index)) {
        if (!this.#references.has(post.revision) && !isBuilding()) await setImmediate()
        for (const reference of await this.#referencesIn(post, index)) add(byPath, this.#pathsOf(reference, post), post)
      }
      return byPath
    }
    return remembered(this.#namingPosts, index, gather)
  }

  /** The listed posts that could name a file, so that the others need not be parsed. */
  #postsWithFiles(index: FolderIndex): Post[] {
    const endings = new Set(index.files.map((name) => path.posix.extname(name) || path.posix.basename(name)))
    // These may be in the public folder, and have copies.
    for (const ending of this.#posts.options.resize ? ['.jpg', '.jpeg', '.png', '.avif'] : []) endings.add(ending)
    endings.add('.webp')
    if ([...endings].some((ending) => /\P{ASCII}/u.test(ending))) return listed(index)
    // A partial may supply the name, and in UTF-16 every other byte is zero.
    const signs = [...[...endings].map((ending) => ending.toLowerCase()), '@include', '\0']
    return listed(index).filter(({ source }) => {
      const text = Buffer.from(source).toString('latin1').toLowerCase()
      return signs.some((sign) => text.includes(sign))
    })
  }

  #pathsOf(reference: Omit<Reference, 'kind'>, post: Post): string[] {
    return this.#addresses.pathsOf(reference, post).map((file) => file.normalize('NFC'))
  }

  #referencesIn(post: Post, index: FolderIndex): Promise<Reference[]> {
    return remembered(this.#references, post.revision, async () => {
      const references: Reference[] = []
      await this.#posts.pipeline.check(post.source, {
        ...this.#posts.optionsFor(post.file, index.partials),
        resolve(address, kind, homes) {
          references.push({ address, kind, homes })
          return { address }
        },
      })
      return references
    })
  }

  /** References are resolved anew each time, since an image's copies depend on its size today. */
  #resolve(references: Reference[], post: Post, index: FolderIndex): Map<string, MediaFile> {
    const named = new Map<string, MediaFile>()
    const resolve = this.#addresses.resolverFor(post, index, {
      onMediaFile(served, file) {
        named.set(served, file)
      },
    })
    for (const { address, kind, homes } of references) resolve(address, kind, homes)
    return named
  }
}

function listed({ published }: FolderIndex): Post[] {
  return published.filter(({ errors }) => !errors.length)
}

function add(byPath: PostsByPath, paths: string[], post: Post): void {
  for (const file of paths) byPath.set(file, (byPath.get(file) ?? new Set<Post>()).add(post))
}

/** Does the work once for a key, and again only if it failed. */
function remembered<Key extends object, Value>(
  results: WeakMap<Key, Promise<Value>>,
  key: Key,
  work: () => Promise<Value>,
): Promise<Value> {
  const known = results.get(key)
  if (known) return known
  const result = work()
  results.set(key, result)
  result.catch(() => results.delete(key))
  return result
}
