import type { Engine, Syntax } from '../2-parse/read-flat.ts'
import { Cache } from '../cache/cache.ts'
import type { Settings } from '../config/settings.ts'
import { type Plugins, setUpPlugins } from '../plugins/plugins.ts'
import { Sanitizer } from '../safety/sanitizer.ts'

/** What is set up once for a config. The cache is its own, so configs never mix. */
export interface Toolkit {
  settings: Settings
  syntax: Syntax
  plugins: Plugins
  sanitizer: Sanitizer
  cache: Cache | undefined
}

export function createToolkit(settings: Settings): Toolkit {
  const plugins = setUpPlugins(settings)
  return {
    settings,
    syntax: {
      ...settings,
      ...plugins.syntax,
      hasLogic: !!settings.logic,
      engine: settings.engine as Engine | undefined,
    },
    plugins,
    sanitizer: new Sanitizer(settings.sanitize),
    cache: settings.cacheBytes ? new Cache(settings.cacheBytes) : undefined,
  }
}
