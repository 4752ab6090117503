// What the makes share whose sites are apps of Next or Astro.

import path from 'node:path'
import { asBase, isExternal, placeOnTheWeb } from './about.ts'
import { isFolder } from './files.ts'
import type { Plan } from './make.ts'
import { Settings } from './settings/settings.ts'
import { Callable } from './settings/values.ts'
import type { Survey } from './survey.ts'

/** Where such apps keep their pages, the likeliest first. */
const ROOTS = ['src/content/docs', 'content/docs', 'content', 'src/content', 'pages', 'src/pages', 'app', 'src/app']
const HARMLESS = `reactStrictMode output images eslint typescript experimental pageExtensions poweredByHeader distDir
  transpilePackages serverExternalPackages turbopack swcMinify trailingSlash adapter`

interface NextSite extends Pick<Plan, 'home' | 'root' | 'about' | 'publicFolders' | 'redirects'> {
  /** Whether the folder is an app, and not its pages alone. */
  isApp: boolean
  config: Settings
}

/** Reads the app's config. Call `nameTheRest` once the make has asked for its own keys. */
export function readNextSite(survey: Survey): NextSite & { nameTheRest(): void } {
  const file = survey.find(/^(?:next|astro)\.config\.\w+$/)
  const home = file ? path.dirname(file) : survey.folder
  const holdsPages = (folder: string): boolean =>
    survey.files.some((each) => each.startsWith(folder + path.sep) && /\.md(?:x|oc)?$/.test(each))
  const root = file && ROOTS.map((name) => path.join(home, name)).find(holdsPages)
  const config = Settings.inCode(file, survey.leftovers)
  const redirects = redirectsOf(config, asBase(config.string('base')))
  return {
    isApp: !!file,
    home,
    root: root || survey.likelyRoot,
    about: {
      origin: placeOnTheWeb(config.string('site')).origin,
      basePath: asBase(config.string('basePath') ?? config.string('base')),
    },
    publicFolders: [path.join(home, 'public')].filter(isFolder),
    redirects: () => redirects,
    config,
    nameTheRest: () => config.nameTheRest(HARMLESS),
  }
}

/** Next's function that returns a list, or Astro's object, whose targets start with its base. One with a pattern is named. */
function redirectsOf(config: Settings, astroBase: string): Record<string, string> {
  const given = config.any('redirects')
  const byPath = config.within(given instanceof Callable ? {} : given, 'redirects')
  const listed =
    given instanceof Callable ? config.within({ redirects: given.call() }, 'redirects').list('redirects') : []
  const pairs = [
    ...byPath.keys().map((from) => [from, byPath.string(from) ?? byPath.section(from).string('destination')]),
    ...listed
      .map((entry) => config.within(entry, 'redirects'))
      .map((each) => [each.string('source'), each.string('destination')]),
  ]
  const isPlain = ([from = '', to = '']: (string | undefined)[]): boolean =>
    /^\/[^:*([]*$/.test(from) && (to.startsWith('/') || isExternal(to))
  for (const pair of pairs) if (!isPlain(pair)) config.name('redirects', `from ${pair[0]}`)
  const withoutBase = (to = ''): string =>
    `${to}/`.startsWith(`${astroBase}/`) ? to.slice(astroBase.length) || '/' : to
  return Object.fromEntries(pairs.filter(isPlain).map(([from, to]) => [from, withoutBase(to)]))
}
