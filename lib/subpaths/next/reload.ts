// Content is read from disk, which no bundler sees. Importing it would put drafts into a bundle. So a loader on one
// empty module of ours depends on the folders, and changes that module whenever a file in them does.

import { createRequire } from 'node:module'
import type { NextSettings } from './next-settings.ts'

/** Adds that loader to Turbopack and to webpack. */
export function withReload(settings: NextSettings, folders: string[]): NextSettings {
  const use = { loader: createRequire(import.meta.url).resolve('#last-save-loader'), options: { folders } }
  const { turbopack, webpack } = settings
  return {
    ...settings,
    turbopack: { ...turbopack, rules: { ...turbopack?.rules, 'mdwc-last-save.*': { loaders: [use] } } },
    webpack(config, context) {
      if (context.isServer) config.module.rules.push({ test: /mdwc-last-save\.[jt]s$/, use })
      return webpack ? webpack(config, context) : config
    },
  }
}
