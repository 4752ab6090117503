import { stringify } from 'yaml'
import { count } from '../../terminal.ts'
import { outlineOf } from './converted-text.ts'
import { shown } from './files.ts'
import type { Page } from './page.ts'
import type { Site } from './site.ts'

/** A line of YAML for each key that has a value. */
export function asYaml(values: Record<string, unknown>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`)
    .join('')
}

/** A converted text with keys of its front matter set, or taken out where they are undefined. */
export function withKeys(text: string, keys: Record<string, unknown>): string {
  const { values = {}, end, isLenient } = outlineOf(text).frontmatter
  const changes = Object.fromEntries(Object.entries(keys).filter(([key, value]) => values[key] !== value))
  if (!Object.keys(changes).length) return text
  if (!end) return `---\n${asYaml(changes)}---\n\n${text}`
  const onlyAdds = Object.keys(changes).every((key) => !(key in values))
  // Where it can, the front matter stays as it was typed.
  if (onlyAdds && !isLenient && /^---[ \t]*\n(?!\s*\{)/.test(text))
    return text.replace('\n', () => `\n${asYaml(changes)}`)
  return `---\n${stringify({ ...values, ...changes }, { lineWidth: 0 })}---${text.slice(end).replace(/^(?=[^\n])/, '\n')}`
}

/** Names each key that the make does not know, once for all the pages that have it. */
export function nameUnknownKeys(pages: Page[], { plan, leftovers }: Site): void {
  // A draft key has an effect, which is named with the hidden pages.
  const known = new Set([...plan.knownKeys.split(/\s+/), 'draft'])
  for (const key of new Set(pages.flatMap(({ frontmatter }) => Object.keys(frontmatter)))) {
    const holders = pages.filter(({ frontmatter }) => key in frontmatter)
    if (!known.has(key))
      leftovers.add('key', `${key}, in ${count(holders.length, 'page')} such as ${shown(holders[0]?.file ?? '')}`)
  }
}
