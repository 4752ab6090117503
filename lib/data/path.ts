import { didYouMean } from '../diagnostics/phrasing.ts'

/** A way into `data`, such as `$rain['days'][0]`. */
export interface Path {
  keys: string[]
  written: string
}

/** What paths start from: `data`, and `frontmatter` beside it. */
export type Scope = Record<string, unknown>

const VARIABLE = /\$([\p{L}_][\p{L}\p{M}\p{N}_]*)/uy
const STEP = /(?:\.|->)([\p{L}\p{M}\p{N}_]+)|\[ *(?:(\d+)|'([^'\n]*)'|"([^"\n]*)") *\]/uy

export function readPath(text: string, start: number): Path | undefined {
  const keys: string[] = []
  let end = start
  for (let pattern = VARIABLE; ; pattern = STEP) {
    pattern.lastIndex = end
    const match = pattern.exec(text)
    if (!match) return keys.length ? { keys, written: text.slice(start, end) } : undefined
    keys.push(match[1] ?? match[2] ?? match[3] ?? match[4] ?? '')
    end = pattern.lastIndex
  }
}

/** Follows own properties alone, so that content reaches no prototype. */
export function lookUp(
  { keys, written }: Path,
  from: unknown,
  isOptional = false,
): { value: unknown } | { missing: string } {
  let value = from
  for (const key of keys) {
    const holder = typeof value === 'object' && value !== null ? value : {}
    if (!Object.hasOwn(holder, key)) {
      if (isOptional) return { value: undefined }
      const hint = Array.isArray(holder) ? '' : didYouMean(key, Object.keys(holder), (name) => `"${name}"`)
      return { missing: `${written} is not in the data.${hint}` }
    }
    value = (holder as Scope)[key]
  }
  return { value }
}
