// `--out` and `--registry`: the pages in a folder that is laid out like the old site, and a config to start from.

import { toDiagnostics } from '../../../lib/tooling/index.ts'
import { savedLike } from '../file.ts'
import { canLoad } from '../imports.ts'
import { type Conversion, type MigrateOptions, save, saveAndReport } from '../results.ts'
import { type StarterCollection, slugAsNamed, starterConfig } from '../starter.ts'
import type { Converted, ConvertedSite } from './convert-site.ts'
import { nameIn, PAGE_FILE, shown } from './files.ts'
import { withKeys } from './frontmatter.ts'
import type { Place } from './make.ts'
import { folderPages, placeOf, placesIn } from './order.ts'
import type { Page } from './page.ts'
import type { Site } from './site.ts'
import { copy } from './write.ts'

export function toFolder(site: Site, converted: ConvertedSite, options: MigrateOptions): number {
  const { pages, partials, sidebar } = converted
  const places = site.plan.places?.() ?? placesIn(sidebar ?? [], site.root)
  const all = pages.map(({ page }) => page)
  const listings = folderPages(
    site,
    all.filter(({ newKeys }) => !newKeys.draft),
    places,
  )
  // What is wrong with a page is said once, although it is a partial too.
  const isOfPage = ({ page }: Converted): boolean => all.some(({ file }) => file === page.file)
  const conversions = [...pages.map((each) => withPlace(each, places)), ...partials.filter((each) => !isOfPage(each))]

  if (options.write) {
    for (const [file, text] of listings) save(site.outputOf(file), text, true)
    for (const { output, text = '' } of partials.filter(isOfPage)) save(output, text, true)
    const others = site.files.filter((file) => !PAGE_FILE.test(file) && site.roleOf(file) !== 'left out')
    for (const file of [...others, ...site.namedFiles]) copy(file, site.keptAt(file))
  }
  nameWhatOnlyAnAppTakes(site, converted, places.size > 0 && !site.plan.places?.())
  const starter = (file: string): string =>
    starterConfig(site.usage, file, collectionOf(site, all, [...listings.keys()]))
  const notes = site.leftovers.groups().map(({ title, texts }) => [`${title}:`, ...texts].join('\n  '))
  return saveAndReport(conversions.map(toConversion), {
    ...options,
    starter,
    notes,
    howToWrite: '--app FOLDER or --out FOLDER',
  })
}

/** The page with the keys that its make set, and those of its place that it lacks. */
function withPlace(converted: Converted, places: Map<string, Place>): Converted {
  const { page, text } = converted
  if (text === undefined || !page.head.values) return converted
  const stated = { ...page.frontmatter, ...page.newKeys }
  const lacking = Object.entries(placeOf(page, places)).filter(([key]) => stated[key] === undefined)
  return { ...converted, text: withKeys(text, { ...page.newKeys, ...Object.fromEntries(lacking) }) }
}

function toConversion({ page, output, text, bytes }: Converted): Conversion {
  const file = shown(page.file)
  const diagnostics = toDiagnostics(page.report.problems, { file, lines: page.lines })
  return { file, output: shown(output), text: text && savedLike(bytes, text), diagnostics }
}

function collectionOf(site: Site, pages: Page[], listings: string[]): StarterCollection {
  const { plan, content, codeFolders } = site
  const nameOf = (file: string): string => nameIn(site.root, file).replace(PAGE_FILE, '')
  const ofListings = listings.map((file) => [
    nameOf(file),
    plan.slugOf({ file, name: nameIn(site.root, file), frontmatter: {} }),
  ])
  const slugs = [...pages.map(({ file, slug }) => [nameOf(file), slug]), ...ofListings] as [string, string][]
  return {
    folder: content,
    codeFolders: codeFolders.size ? [content, ...codeFolders] : [],
    slugs: slugs.filter(([name, slug]) => slug !== slugAsNamed(name)),
    routeBase: plan.routeBase,
    endsInSlash: plan.ending === '/',
    basePath: plan.about.basePath,
  }
}

function nameWhatOnlyAnAppTakes(site: Site, { pages, sidebar, redirects }: ConvertedSite, isListed: boolean): void {
  const { plan, usage, leftovers } = site
  const unlisted = pages.filter(({ page }) => page.frontmatter.unlisted)
  const onlyInApp = [
    sidebar && isListed && 'Groups and labels of the sidebar that are not those of folders and titles',
    Object.keys(redirects).length > 0 && 'The redirects',
    plan.ending === '.html' && 'The addresses that end in .html',
    unlisted.length > 0 && `The key unlisted, as in ${shown(unlisted[0]?.page.file ?? '')}`,
  ]
  for (const what of onlyInApp) if (what) leftovers.add('setting', `${what}, which only --app carries over`)
  for (const folder of plan.publicFolders.filter((each) => each !== site.root))
    leftovers.add('setting', `Move the files of ${shown(folder)} to the public folder of your app.`)
  for (const [name, component] of usage.components) {
    if (component.source && canLoad(component.source.from)) continue
    component.source = undefined
    leftovers.add('component', `<x-${name}>. Put yours in the starter config.`)
  }
}
