/** `\n`, `\x41`, `\u0041` or `\u{1F30A}` */
const ESCAPE = /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{0*(?:10|[\da-fA-F])?[\da-fA-F]{1,4}\}|.)/gs
const LETTERS = new Map(Object.entries({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v' }))

/** The offset after the string that opens at `start`, or nothing where it is never closed. */
export function endOfString(text: string, start: number): number | undefined {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === text[start]) return at + 1
    if (text[at] === '\\') at++
  }
  return undefined
}

/** A string's inside as JavaScript reads it, but an unknown escape keeps its backslash: `'App\Models'`. */
export function withEscapes(inside: string): string {
  return inside.replace(ESCAPE, (whole, code: string) => {
    if (code.length > 1) return String.fromCodePoint(Number.parseInt(code.replace(/[xu{}]/g, ''), 16))
    return LETTERS.get(code) ?? (`\\"'/$`.includes(code) ? code : whole)
  })
}

/** The inside of single quotes as PHP reads it. */
export function withoutEscapes(inside: string): string {
  return inside.replace(/\\([\\'])/g, '$1')
}
