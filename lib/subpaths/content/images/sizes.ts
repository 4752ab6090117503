import { imageSize } from 'image-size'
import type { Folder } from '../folder.ts'
import { orientationOf } from './orientation.ts'

/** An image's size as it is shown: a camera stores a tall photo on its side. */
export interface Size {
  width: number
  height: number
  /** True for a WebP file that says it is turned or mirrored. Chromium shows it as stored, so it needs a copy. */
  needsUprightCopy: boolean
}

/** What may stand before an SVG's root, which image-size looks for in the first 1,000 bytes alone. */
const SVG_PROLOG = /^(?:\s|<\?[^>]*>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[[^\]]*\])?\s*>)*/is
/** EXIF orientations above this one swap the sides. */
const LAST_LEVEL_ORIENTATION = 4

/** Measures images, each again only when it has changed. */
export class Sizes {
  readonly #known = new Map<string, { stamp: string; size: Size | undefined }>()

  /** The size of an image, or nothing where it cannot be read. */
  of(folder: Folder, name: string): Size | undefined {
    const file = folder.pathOf(name)
    const stamp = folder.stampOf(name)
    if (this.#known.get(file)?.stamp !== stamp) this.#known.set(file, { stamp, size: measure(folder, name) })
    return this.#known.get(file)?.size
  }
}

function measure(folder: Folder, name: string): Size | undefined {
  try {
    const file = folder.read(name)
    const bytes = /\.svg$/i.test(name) ? Buffer.from(file.toString().replace(SVG_PROLOG, '')) : file
    const { width, height, type, orientation = orientationOf(bytes, type) } = imageSize(bytes)
    if (!width || !height) return undefined
    const needsUprightCopy = type === 'webp' && orientation > 1
    if (orientation > LAST_LEVEL_ORIENTATION) return { width: height, height: width, needsUprightCopy }
    return { width, height, needsUprightCopy }
  } catch {
    return undefined
  }
}
