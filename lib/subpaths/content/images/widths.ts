import type { CollectionOptions } from '../types.ts'
import type { Size } from './sizes.ts'

export interface Copies {
  widths: number[]
  /** Whether the photo itself must be the widest source, since WebP cannot hold the widest copy. */
  needsOriginal: boolean
}

const PHOTO = /\.(?:jpe?g|png|webp|avif)$/i
const LONGEST_WEBP_SIDE = 16_383

/** The copies that a photo gets. None is wider than the photo, and a small one has none. */
export function copiesOf(name: string, size: Size, resize: CollectionOptions['resize']): Copies {
  const wanted = (PHOTO.test(name) && resize?.widths) || []
  const widths = wanted.filter((width) => width < size.width)
  const needsFullWidth = widths.length ? widths.length < wanted.length : size.needsUprightCopy
  if (needsFullWidth) widths.push(size.width)
  const fits = (width: number): boolean => Math.max(width, (width * size.height) / size.width) <= LONGEST_WEBP_SIDE
  return { widths: widths.filter(fits), needsOriginal: !widths.every(fits) }
}
