// What must wait before a source is even decoded.

import { isSource } from '../../shared/config/settings.ts'
import type { Source } from '../../stages/1-decode/decode.ts'

/** The source less a character at its end that is cut in two. */
export function withWholeCharacters(source: Source): Source {
  if (typeof source === 'string') return /[\ud800-\udbff]/.test(source.slice(-1)) ? source.slice(0, -1) : source
  if (!isSource(source)) return source
  // In UTF-8, a character's first byte has as many leading ones as the character has bytes.
  for (let present = 1; present < 4; present++) {
    const byte = source.at(-present) ?? 0
    const needed = Math.clz32(~byte << 24)
    if (needed !== 1) return needed > present ? source.subarray(0, -present) : source
  }
  return source
}
