// Sites of plain MDX, such as those of Nextra, Fumadocs, Starlight and Mintlify.

import path from 'node:path'
import { asBase } from '../../about.ts'
import { isFile, PAGE_FILE, shown, textOf } from '../../files.ts'
import type { Make } from '../../make.ts'
import { readNextSite } from '../../next-site.ts'
import { readCode } from '../../settings/read-code.ts'
import { readData } from '../../settings/read-data.ts'
import { Settings } from '../../settings/settings.ts'
import { pluginName, Unread } from '../../settings/values.ts'
import type { Survey } from '../../survey.ts'
import { convertPage } from './convert.ts'
import { META_FILE, MetaFiles } from './meta.ts'
import { listedIn } from './navigation.ts'

/** The files in which Fumadocs is told where its pages are served. */
const SOURCE_FILES = ['lib/source.ts', 'src/lib/source.ts', 'app/source.ts', 'lib/source.tsx']
const MAY_NAME_MATH = /^(?:package\.json|(?:next|astro|source)\.config\.\w+)$/

export const mdx: Make = (survey) => {
  const { leftovers } = survey
  const app = readNextSite(survey)
  const { home, root, config } = app
  const starlight = starlightIn(config)
  const mintlify = mintlifyIn(survey)
  const hasMetaFiles = survey.files.some((file) => META_FILE.test(path.basename(file)))
  const named = (key: string): string | undefined => starlight.string(key) ?? mintlify.string(key)

  const plan: ReturnType<Make> = {
    home,
    root,
    about: { ...app.about, title: named('title') ?? named('name'), description: named('description') },
    routeBase: fumadocsBaseIn(home, survey),
    ending: '',
    publicFolders: app.publicFolders,
    roleOf: (name) => (PAGE_FILE.test(name) && /(?:^|\/)_|^snippets\//.test(name) ? 'partial' : 'published'),
    knowsItsPages: true,
    slugOf: ({ name, frontmatter: { slug } }) =>
      starlight.isThere && typeof slug === 'string' ? asBase(slug).slice(1) : slugOf(name),
    sidebar(pages) {
      const site = { root, pages, folders: new MetaFiles(pages, leftovers) }
      const listed = [...listedIn(starlight, 'sidebar', site), ...listedIn(mintlify, 'navigation', site)]
      if (listed.length) return listed
      return hasMetaFiles || starlight.isThere ? site.folders.itemsIn(root) : undefined
    },
    redirects: app.redirects,
    convert: async (page) => convertPage(page),
    hasMath: app.isApp ? namesMath(home, survey) : undefined,
    hasEmoji: false,
    idRule: undefined,
    knownKeys: 'title description draft sidebar sidebarTitle icon full',
  }
  starlight.nameTheRest('sidebar logo favicon lastUpdated tableOfContents expressiveCode')
  mintlify.nameTheRest('navigation $schema theme colors logo favicon')
  for (const file of survey.files.filter((each) =>
    /^(?:source\.config|theme\.config|_meta\.global)\./.test(path.basename(each)),
  ))
    leftovers.add('setting', `All of ${shown(file)}`)
  app.nameTheRest()
  return plan
}

/** A folder in parentheses is in no route. */
function slugOf(name: string): string {
  const segments = name.replace(PAGE_FILE, '').split('/')
  const inRoute = segments.filter((segment, index) => index === segments.length - 1 || !/^\(.*\)$/.test(segment))
  return inRoute.join('/').replace(/(?:^|\/)(?:index|page|README)$/, '')
}

function starlightIn(config: Settings): Settings {
  const all = config.list('integrations')
  const starlight = all.find((entry) => pluginName(entry) === '@astrojs/starlight')
  for (const entry of all) if (entry !== starlight) config.namePlugin(entry, 'integrations')
  return config.within(starlight instanceof Unread ? starlight.args[0] : undefined, 'starlight')
}

function mintlifyIn(survey: Survey): Settings {
  const file = survey.find(/^(?:docs|mint)\.json$/)
  return new Settings(file && readData(file), file ?? '', survey.leftovers)
}

function fumadocsBaseIn(home: string, { leftovers }: Survey): string {
  const file = SOURCE_FILES.map((name) => path.join(home, name)).find(isFile)
  const source = file && readCode(file, 'source')
  if (!file || !(source instanceof Unread)) return ''
  const options = new Settings(
    source.args.find((each) => Object(each).baseUrl),
    file,
    leftovers,
  )
  const base = asBase(options.string('baseUrl'))
  options.nameTheRest('source icon')
  return base
}

function namesMath(home: string, { files }: Survey): boolean {
  const configs = files.filter((file) => path.dirname(file) === home && MAY_NAME_MATH.test(path.basename(file)))
  return configs.some((file) => /remark-math|\blatex:\s*(?!false)\S/.test(textOf(file)))
}
