import { createHash } from 'node:crypto'
import type Sharp from 'sharp'
import { Cache } from '../../../shared/cache/cache.ts'
import type { Folder } from '../folder.ts'
import type { CollectionOptions } from '../types.ts'

const QUALITY = 80
const MOST_BYTES_KEPT = 32_000_000

/** A photo's WebP copy, or nothing where none can be made, so that the photo itself must do. */
type Copy = Uint8Array | undefined

/** Makes WebP copies of photos, and keeps the last ones, so that a visitor cannot make it do the same work again. */
export class Resizer {
  readonly #resize: CollectionOptions['resize']
  readonly #copies = new Cache(MOST_BYTES_KEPT)

  constructor(resize: CollectionOptions['resize']) {
    this.#resize = resize
  }

  async copyOf(folder: Folder, name: string, width: number): Promise<Copy> {
    const key = `image ${width} ${folder.stampOf(name)} ${folder.pathOf(name)}`
    const kept = this.#copies.get<Promise<Copy>>(key)
    if (kept) return kept
    const copy = this.#make(folder, name, width)
    this.#copies.set(key, copy, key.length)
    try {
      this.#copies.set(key, copy, key.length + ((await copy)?.length ?? 0))
    } catch {
      // A store that failed may work for the next request.
      this.#copies.set(key, undefined, 0)
    }
    return copy
  }

  async #make(folder: Folder, name: string, width: number): Promise<Copy> {
    const sharp = await this.#loadSharp()
    if (!sharp) return undefined
    const bytes = folder.read(name)
    let isUnreadable = false
    async function make(resizer: typeof Sharp): Promise<Uint8Array> {
      try {
        // A browser shows what there is of a photo that is cut short.
        const photo = resizer(bytes, { animated: true, failOn: 'none' })
        return await photo.autoOrient().resize({ width }).webp({ quality: QUALITY }).toBuffer()
      } catch (error) {
        isUnreadable = true
        throw error
      }
    }
    const key = `image ${sharp.versions.sharp} ${width} ${QUALITY} ${createHash('sha256').update(bytes).digest('hex')}`
    try {
      return await (this.#resize?.store?.(key, () => make(sharp)) ?? make(sharp))
    } catch (error) {
      if (!isUnreadable) throw error
      console.warn(`${folder.fileOf(name)} cannot be resized, so it is served as it is. Export it again. ${error}`)
      return undefined
    }
  }

  /** Without `resize`, only a turned WebP file gets a copy, and sharp is not required. */
  async #loadSharp(): Promise<typeof Sharp | undefined> {
    try {
      return (await import('sharp')).default
    } catch (cause) {
      if (this.#resize) throw new Error('createCollection: resize needs sharp. Run "npm install sharp".', { cause })
      return undefined
    }
  }
}
