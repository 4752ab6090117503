import type { Range } from '../../../shared/diagnostics/diagnostic.ts'
import type { FrontmatterBlock, YamlSource } from './block.ts'

/** A line of `key: "a"`, `key: 'a'`, `key: [a, b]` or `key: a`, with a group for each form. */
const KEY_AND_VALUE =
  /([a-z][\w-]{0,99}): +(?:"([^"\\\p{Cc}]*)"|'([^'\p{Cc}]*)'|\[([^[\]{}\p{Cc}]*)\]|(\S(?:[^\p{Cc}]*\S)?))\n/iuy
/** Text that YAML takes as it is. */
const WORDS = /^(?:[\p{L}/]|\d{4}-\d\d-\d\d)(?:[^:#]|:(?! |$))*(?<!\s)$/u
const CONSTANT = /^(?:true|false|null)$/i

/**
 * Front matter that is nothing but lines of `key: words`, which most is. The YAML parser takes far longer over it than
 * all else that a list of posts needs. Returns undefined for anything else.
 */
export function readFlatYaml({ source, start }: YamlSource): Pick<FrontmatterBlock, 'values' | 'entries'> | undefined {
  const values: Record<string, unknown> = {}
  const entries = new Map<string, Range>()
  for (KEY_AND_VALUE.lastIndex = 0; KEY_AND_VALUE.lastIndex < source.length; ) {
    const match = KEY_AND_VALUE.exec(source)
    const [, key = '', double, single, list, plain] = match ?? []
    const value = double ?? single ?? (list === undefined ? scalar(plain) : scalars(list))
    if (!match || value === undefined || entries.has(key) || CONSTANT.test(key)) return undefined
    values[key] = value
    entries.set(key, { start: start + match.index, end: start + KEY_AND_VALUE.lastIndex - 1 })
  }
  return { values, entries }
}

function scalars(list: string): unknown[] | undefined {
  const items = list.split(',').map((item) => scalar(item.replace(/^ +| +$/g, '')))
  return items.includes(undefined) ? undefined : items
}

function scalar(text = ''): unknown {
  if (text === 'true' || text === 'false') return text === 'true'
  return WORDS.test(text) && !CONSTANT.test(text) ? text : undefined
}
