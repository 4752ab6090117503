// Content is read from disk, which no bundler sees. Importing it would put drafts into a bundle. So a loader
// depends on the folders, and changes a module of the open page whenever a file in them changes.

import { createRequire } from 'node:module'
import type { NextSettings } from './next-settings.ts'

/** Under Turbopack that module is an empty one of ours, which every render imports. */
const OUR_MODULE = 'mdwc-last-save.*'

/** Under webpack Next sees no change in a package, so it is the app's own `page.tsx` or `layout.tsx`. */
const ROUTE_FILES = { test: /[\\/](?:page|layout)\.(?:\w+\.)?[jt]sx?$/, exclude: /node_modules/, enforce: 'post' }

/** Adds that loader to Turbopack and to webpack. */
export function withReload(settings: NextSettings, folders: string[]): NextSettings {
  const use = { loader: createRequire(import.meta.url).resolve('#last-save-loader'), options: { folders } }
  const { turbopack, webpack } = settings
  return {
    ...settings,
    turbopack: { ...turbopack, rules: { ...turbopack?.rules, [OUR_MODULE]: { loaders: [use] } } },
    webpack(config, context) {
      if (context.isServer) config.module.rules.push({ ...ROUTE_FILES, use })
      return webpack ? webpack(config, context) : config
    },
  }
}
