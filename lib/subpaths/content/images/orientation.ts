// image-size reads the orientation of a JPEG alone. This reads it from the other formats that have one.

const UPRIGHT = 1
const ORIENTATION_TAG = 0x0112
/** The EXIF orientation for each of AVIF's quarter turns, which go anticlockwise. */
const QUARTER_TURNS = [UPRIGHT, 8, 3, 6]

/** An image's EXIF orientation, from 1 to 8. `type` is image-size's name for its format. */
export function orientationOf(bytes: Buffer, type: string | undefined): number {
  try {
    if (type === 'avif') return orientationOfAvif(bytes)
    if (type === 'png') return orientationInExif(exifOfPng(bytes))
    if (type === 'webp') return orientationInExif(exifOfWebp(bytes))
  } catch {
    // A browser too ignores metadata that is cut short.
  }
  return UPRIGHT
}

/** A PNG chunk is a length, a name, the data and a checksum. Browsers read none after the pixels. */
function exifOfPng(bytes: Buffer): Buffer | undefined {
  for (let at = 8; ; at += 12 + bytes.readUInt32BE(at)) {
    const name = bytes.toString('latin1', at + 4, at + 8)
    if (name === 'IDAT') return undefined
    if (name === 'eXIf') return bytes.subarray(at + 8)
  }
}

/** A WebP chunk is a name, a length and the data, padded to an even length. */
function exifOfWebp(bytes: Buffer): Buffer | undefined {
  for (let at = 12; at < bytes.length; at += 8 + Math.ceil(bytes.readUInt32LE(at + 4) / 2) * 2)
    if (bytes.toString('latin1', at, at + 4) === 'EXIF') return bytes.subarray(at + 8)
  return undefined
}

/** EXIF is a TIFF header and a table of entries, 12 bytes each, in the byte order that the header names. */
function orientationInExif(exif: Buffer | undefined): number {
  if (!exif) return UPRIGHT
  const tiff = exif.toString('latin1', 0, 4) === 'Exif' ? exif.subarray(6) : exif
  const isLittleEndian = tiff.toString('latin1', 0, 2) === 'II'
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length)
  const table = view.getUint32(4, isLittleEndian)
  for (let entry = 0; entry < view.getUint16(table, isLittleEndian); entry++) {
    const at = table + 2 + entry * 12
    if (view.getUint16(at, isLittleEndian) === ORIENTATION_TAG) return view.getUint16(at + 8, isLittleEndian)
  }
  return UPRIGHT
}

/** AVIF states its turn in an `irot` box among the items' properties. */
function orientationOfAvif(bytes: Buffer): number {
  // A meta box has four bytes of version and flags before its own boxes.
  const meta = boxIn(bytes, 'meta')?.subarray(4)
  const turn = boxIn(boxIn(boxIn(meta, 'iprp'), 'ipco'), 'irot')
  return QUARTER_TURNS[(turn?.[0] ?? 0) % 4] ?? UPRIGHT
}

/** The contents of the first box with this name. A box is a length, a name and the contents. */
function boxIn(boxes: Buffer | undefined, name: string): Buffer | undefined {
  for (let at = 0; boxes && at < boxes.length; ) {
    const length = boxes.readUInt32BE(at)
    if (length < 8) break
    if (boxes.toString('latin1', at + 4, at + 8) === name) return boxes.subarray(at + 8, at + length)
    at += length
  }
  return undefined
}
