// Sites of plain MDX, such as those of Nextra, Fumadocs, Starlight and Mintlify.

import path from 'node:path'
import { asBase } from '../../about.ts'
import { PAGE_FILE, shown, textOf } from '../../files.ts'
import type { Make, Role } from '../../make.ts'
import { readNextSite } from '../../next-site.ts'
import { readData } from '../../settings/read-data.ts'
import { Settings } from '../../settings/settings.ts'
import type { Survey } from '../../survey.ts'
import { convertPage } from './convert.ts'
import { readFumadocs } from './fumadocs.ts'
import { META_FILE, MetaFiles } from './meta.ts'
import { listedIn } from './navigation.ts'
import { localesOf, slugInAstro, starlightIn } from './starlight.ts'

const MAY_NAME_MATH = /^(?:package\.json|(?:next|astro|source)\.config\.\w+)$/

export const mdx: Make = (survey) => {
  const { leftovers } = survey
  const app = readNextSite(survey)
  const { home, config } = app
  const fumadocs = readFumadocs(home, leftovers)
  const root = fumadocs.root || app.root
  const nextra = config.section('nextra')
  const starlight = starlightIn(config)
  const locales = localesOf(starlight, leftovers)
  const mintlify = mintlifyIn(survey)
  const hasMetaFiles = survey.files.some((file) => META_FILE.test(path.basename(file)))
  const named = (key: string): string | undefined => starlight.string(key) ?? mintlify.string(key)
  const isAppRouter = app.isApp && path.basename(root) === 'app'
  const indexNames = app.isApp ? [isAppRouter ? 'page' : 'index'] : ['index', 'page', 'README']

  function roleOf(name: string): Role {
    if (!PAGE_FILE.test(name)) return 'published'
    if (locales.others.some((locale) => name.startsWith(`${locale}/`))) return 'left out'
    const isPage = fumadocs.takes(name) && (!isAppRouter || path.parse(name).name === 'page')
    return isPage && !/(?:^|\/)_|^snippets\//.test(name) ? 'published' : 'partial'
  }

  const plan: ReturnType<Make> = {
    home,
    root,
    about: {
      ...app.about,
      title: named('title') ?? named('name'),
      description: named('description'),
      showsDescriptions: !starlight.isThere && !nextra.isThere,
    },
    routeBase: fumadocs.routeBase || asBase(nextra.string('contentDirBasePath')),
    ending: '',
    publicFolders: app.publicFolders,
    roleOf,
    knowsItsPages: fumadocs.knowsItsPages,
    slugOf: ({ name, frontmatter }) =>
      starlight.isThere ? slugInAstro(name, frontmatter.slug) : slugOf(name, indexNames),
    sidebar(pages) {
      const site = { root, locale: locales.own, pages, folders: new MetaFiles(pages, leftovers) }
      const listed = [...listedIn(starlight, 'sidebar', site), ...listedIn(mintlify, 'navigation', site)]
      if (listed.length) return listed
      return hasMetaFiles || starlight.isThere ? site.folders.itemsIn(path.join(root, locales.own)) : undefined
    },
    redirects: app.redirects,
    convert: async (page) => convertPage(page),
    hasMath: app.isApp ? namesMath(home, survey) : undefined,
    hasEmoji: false,
    idRule: undefined,
    knownKeys: `title description draft sidebar sidebarTitle icon full ${starlight.isThere ? 'slug' : ''}`,
  }
  starlight.nameTheRest('sidebar logo favicon lastUpdated tableOfContents expressiveCode')
  nextra.nameTheRest('theme themeConfig search latex defaultShowCopyCode staticImage readingTime')
  mintlify.nameTheRest('navigation $schema theme colors logo favicon')
  for (const file of survey.files.filter((each) =>
    /^(?:source\.config|theme\.config|_meta\.global)\./.test(path.basename(each)),
  ))
    leftovers.add('setting', `All of ${shown(file)}`)
  app.nameTheRest()
  return plan
}

/** A folder in parentheses is in no route. A file with the name of an index stands for its folder. */
function slugOf(name: string, indexNames: string[]): string {
  const segments = name.replace(PAGE_FILE, '').split('/')
  const last = segments.pop() ?? ''
  const folders = segments.filter((segment) => !/^\(.*\)$/.test(segment))
  return (indexNames.includes(last) ? folders : [...folders, last]).join('/')
}

function mintlifyIn(survey: Survey): Settings {
  const file = survey.find(/^(?:docs|mint)\.json$/)
  return new Settings(file && readData(file), file ?? '', survey.leftovers)
}

function namesMath(home: string, { files }: Survey): boolean {
  const configs = files.filter((file) => path.dirname(file) === home && MAY_NAME_MATH.test(path.basename(file)))
  return configs.some((file) => /remark-math|\blatex:\s*(?!false)\S/.test(textOf(file)))
}
