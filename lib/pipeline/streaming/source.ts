// What must wait before a source is even decoded.

import { isSource } from '../../shared/config/settings.ts'
import type { Limits } from '../../shared/safety/limits.ts'
import type { Source } from '../../stages/1-decode/decode.ts'

/** Nothing yet, or a fence of front matter that is half written, alone, or followed by the start of a key. */
const OPENING =
  /^\s*(?:[-+;]{0,3}[a-z]{0,4}\s*$|(?:---(?:ya?ml|toml|json)?|\+\+\+|;;;)[ \t]*\r?\n(?:[\w-]+ *(?:[:=]|$)|[{#]))/
const CLOSING = /\S[ \t]*\r?\n(?:---|\.\.\.|\+\+\+|;;;)[ \t]*\r?\n|\n[ \t]*\r?\n---[ \t]*\r?\n/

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

/** Whether the source may be front matter that has not ended yet. */
export function isInFrontmatter(source: Source, { maxFrontmatterLength }: Limits): boolean {
  if (!isSource(source) || source.length > maxFrontmatterLength) return false
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source)
  const mayOpen = /^\s*(?:[-+;]|$)/.test(text)
  return mayOpen && OPENING.test(text) && !CLOSING.test(text)
}
