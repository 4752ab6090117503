import { isExternal } from '../../about.ts'
import type { Settings } from '../../settings/settings.ts'
import { pluginName } from '../../settings/values.ts'

/** The plugins and themes that change no page and no address, or whose work the app does. */
const HARMLESS =
  /sass|search|sitemap|gtag|google|analytics|debug|pwa|ideal-image|image-zoom|copy-page|llms|svgr|rsdoctor|theme-classic/

export interface Plugins {
  /** The options of the default instance of the docs plugin. */
  docs: Settings
  redirects: Record<string, string>
}

/** Finds the docs and the redirects among the presets and plugins, and names all others. */
export function readPlugins(config: Settings): Plugins {
  let docs = config.within(undefined, 'docs')
  const redirects: Record<string, string> = {}
  const optionsOf = (entry: unknown): Settings => config.within([entry].flat()[1], pluginName(entry))

  for (const entry of config.list('presets')) {
    if (!/(?:^|[/-])classic\b/.test(pluginName(entry))) {
      config.namePlugin(entry, 'presets')
      continue
    }
    const preset = optionsOf(entry)
    docs = preset.section('docs')
    for (const part of ['blog', 'pages']) if (preset.section(part).isThere) preset.name(part, 'is left out')
    preset.nameTheRest('sitemap gtag googleAnalytics googleTagManager debug svgr')
  }
  for (const key of ['plugins', 'themes']) {
    for (const entry of config.list(key)) {
      const name = pluginName(entry)
      const options = optionsOf(entry)
      if (/content-docs/.test(name) && (options.string('id') ?? 'default') === 'default') docs = options
      else if (/content-docs/.test(name))
        options.name('id', `${options.string('id')}, a further docs folder, is left out`)
      else if (/client-redirects/.test(name)) Object.assign(redirects, redirectsIn(options))
      else if (!HARMLESS.test(name)) config.namePlugin(entry, key)
    }
  }
  return { docs, redirects }
}

function redirectsIn(options: Settings): Record<string, string> {
  const pairs = options.list('redirects').flatMap((entry) => {
    const redirect = options.within(entry, 'redirects')
    const to = redirect.string('to')
    return to && (isExternal(to) || to.startsWith('/'))
      ? (redirect.strings('from') ?? []).map((from) => [from, to])
      : []
  })
  options.nameTheRest('id')
  return Object.fromEntries(pairs)
}

/** Names the remark and rehype plugins of the docs, and tells whether one reads formulas. */
export function readMarkdownPlugins(docs: Settings): { hasMath: boolean } {
  let hasMath = false
  for (const key of [
    'remarkPlugins',
    'rehypePlugins',
    'recmaPlugins',
    'beforeDefaultRemarkPlugins',
    'beforeDefaultRehypePlugins',
  ]) {
    for (const entry of docs.list(key)) {
      hasMath ||= pluginName(entry) === 'remark-math'
      if (!['remark-math', 'rehype-katex', 'remark-gfm'].includes(pluginName(entry))) docs.namePlugin(entry, key)
    }
  }
  return { hasMath }
}
