import path from 'node:path'
import { asBase } from '../../about.ts'
import { isFile } from '../../files.ts'
import { matcherOf } from '../../globs.ts'
import type { Leftovers } from '../../leftovers.ts'
import { readCode } from '../../settings/read-code.ts'
import { Settings } from '../../settings/settings.ts'
import { Unread } from '../../settings/values.ts'

/** The files in which Fumadocs is told where its pages are served. */
const SOURCE_FILES = ['lib/source.ts', 'src/lib/source.ts', 'app/source.ts', 'lib/source.tsx']
const CONFIG_FILES = ['source.config.ts', 'source.config.mjs', 'source.config.js']

interface Fumadocs {
  routeBase: string
  root: string | undefined
  /** Whether a file in the root is among the collection's `files`. */
  takes(name: string): boolean
  knowsItsPages: boolean
}

export function readFumadocs(home: string, leftovers: Leftovers): Fumadocs {
  /** The options of the call that one of these files exports. */
  function optionsOf(names: string[], exported: string, key: string): Settings {
    const file = names.map((name) => path.join(home, name)).find(isFile)
    const call = file && readCode(file, exported)
    const args = call instanceof Unread ? call.args : []
    return new Settings(args.find((each) => Object(each)[key]) ?? args[0], file ?? '', leftovers)
  }
  const loader = optionsOf(SOURCE_FILES, 'source', 'baseUrl')
  const routeBase = asBase(loader.string('baseUrl'))
  loader.nameTheRest('source icon')

  const collection = optionsOf(CONFIG_FILES, 'docs', 'dir')
  const folder = collection.string('dir')
  const docs = collection.section('docs')
  const globs = docs.strings('files') ?? ['**']
  const isIncluded = matcherOf(globs.filter((glob) => !glob.startsWith('!')))
  const isExcluded = matcherOf(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)))
  return {
    routeBase,
    root: folder && path.resolve(home, folder),
    takes: (name) => !docs.isKnown('files') || (isIncluded(name) && !isExcluded(name)),
    knowsItsPages: docs.isKnown('files'),
  }
}
