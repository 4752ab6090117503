// How Jekyll, Hugo and Astro spell what a post of this blog states.

import path from 'node:path'
import { site } from '../../site.config.mjs'
import { readDate } from './date.ts'

type Values = Record<string, unknown>

const DATED_NAME = /^(\d{4}-\d\d?-\d\d?)(?:[-_ ](.*))?$/
const OURS = /^(?:title|date|description|tags)$/i

/** The value of the first of these keys that has one, in any letter case. */
export function valueIn(values: unknown, ...keys: string[]): unknown {
  const entries = Object.entries(values ?? {}).filter(([, value]) => value !== null && value !== '')
  return keys.flatMap((key) => entries.filter(([written]) => written.toLowerCase() === key))[0]?.[1]
}

/** A list, or one word or number by itself. Anything else gives none. */
export function wordsOf(value: unknown): string[] {
  return [value].flat().flatMap((item) => (typeof item === 'string' || typeof item === 'number' ? String(item) : []))
}

/** Fills in what the file's name says, and keeps 3.10 from becoming 3.1. The author's other keys stay as they are. */
export function prepare({
  file,
  frontmatter,
  spelled,
}: {
  file: string
  frontmatter: Values
  spelled: () => Values
}): Values {
  const values = { ...frontmatter }
  for (const key of Object.keys(values))
    if (OURS.test(key) && [values[key]].flat().some((item) => typeof item === 'number')) values[key] = spelled()[key]
  const { name, dir } = path.parse(file)
  const [, day, words] = DATED_NAME.exec(name.toLowerCase() === 'index' ? path.basename(dir) : name) ?? []
  const supply = (key: string, value: string | undefined): void => {
    if (value) values[Object.keys(values).find((written) => written.toLowerCase() === key) ?? key] ??= value
  }
  if (!otherDate(values)) supply('date', day)
  supply(
    'title',
    words?.replace(/[-_]+/g, ' ').replace(/^./u, (first) => first.toUpperCase()),
  )
  return values
}

/** The key that states the date, where it is not `date`. Jekyll's `published` may also be true or false. */
export function otherDate(values: unknown): unknown {
  const [published] = wordsOf(valueIn(values, 'published'))
  return (
    valueIn(values, 'pubdate', 'publishdate') ?? (published && 'day' in readDate(published) ? published : undefined)
  )
}

/** It reads the values as written too, so that a draft need not be complete. */
export function isHidden(file: string, frontmatter: unknown): boolean {
  const says = (key: string, answer: RegExp): boolean => answer.test(String(valueIn(frontmatter, key)).trim())
  return (
    path.relative(site.contentFolder, file).split(path.sep).includes('_drafts') ||
    says('draft', /^(?:true|yes|on|y|1|enabled)$/i) ||
    says('published', /^(?:false|no|off|n|0)$/i)
  )
}

/** Hugo's `_index.md` and `_index.fr.md` describe a section. */
export function isSection(file: string): boolean {
  return /^_index\./i.test(path.basename(file))
}
