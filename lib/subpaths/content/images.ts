import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { imageSize } from 'image-size'
import type { Folder } from './folder.ts'
import type { CollectionOptions } from './types.ts'

export interface Size {
  width: number
  height: number
}

type Resize = NonNullable<CollectionOptions['resize']>

const PHOTO = /\.(?:jpe?g|png|webp|avif)$/i
const QUALITY = 80

/** Measures images, each again only when it has changed. */
export class Sizes {
  readonly #known = new Map<string, { stamp: string; size: Size | undefined }>()

  /** As it is shown: a camera stores a tall photo on its side. Nothing where it cannot be read. */
  of(folder: Folder, name: string): Size | undefined {
    const file = folder.pathOf(name)
    const stamp = folder.stampOf(name)
    if (this.#known.get(file)?.stamp !== stamp) this.#known.set(file, { stamp, size: measure(file) })
    return this.#known.get(file)?.size
  }
}

function measure(file: string): Size | undefined {
  try {
    const { width, height, orientation = 1 } = imageSize(readFileSync(/* turbopackIgnore: true */ file))
    if (!width || !height) return undefined
    return orientation > 4 ? { width: height, height: width } : { width, height }
  } catch {
    return undefined
  }
}

/** The widths of a photo's copies. None is wider than the photo, and a small one has none. */
export function widthsFor(name: string, { width }: Size, resize: Resize | undefined): number[] {
  const smaller = resize?.widths.filter((wanted) => wanted < width) ?? []
  if (!PHOTO.test(name) || !resize || !smaller.length) return []
  return smaller.length < resize.widths.length ? [...smaller, width] : smaller
}

export async function resized(bytes: Uint8Array, width: number, { store }: Resize): Promise<Uint8Array> {
  const { default: sharp } = await import('sharp').catch((cause) => {
    throw new Error('createCollection: resize needs sharp. Run "npm install sharp".', { cause })
  })
  const make = (): Promise<Uint8Array> =>
    sharp(bytes, { animated: true }).autoOrient().resize({ width }).webp({ quality: QUALITY }).toBuffer()
  return store
    ? store(
        `image ${sharp.versions.sharp} ${width} ${QUALITY} ${createHash('sha256').update(bytes).digest('hex')}`,
        make,
      )
    : make()
}
