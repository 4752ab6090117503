import path from 'node:path'
import { slug as githubSlug } from 'github-slugger'
import { asBase, placeOnTheWeb } from '../../about.ts'
import { isFolder, isInside, nameIn, shown } from '../../files.ts'
import { matcherOf } from '../../globs.ts'
import type { About, Make, Role } from '../../make.ts'
import { Settings } from '../../settings/settings.ts'
import type { Survey } from '../../survey.ts'
import { convertPage } from './convert.ts'
import { Names } from './names.ts'
import { readMarkdownPlugins, readPlugins } from './plugins.ts'
import { Sidebars } from './sidebar.ts'
import { servedVersion } from './versions.ts'

/** The keys that change no page and no address, in each part of the config. */
const HARMLESS = {
  site: `favicon organizationName projectName deploymentBranch githubHost githubPort onBrokenLinks onBrokenAnchors
    onBrokenMarkdownLinks onDuplicateRoutes baseUrlIssueBanner future storage titleDelimiter webpack customFields`,
  docs: `id showLastUpdateAuthor showLastUpdateTime breadcrumbs editCurrentVersion editLocalizedFiles onInlineTags
    includeCurrentVersion disableVersioning`,
  markdown: 'hooks mdx1Compat',
  theme: 'colorMode prism algolia image metadata tableOfContents docs',
}

const KNOWN_KEYS = `id title description slug draft unlisted sidebar_label sidebar_position parse_number_prefixes format
  mdx hide_title sidebar_key sidebar_class_name keywords last_update`
const ANY_PAGE = /\.(?:mdx?|[jt]sx?)$/
const DEFAULT_EXCLUDE = ['**/_*.{js,jsx,ts,tsx,md,mdx}', '**/_*/**', '**/*.test.{js,jsx,ts,tsx}', '**/__tests__/**']

export const docusaurus: Make = (survey) => {
  const { leftovers } = survey
  const file = survey.find(/^docusaurus\.config\.\w+$/)
  const home = file ? path.dirname(file) : path.dirname(survey.likelyRoot)
  const config = Settings.inCode(file, leftovers)
  const { docs, redirects } = readPlugins(config)
  const current = {
    root: file ? path.resolve(home, docs.string('path') ?? 'docs') : survey.likelyRoot,
    sidebars: sidebarFileOf(docs, file, survey),
  }
  const version = servedVersion(docs, home, current, leftovers)
  const names = new Names({ readsNumbers: docs.boolean('numberPrefixParser') !== false })
  const isCollapsed = docs.boolean('sidebarCollapsible') !== false && docs.boolean('sidebarCollapsed') !== false
  const markdown = config.section('markdown')
  const format = markdown.string('format') ?? 'mdx'
  const statics = config.strings('staticDirectories') ?? ['static']
  let sidebars: Sidebars | undefined

  const plan: ReturnType<Make> = {
    home,
    root: version.root,
    about: aboutOf(config, survey),
    routeBase: asBase(docs.string('routeBasePath') ?? 'docs') + version.base,
    ending: config.boolean('trailingSlash') ? '/' : '',
    publicFolders: statics.map((name) => path.resolve(home, name)).filter(isFolder),
    roleOf: rolesOf(docs),
    knowsItsPages: config.isKnown('presets') && docs.isKnown('include') && docs.isKnown('exclude'),
    slugOf: (page) => names.slugOf(page),
    sidebar(pages) {
      sidebars = new Sidebars({ root: version.root, pages, names, isCollapsed, leftovers })
      return sidebars.read(version.sidebars)
    },
    places: () => (sidebars?.isTreeOfFolders ? sidebars.places : undefined),
    redirects: () => redirects,
    convert: async (page) => convertPage(page, format),
    hasMath: readMarkdownPlugins(docs).hasMath,
    hasEmoji: markdown.boolean('emoji') !== false,
    idRule: { slugOf: (text) => githubSlug(text), separator: '-', keepsEmojiNames: true },
    knownKeys: KNOWN_KEYS,
  }
  if (file) nameOtherParts(home, version.root, survey)
  config.section('themeConfig').nameTheRest(HARMLESS.theme)
  markdown.nameTheRest(HARMLESS.markdown)
  docs.nameTheRest(HARMLESS.docs)
  config.nameTheRest(HARMLESS.site)
  return plan
}

/** Names the blog and the single pages. The classic preset publishes both with no setting. */
function nameOtherParts(home: string, root: string, { files, leftovers }: Survey): void {
  const pagesIn = (folder: string): string[] =>
    files.filter((file) => isInside(folder, file) && !isInside(root, file) && ANY_PAGE.test(file))
  const blog = path.join(home, 'blog')
  if (pagesIn(blog).length) leftovers.add('leftOut', `The blog in ${shown(blog)}`)
  const pages = pagesIn(path.join(home, 'src/pages')).filter((file) => !nameIn(home, file).includes('/_'))
  for (const page of pages) leftovers.add('leftOut', `The page ${shown(page)}`)
}

/** Without a config to say, a file of the usual name is taken. */
function sidebarFileOf(docs: Settings, config: string | undefined, survey: Survey): string | undefined {
  const named = docs.string('sidebarPath')
  if (named && config) return path.resolve(path.dirname(config), named)
  return docs.isThere && docs.isKnown('sidebarPath') ? undefined : survey.find(/^sidebars\.\w+$/)
}

function rolesOf(docs: Settings): (name: string) => Role {
  const isIncluded = matcherOf(docs.strings('include') ?? ['**/*.{md,mdx}'])
  const isExcluded = matcherOf(docs.strings('exclude') ?? DEFAULT_EXCLUDE)
  return (name) => {
    if (!/\.(?:mdx?|mdoc|markdown)$/i.test(name) || (isIncluded(name) && !isExcluded(name))) return 'published'
    return /(?:^|\/)_/.test(name) ? 'partial' : 'left out'
  }
}

function aboutOf(config: Settings, { leftovers }: Survey): About {
  const i18n = config.section('i18n')
  const language = i18n.string('defaultLocale')
  const others = i18n.strings('locales')?.filter((locale) => locale !== language)
  if (others?.length) leftovers.add('leftOut', `The locales ${others.join(', ')}`)
  return {
    title: config.string('title'),
    description: config.string('tagline'),
    origin: placeOnTheWeb(config.string('url')).origin,
    basePath: asBase(config.string('baseUrl')),
    language,
  }
}
