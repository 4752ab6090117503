import path from 'node:path'
import { slug as slugified } from 'github-slugger'
import { asBase } from '../../about.ts'
import type { Leftovers } from '../../leftovers.ts'
import type { Settings } from '../../settings/settings.ts'
import { pluginName, Unread } from '../../settings/values.ts'

/** Starlight's options in Astro's config. Any other integration is named. */
export function starlightIn(config: Settings): Settings {
  const all = config.list('integrations')
  const starlight = all.find((entry) => pluginName(entry) === '@astrojs/starlight')
  for (const entry of all) if (entry !== starlight) config.namePlugin(entry, 'integrations')
  return config.within(starlight instanceof Unread ? starlight.args[0] : undefined, 'starlight')
}

/** The folder of the default locale, or '', and those of the others, which are named as left out. */
export function localesOf(starlight: Settings, leftovers: Leftovers): { own: string; others: string[] } {
  const own = starlight.string('defaultLocale') ?? 'root'
  const others = starlight
    .section('locales')
    .keys()
    .filter((name) => name !== own && name !== 'root')
  if (others.length) leftovers.add('leftOut', `The locales ${others.join(', ')}`)
  return { own: own === 'root' ? '' : own, others }
}

/** Astro makes a slug of each part of a file's path, unless the page states its own. */
export function slugInAstro(name: string, stated: unknown): string {
  if (typeof stated === 'string') return asBase(stated).slice(1)
  const segments = name.slice(0, -path.extname(name).length).split('/')
  return segments
    .map((segment) => slugified(segment))
    .join('/')
    .replace(/(?:^|\/)index$/, '')
}
