import { readFileSync } from 'node:fs'
import path from 'node:path'
import { percentDecoded } from '../../shared/addresses/percent-decoded.ts'
import type { Addresses, MediaFile } from './addresses.ts'
import { resized } from './images.ts'
import type { FolderIndex, Post, Posts } from './posts.ts'

const TYPES: Record<string, string> = Object.fromEntries([
  ...['avif', 'bmp', 'gif', 'jpeg', 'png', 'webp'].map((type) => [type, `image/${type}`]),
  ...Object.entries({
    jpg: 'image/jpeg',
    svg: 'image/svg+xml',
    ico: 'image/x-icon',
    pdf: 'application/pdf',
    json: 'application/json',
  }),
  ...Object.entries({ mp4: 'video/mp4', webm: 'video/webm', mp3: 'audio/mpeg', ogg: 'audio/ogg', wav: 'audio/wav' }),
  ...Object.entries({ txt: 'text/plain', csv: 'text/csv', vtt: 'text/vtt', html: 'text/html' }).map(([name, type]) => [
    name,
    `${type}; charset=utf-8`,
  ]),
])
/** An export fails on a route with no params, so one with no file gets this. */
const PLACEHOLDER = '_'

/** Serves the files that published posts name, and no other. So a draft's images stay as private as the draft. */
export class Media {
  readonly #posts: Posts
  readonly #addresses: Addresses
  readonly #named = new WeakMap<Post, Promise<Map<string, MediaFile>>>()

  constructor(posts: Posts, addresses: Addresses) {
    this.#posts = posts
    this.#addresses = addresses
  }

  async params(): Promise<{ path: string[] }[]> {
    const index = await this.#posts.index()
    const all = new Set<string>()
    for (const post of this.#candidates(index, undefined))
      for (const name of (await this.namedBy(post, index)).keys()) all.add(name)
    const served = [...all]
    return (served.length ? served : [PLACEHOLDER]).map((name) => ({ path: name.split('/') }))
  }

  async respond(request: Request, params: object | undefined): Promise<Response> {
    const { mediaRoute = '/media', resize } = this.#posts.options
    const [segments] = Object.values(params ?? {}).filter(Array.isArray)
    const inAddress = (): string =>
      new URL(request.url).pathname
        .split(`${mediaRoute.replace(/\/$/, '')}/`)
        .slice(1)
        .join(`${mediaRoute}/`)
    const mediaFile = await this.#find(segments?.join('/') ?? percentDecoded(inAddress()))
    if (!mediaFile) return new Response('Not found', { status: 404 })
    const { folder, name, width } = mediaFile
    const bytes = readFileSync(/* turbopackIgnore: true */ folder.pathOf(name))
    const type = width ? 'webp' : path.extname(name).slice(1).toLowerCase()
    const headers = {
      'Content-Type': (Object.hasOwn(TYPES, type) && TYPES[type]) || 'application/octet-stream',
      'X-Content-Type-Options': 'nosniff',
      // Either can hold a script, which must not run as the site.
      ...((type === 'svg' || type === 'html') && { 'Content-Security-Policy': 'sandbox allow-scripts' }),
    }
    return new Response(new Uint8Array(width && resize ? await resized(bytes, width, resize) : bytes), { headers })
  }

  async #find(served: string): Promise<MediaFile | undefined> {
    const index = await this.#posts.index()
    const name = served.replace(/\.\d+\.webp$/, '')
    if (name === served && !index.files.includes(name)) return undefined
    for (const post of this.#candidates(index, path.posix.basename(name))) {
      const mediaFile = (await this.namedBy(post, index)).get(served)
      if (mediaFile) return mediaFile
    }
    return undefined
  }

  /** The published posts that could name a file, so that the others need not be parsed. The likeliest come first. */
  *#candidates({ posts, files }: FolderIndex, likely: string | undefined): Generator<Post> {
    const { resize } = this.#posts.options
    const types = new Set([
      ...files.map((name) => path.posix.extname(name) || path.posix.basename(name)),
      ...(resize ? ['.jpg', '.jpeg', '.png', '.webp', '.avif'] : []),
    ])
    const published = types.size ? [...posts.values()].filter((post) => post.isPublished && !post.errors.length) : []
    // A partial may supply the name, and in UTF-16 every other byte is zero.
    const hints = [...[...types].map((type) => type.toLowerCase()), '@include', '\0']
    const textOf = ({ source }: Post): string => Buffer.from(source).toString('latin1').toLowerCase()
    const first = new Set(likely ? published.filter(({ source }) => Buffer.from(source).includes(likely)) : [])
    yield* first
    for (const post of published) {
      const text = first.has(post) ? '' : textOf(post)
      if (hints.some((hint) => text.includes(hint) || /\P{ASCII}/u.test(hint))) yield post
    }
  }

  /** By the path at which each is served. */
  namedBy(post: Post, index: FolderIndex): Promise<Map<string, MediaFile>> {
    const named = this.#named.get(post) ?? this.#look(post, index)
    this.#named.set(post, named)
    return named
  }

  async #look(post: Post, index: FolderIndex): Promise<Map<string, MediaFile>> {
    const named = new Map<string, MediaFile>()
    const resolve = this.#addresses.resolverFor(post, index, {
      onMediaFile: (served, mediaFile) => {
        named.set(served, mediaFile)
      },
    })
    await this.#posts.pipeline.check(post.source, { ...this.#posts.optionsFor(post.file, index.partials), resolve })
    return named
  }
}
