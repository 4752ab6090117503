// Under `--out`, the sidebar's order goes into each page's front matter, where `tree()` reads it.

import path from 'node:path'
import { FOLDER_PAGES } from '../../../lib/tooling/index.ts'
import { isInside, nameIn, PAGE_FILE, shown } from './files.ts'
import { asYaml } from './frontmatter.ts'
import type { Place } from './make.ts'
import type { Page } from './page.ts'
import { allItems, type SidebarItem } from './sidebar.ts'
import type { Site } from './site.ts'

const isFolderPage = (file: string): boolean => FOLDER_PAGES.includes(path.parse(file).name)

/** Numbers the pages as a sidebar lists them. A folder stands where its first page does, under its group's label. */
export function placesIn(sidebar: SidebarItem[], root: string): Map<string, Place> {
  const places = new Map<string, Place>()
  const filesOf = (items: SidebarItem[]): string[] => allItems(items).flatMap(({ page }) => page?.file ?? [])
  for (const { page, label } of allItems(sidebar))
    if (page && !places.has(page.file)) places.set(page.file, { order: places.size + 1, title: label })
  // An outer group comes last, so its label wins.
  for (const group of allItems(sidebar).toReversed()) {
    const files = group.items ? filesOf([group]) : []
    const folder = path.dirname(files[0] ?? '')
    if (files.length && files.every((file) => isInside(folder, file))) places.set(folder, { title: group.label })
  }
  for (const file of filesOf(sidebar)) {
    for (let folder = path.dirname(file); folder.length > root.length; folder = path.dirname(folder))
      places.set(folder, { order: places.get(file)?.order, ...places.get(folder) })
  }
  return places
}

/** A page's place: its folder's if it stands for that, or else what the site's data or its own front matter says. */
export function placeOf({ file, frontmatter, site }: Page, places: Map<string, Place>): Place {
  const folder = path.dirname(file)
  const ofFolder = isFolderPage(file) && folder !== site.root ? places.get(folder) : undefined
  const own = places.get(file)
  return {
    order: ofFolder?.order ?? own?.order ?? frontmatter.sidebar_position ?? Object(frontmatter.sidebar).order,
    title: ofFolder?.title ?? own?.title ?? (frontmatter.sidebar_label as string | undefined),
  }
}

/** A page for each folder that has a place and no page to hold it, by the path that it would have had. It lists the folder. */
export function folderPages(site: Site, pages: Page[], places: Map<string, Place>): Map<string, string> {
  const made = new Map<string, string>()
  for (const [folder, { order, title = path.basename(folder) }] of places) {
    const below = pages.filter(({ file }) => file !== folder && isInside(folder, file))
    const hasOwnPage = below.some(({ file }) => path.dirname(file) === folder && isFolderPage(file))
    if (folder === site.root || !below.length || hasOwnPage) continue
    const namesakes = [folder, path.join(folder, path.basename(folder))]
    if (pages.some(({ file }) => namesakes.includes(file.replace(PAGE_FILE, '')))) {
      const advice = 'Rename that index.md to give the folder its place.'
      site.leftovers.add('sidebar', `${shown(folder)} has its page under another name. ${advice}`)
      continue
    }
    const orderOf = (page: Page): number => placeOf(page, places).order ?? Number.MAX_VALUE
    const links = below
      .filter(({ file }) => path.dirname(isFolderPage(file) ? path.dirname(file) : file) === folder)
      .sort((a, b) => orderOf(a) - orderOf(b))
      .map((page) => `- [${titleOf(page)}](<${nameIn(folder, page.file).replace(PAGE_FILE, '.md')}>)\n`)
    made.set(path.join(folder, 'index.md'), `---\n${asYaml({ title, order })}---\n\n# ${title}\n\n${links.join('')}`)
  }
  return made
}

/** A page's title as the text of a link. */
export function titleOf({ frontmatter, lines, file }: Page): string {
  const title = frontmatter.title ?? /^# ([^{<\n]+)/m.exec(lines.text)?.[1] ?? path.parse(file).name
  return String(title)
    .trim()
    .replace(/[[\]<]/g, '\\$&')
}
