import { slug as githubSlug } from 'github-slugger'
import { compile, match } from 'path-to-regexp'
import type { IdRule } from '../../make.ts'
import type { Settings } from '../../settings/settings.ts'
import { Callable, isCode, Unread } from '../../settings/values.ts'

/** Gives the path under which a page is published, by `rewrites`. */
export function rewriterOf(config: Settings): (name: string) => string {
  const given = config.any('rewrites')
  if (given instanceof Callable) return (name) => textFrom(given, name, config, 'rewrites') || name
  const rewrites = config.section('rewrites')
  const rules = rewrites.keys().flatMap((from) => {
    const to = rewrites.string(from)
    try {
      const matches = match(from.startsWith('^') ? new RegExp(from) : from)
      return to === undefined ? [] : { matches, fill: compile(`/${to}`, { validate: false }) }
    } catch {
      rewrites.name(from, 'is no pattern')
      return []
    }
  })
  return (name) => {
    for (const { matches, fill } of rules) {
      const found = matches(name)
      if (found) return fill(found.params).slice(1)
    }
    return name
  }
}

/** How headings get their ids: by the site's own `slugify`, as far as that can be read. */
export function idRuleOf(markdown: Settings): IdRule {
  const anchor = markdown.section('anchor')
  const own = anchor.any('slugify')
  anchor.nameTheRest('permalink level tabIndex')
  if (own instanceof Unread && own.from === 'github-slugger')
    return { slugOf: (text) => githubSlug(text), separator: '-' }
  if (own instanceof Unread) anchor.nameCode('markdown.anchor.slugify', own)
  const ownSlug = (text: string): string | undefined =>
    own instanceof Callable ? textFrom(own, text, anchor, 'markdown.anchor.slugify') : undefined
  return { slugOf: (text) => ownSlug(text) ?? usualSlug(text), separator: '-' }
}

/** What a function of the config gives for a text. One that cannot be read is named. */
function textFrom(work: Callable, text: string, settings: Settings, key: string): string | undefined {
  const result = work.call(text)
  if (isCode(result)) settings.nameCode(key, work)
  return typeof result === 'string' ? result : undefined
}

/** VitePress makes a hyphen of each run of punctuation, where GitHub drops it. */
function usualSlug(text: string): string {
  const words = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .split(/[\s!-/:-@[-`{-~“”‘’]+/)
  const slug = words.filter(Boolean).join('-').toLowerCase()
  return /^\d/.test(slug) ? `_${slug}` : slug
}
