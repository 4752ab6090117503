export interface Decoded {
  text: string
  /** The encoding's name, where nothing in the bytes proved it. */
  guessed?: string
  /** For UTF-8 with a few broken bytes: the same text, in which U+FFFD stands for those alone. */
  damage?: string
}

// Bytes 0x80 to 0x9F. Some versions of Node's TextDecoder read them as Latin-1 controls, and edge hosts may lack it.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** Decodes UTF-16 by its byte-order mark or its zero bytes, else UTF-8 if that is valid or mostly so, else Windows-1252. */
export function decodeBytes(bytes: Uint8Array): Decoded {
  const declared = declaredByteOrder(bytes)
  if (declared) return { text: new TextDecoder(`utf-16${declared}`).decode(bytes) }
  const order = byteOrderByZeros(bytes)
  if (order) return { text: new TextDecoder(`utf-16${order}`).decode(bytes), guessed: `UTF-16${order}` }
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) }
  } catch {
    return decodeInvalidUtf8(bytes)
  }
}

/**
 * Decodes bytes that are not valid UTF-8. They are still read as that if they say so, or if half of what is not ASCII
 * is valid.
 */
function decodeInvalidUtf8(bytes: Uint8Array): Decoded {
  const hasByteOrderMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf
  const damage = new TextDecoder().decode(withoutReplacements(bytes))
  const count = (pattern: RegExp): number => damage.length - damage.replace(pattern, '').length
  if (hasByteOrderMark || count(/\ufffd/g) * 2 <= count(/\P{ASCII}/gu))
    return { text: new TextDecoder().decode(bytes), damage }
  const letters = Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte))
  return { text: letters.join(''), guessed: 'Windows-1252' }
}

function declaredByteOrder([first, second]: Uint8Array): 'LE' | 'BE' | undefined {
  if (first === 0xff && second === 0xfe) return 'LE'
  return first === 0xfe && second === 0xff ? 'BE' : undefined
}

/** The bytes with U+FFFC for each U+FFFD that the file itself holds. */
function withoutReplacements(bytes: Uint8Array): Uint8Array {
  return bytes.map((byte, at) => (byte === 0xbd && bytes[at - 1] === 0xbf && bytes[at - 2] === 0xef ? 0xbc : byte))
}

/**
 * Guesses the byte order of UTF-16. Markdown always has ASCII in it, and each such character has a zero byte on one
 * side.
 */
function byteOrderByZeros(bytes: Uint8Array): 'LE' | 'BE' | undefined {
  if (bytes.length % 2) return undefined
  const sample = bytes.subarray(0, 2048)
  let even = 0
  let odd = 0
  for (let index = 0; index < sample.length; index += 2) {
    if (sample[index] === 0) even++
    if (sample[index + 1] === 0) odd++
  }
  if (Math.max(even, odd) < Math.max(2, sample.length / 20)) return undefined
  if (odd > even * 10) return 'LE'
  return even > odd * 10 ? 'BE' : undefined
}
