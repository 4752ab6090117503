import path from 'node:path'
import ignore from 'ignore'
import { isExternal, placeOnTheWeb } from '../../about.ts'
import { isFile, PAGE_FILE, shown, textOf } from '../../files.ts'
import type { Leftovers } from '../../leftovers.ts'
import type { Make, Role } from '../../make.ts'
import { readData } from '../../settings/read-data.ts'
import { Settings } from '../../settings/settings.ts'
import { isRecord } from '../../settings/values.ts'
import { convertPage } from './convert.ts'
import { idRuleOf, optionsByName, syntaxOf } from './extensions.ts'
import { sidebarOf } from './nav.ts'

/** The keys that change no page and no address, in each part of the config. */
const HARMLESS = {
  site: `site_author site_dir dev_addr strict remote_branch remote_name watch validation not_in_nav repo_name
    google_analytics INHERIT`,
  theme: 'name features palette font logo favicon icon highlightjs hljs_languages color_mode user_color_mode_toggle',
}
/** The plugins that are read below, that change no page and no address, or whose work the app does. */
const KNOWN_PLUGINS =
  'search redirects exclude section-index social minify offline privacy optimize llmstxt typeset'.split(' ')

const slugOf = (name: string): string => name.replace(PAGE_FILE, '').replace(/(?:^|\/)(?:index|README)$/, '')

export const mkdocs: Make = (survey) => {
  const { leftovers } = survey
  const file = survey.find(/^mkdocs\.ya?ml$/)
  const home = path.dirname(file ?? survey.likelyRoot)
  const config = new Settings(file && withInherited(file, leftovers), file ?? '', leftovers)
  const root = file ? path.resolve(home, config.string('docs_dir') ?? 'docs') : survey.likelyRoot
  const plugins = optionsByName(config, 'plugins')
  for (const name of plugins.keys()) if (!KNOWN_PLUGINS.includes(name)) config.namePlugin(name, 'plugins')
  const syntax = syntaxOf(config, plugins, { home, root })
  const theme = config.section('theme')
  const hasSectionPages = theme.list('features').includes('navigation.indexes') || plugins.has('section-index')
  const nav = config.any('nav')
  const ending = config.boolean('use_directory_urls') === false ? '.html' : '/'

  const plan: ReturnType<Make> = {
    home,
    root,
    about: {
      title: config.string('site_name'),
      description: config.string('site_description'),
      language: theme.string('language') ?? theme.string('locale')?.replace('_', '-'),
      ...placeOnTheWeb(config.string('site_url')),
    },
    routeBase: '',
    ending,
    publicFolders: [root],
    roleOf: rolesOf(config, plugins, root, leftovers),
    knowsItsPages: config.isKnown('exclude_docs'),
    slugOf: ({ name }) => slugOf(name),
    sidebar: (pages) => sidebarOf(nav, { root, pages, hasSectionPages, leftovers }),
    places: () => (nav ? undefined : new Map()),
    redirects: () => redirectsOf(plugins.get('redirects'), ending),
    convert: async (page) => convertPage(page, syntax),
    hasMath: syntax.extensions.has('pymdownx.arithmatex'),
    hasEmoji: syntax.extensions.has('pymdownx.emoji'),
    idRule: idRuleOf(file ? textOf(file) : ''),
    knownKeys: 'title description hide',
  }
  theme.nameTheRest(HARMLESS.theme)
  config.nameTheRest(HARMLESS.site)
  return plan
}

/** A config's values over those of the file that its `INHERIT` names. */
function withInherited(file: string, leftovers: Leftovers, seen: string[] = []): unknown {
  const own = readData(file, (name) =>
    leftovers.add('setting', `${shown(file)}: !ENV ${name} was read as it is set now`),
  )
  const parent = isRecord(own) && typeof own.INHERIT === 'string' && path.resolve(path.dirname(file), own.INHERIT)
  if (!parent || seen.includes(parent)) return own
  return isFile(parent)
    ? merged(withInherited(parent, leftovers, [...seen, file]), own)
    : { [`... from INHERIT, since there is no ${shown(parent)}`]: true, ...own }
}

function merged(below: unknown, above: unknown): unknown {
  if (!isRecord(below) || !isRecord(above)) return above
  return {
    ...below,
    ...Object.fromEntries(Object.entries(above).map(([key, value]) => [key, merged(below[key], value)])),
  }
}

function rolesOf(
  config: Settings,
  plugins: Map<string, Settings>,
  root: string,
  leftovers: Leftovers,
): (name: string) => Role {
  const excluded = ignore({ ignorecase: false })
    .add(['.*', '/templates/'])
    .add(config.string('exclude_docs') ?? '')
  const drafts = ignore({ ignorecase: false }).add(config.string('draft_docs') ?? '')
  const exclude = plugins.get('exclude')
  const patterns = [...(exclude?.strings('glob') ?? []).map(fromShellPattern), ...(exclude?.strings('regex') ?? [])]
  const byPlugin = patterns.map((pattern) => new RegExp(`^(?:${pattern})`))
  const blog = plugins.has('blog') ? `${plugins.get('blog')?.string('blog_dir') ?? 'blog'}/` : undefined
  if (blog) leftovers.add('leftOut', `The blog in ${shown(path.join(root, blog))}`)
  return (name) => {
    if (!name) return 'published'
    const isShadowed = /(?:^|\/)README\.md$/.test(name) && isFile(path.join(root, path.dirname(name), 'index.md'))
    const isInBlog = !!blog && name.startsWith(blog)
    if (excluded.ignores(name) || byPlugin.some((pattern) => pattern.test(name)) || isShadowed || isInBlog)
      return 'left out'
    return drafts.ignores(name) ? 'draft' : 'published'
  }
}

/** In Python's patterns for file names, a `*` goes on over slashes. */
function fromShellPattern(pattern: string): string {
  return `${pattern
    .replace(/[.+^${}()|\\]/g, '\\$&')
    .replaceAll('*', '.*')
    .replaceAll('?', '.')
    .replaceAll('[!', '[^')}$`
}

function redirectsOf(plugin: Settings | undefined, ending: string): Record<string, string> {
  const maps = plugin?.section('redirect_maps')
  const routeOf = (name: string): string => path.posix.join('/', slugOf(name), '/')
  const pairs = maps?.keys().map((from) => {
    const to = maps.string(from) ?? ''
    const [name = '', hash] = to.split('#')
    const old = ending === '/' ? routeOf(from) : `/${from.replace(PAGE_FILE, '.html')}`
    return [old, isExternal(to) ? to : routeOf(name) + (hash ? `#${hash}` : '')]
  })
  return Object.fromEntries(pairs ?? [])
}
