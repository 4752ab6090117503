import path from 'node:path'
import { asBase, placeOnTheWeb } from '../../about.ts'
import { isFile, isFolder, PAGE_FILE, shown } from '../../files.ts'
import { matcherOf } from '../../globs.ts'
import type { Leftovers } from '../../leftovers.ts'
import type { Make, Role } from '../../make.ts'
import { Settings } from '../../settings/settings.ts'
import { idRuleOf, rewriterOf } from './addresses.ts'
import { convertPage } from './convert.ts'
import { sidebarOf } from './sidebar.ts'

/** The keys that change no page and no address, in each part of the config. */
const HARMLESS = {
  site: `outDir assetsDir cacheDir appearance lastUpdated ignoreDeadLinks metaChunk mpa useWebFonts buildConcurrency
    shouldPreload router scrollOffset titleTemplate pwa`,
  markdown: 'theme languages cache image codeCopyButtonTitle toc headers externalLinks shikiSetup',
  theme: `logo siteTitle search algolia outline outlineTitle aside lastUpdated lastUpdatedText docFooter externalLinkIcon
    darkModeSwitchLabel lightModeSwitchTitle darkModeSwitchTitle sidebarMenuLabel returnToTopLabel langMenuLabel
    skipToContentLabel i18nRouting notFound`,
}

const KNOWN_KEYS = 'title titleTemplate description outline aside lastUpdated editLink footer navbar hero features'
const CONFIG_FILES = ['config', 'config/index'].flatMap((name) =>
  ['js', 'ts', 'mjs', 'mts'].map((ending) => `${name}.${ending}`),
)

const configIn = (folder: string): string | undefined =>
  CONFIG_FILES.map((name) => path.join(folder, name)).find(isFile)

export const vitepress: Make = (survey) => {
  const { leftovers } = survey
  const own = survey.find(/^\.vitepress$/)
  const home = own ? path.dirname(own) : survey.likelyRoot
  const config = Settings.inCode(own && configIn(own), leftovers)
  const root = path.resolve(home, config.string('srcDir') ?? '.')
  const locales = config.section('locales')
  const otherLocales = locales.keys().filter((name) => name !== 'root' && locales.keys().includes('root'))
  if (otherLocales.length) leftovers.add('leftOut', `The locales ${otherLocales.join(', ')}`)
  if (own && isFolder(path.join(own, 'theme')))
    leftovers.add('leftOut', `${shown(path.join(own, 'theme'))}: the theme and its styles`)
  // A config beside the pages comes before that of the root locale, and that before the site's.
  const beside = Settings.inCode(own && configIn(root), leftovers)
  const layers = [beside, locales.section('root'), config]
  const stated = (key: string): string | undefined => layers.map((layer) => layer.string(key)).find(Boolean)
  const themes = layers.map((layer) => layer.section('themeConfig'))
  const markdown = config.section('markdown')
  const rewritten = rewriterOf(config)

  const plan: ReturnType<Make> = {
    home,
    root,
    about: {
      title: stated('title'),
      description: stated('description'),
      language: stated('lang'),
      origin: placeOnTheWeb(config.section('sitemap').string('hostname')).origin,
      basePath: asBase(config.string('base')),
    },
    routeBase: '',
    // With cleanUrls too, the host has these files.
    ending: '.html',
    publicFolders: [path.join(root, 'public')].filter(isFolder),
    roleOf: rolesOf([...(config.strings('srcExclude') ?? []), ...otherLocales], leftovers),
    knowsItsPages: config.isKnown('srcExclude'),
    slugOf: ({ name }) =>
      rewritten(name)
        .replace(PAGE_FILE, '')
        .replace(/(?:^|\/)index$/, ''),
    sidebar(pages) {
      const theme = themes.find((each) => each.any('sidebar'))
      return theme && sidebarOf(theme, pages)
    },
    convert: async (page) => convertPage(page),
    hasMath: !!markdown.any('math'),
    hasEmoji: markdown.any('emoji') !== false,
    idRule: idRuleOf(markdown),
    knownKeys: KNOWN_KEYS,
  }
  for (const theme of themes) theme.nameTheRest(`sidebar ${HARMLESS.theme}`)
  markdown.nameTheRest(HARMLESS.markdown)
  for (const layer of layers) layer.nameTheRest(`cleanUrls label link ${HARMLESS.site}`)
  return plan
}

function rolesOf(excluded: string[], leftovers: Leftovers): (name: string) => Role {
  const isExcluded = matcherOf([...excluded, '**/dist', 'public'])
  return (name) => {
    if (!PAGE_FILE.test(name)) return 'published'
    if (!name.endsWith('.md') || isExcluded(name)) return 'left out'
    if (!/\[\w+\]/.test(name)) return 'published'
    leftovers.add('leftOut', `${name}, whose pages are made by code`)
    return 'left out'
  }
}
