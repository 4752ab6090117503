import { createHash } from 'node:crypto'
import { createReadStream, statSync } from 'node:fs'
import { ReadableStream } from 'node:stream/web'
import { percentDecoded } from '../../../shared/addresses/percent-decoded.ts'
import type { MediaFile } from '../addresses.ts'
import { Resizer } from '../images/resizer.ts'
import { isBuilding, type Posts } from '../posts.ts'
import { typeHeaders } from './content-type.ts'
import type { NamedFiles } from './named-files.ts'
import { type ByteRange, type Content, send } from './send.ts'

/** An export fails on a route with no params, so one with no file gets this. */
const PLACEHOLDER = '_'

/** Serves the files that published posts name, and no other. So a draft's images stay as private as the draft. */
export class MediaRoute {
  readonly #posts: Posts
  readonly #files: NamedFiles
  readonly #resizer: Resizer

  constructor(posts: Posts, files: NamedFiles) {
    this.#posts = posts
    this.#files = files
    this.#resizer = new Resizer(posts.options.resize)
  }

  async params(): Promise<{ path: string[] }[]> {
    const served = await this.#files.all(await this.#posts.index())
    return (served.length ? served : [PLACEHOLDER]).map((name) => ({ path: name.split('/') }))
  }

  async respond(request: Request, params: object | undefined): Promise<Response> {
    const [segments] = Object.values(params ?? {}).filter(Array.isArray)
    const served = segments?.join('/') ?? this.#servedPathIn(request.url)
    const file = await this.#files.find(served, await this.#posts.index())
    if (!file) return new Response('Not found', { status: 404 })
    const version = createHash('sha256').update(`${file.folder.stampOf(file.name)} ${file.width}`)
    return send(request, `"${version.digest('base64url').slice(0, 22)}"`, () => this.#load(file))
  }

  /** What follows the route in an address. */
  #servedPathIn(address: string): string {
    const { mediaRoute = '/media' } = this.#posts.options
    const prefix = `${mediaRoute.replace(/\/$/, '')}/`
    const [, ...rest] = new URL(address).pathname.split(prefix)
    return percentDecoded(rest.join(prefix))
  }

  async #load({ folder, name, width }: MediaFile): Promise<Content> {
    const copy = width && (await this.#resizer.copyOf(folder, name, width))
    if (copy) return inMemory(copy, `${name}.webp`)
    // Under cacheComponents, Next prerenders only an answer that needs no waiting.
    if (isBuilding()) return inMemory(folder.read(name), name)
    const file = folder.pathOf(name)
    const { size } = statSync(/* turbopackIgnore: true */ file)
    return { headers: typeHeaders(name), size, read: (range) => ReadableStream.from(chunksOf(file, range)) as BodyInit }
  }
}

function inMemory(bytes: Uint8Array, name: string): Content {
  const read = ({ start, end }: ByteRange): BodyInit => new Uint8Array(bytes.subarray(start, end + 1))
  return { headers: typeHeaders(name), size: bytes.length, read }
}

/** A generator opens the file only once it is read from, so a body that is dropped leaves none open. */
async function* chunksOf(file: string, range: ByteRange): AsyncGenerator<Uint8Array> {
  yield* createReadStream(/* turbopackIgnore: true */ file, range)
}
