import { Cache } from '../shared/cache/cache.ts'
import type { Settings } from '../shared/config/settings.ts'
import { keptHtml } from '../shared/safety/kept-html.ts'
import { Sanitizer } from '../shared/safety/sanitizer.ts'
import type { Engine, Syntax } from '../stages/2-parse/read-flat.ts'
import { type Plugins, setUpPlugins } from '../stages/plugins/plugins.ts'
import { Languages } from './languages.ts'

/** What is set up once for a config. The cache is its own, so configs never mix. */
export interface Setup {
  settings: Settings
  syntax: Syntax
  plugins: Plugins
  sanitizer: Sanitizer
  cache: Cache | undefined
  languages: Languages
}

export function createSetup(settings: Settings): Setup {
  const plugins = setUpPlugins(settings)
  const sanitizer = new Sanitizer(settings.sanitize)
  return {
    settings,
    syntax: {
      ...settings,
      ...plugins.syntax,
      singleTilde: settings.singleTilde && plugins.syntax.singleTilde,
      hasLogic: !!settings.logic,
      knownHtml: settings.unknownTags === 'text' ? keptHtml(settings.html, sanitizer) : undefined,
      engine: settings.engine as Engine | undefined,
    },
    plugins,
    sanitizer,
    languages: new Languages(),
    cache: settings.cacheBytes ? new Cache(settings.cacheBytes) : undefined,
  }
}
