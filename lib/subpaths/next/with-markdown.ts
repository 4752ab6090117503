import path from 'node:path'
import { aString, listOf, objectOf } from '../../shared/config/validate.ts'
import type { NextSettings } from './next-settings.ts'
import { withReload } from './reload.ts'

/** The options of `withMarkdown`. */
export interface WithMarkdownOptions {
  /**
   * The folders that pages are read from, from the working folder. Name those that a fence's `file=` reads too.
   * @default ['content']
   */
  folders?: string[]
}

const optionsRule = objectOf<WithMarkdownOptions>({ folders: listOf(aString) })

/**
 * Wraps a Next config, be it an object or a function. Saving a file in the folders updates the open page, they are
 * traced into a server's output, and Next's `basePath` is on each address once.
 */
export function withMarkdown<Config extends object>(config: Config, options: WithMarkdownOptions = {}): Config {
  const folders = foldersOf(options)

  function extended(given: object): object {
    if (given instanceof Promise) return given.then(extended)
    const settings = withTraces(withBasePath(given), folders)
    return process.env.NODE_ENV === 'development' ? withReload(settings, folders) : settings
  }

  if (typeof config !== 'function') return extended(config) as Config
  return ((...given: unknown[]) => extended(Reflect.apply(config, undefined, given))) as Config
}

/** The folders as absolute paths. */
function foldersOf(options: WithMarkdownOptions): string[] {
  try {
    optionsRule(options, '')
  } catch (error) {
    throw new TypeError((error as Error).message.replace('createMarkdown', 'withMarkdown'))
  }
  const { folders = ['content'] } = options
  // What Next writes would count as a save, without end.
  const holder = folders.find((folder) => !path.relative(folder, process.cwd()).startsWith('..'))
  if (holder !== undefined)
    throw new TypeError(`withMarkdown: "${holder}" holds the whole app. Name the folders that have its content.`)
  return folders.map((folder) => path.resolve(folder))
}

function withBasePath(settings: NextSettings): NextSettings {
  return { ...settings, env: { ...settings.env, MDWC_BASE_PATH: settings.basePath ?? '' } }
}

function withTraces(settings: NextSettings, folders: string[]): NextSettings {
  if (settings.output === 'export') return settings
  const includes = settings.outputFileTracingIncludes
  const everyRoute = [...(includes?.['/**'] ?? []), ...folders.map(globOf)]
  return { ...settings, outputFileTracingIncludes: { ...includes, '/**': everyRoute } }
}

/** The pattern for all files in a folder. The brackets of a name such as `app/(docs)` are escaped. */
function globOf(folder: string): string {
  const name = path.relative(process.cwd(), folder).split(path.sep).join('/')
  return `./${name.replace(/[()[\]{}*?]/g, '\\$&')}/**/*`
}
