import path from 'node:path'
import type { Page } from './page.ts'

/** An entry of a sidebar: a page, a link, a group, or with a label alone a heading between others. */
export interface SidebarItem {
  /** A page's is by default its title. */
  label?: string
  page?: Page
  /** An address that is no page's, or with `page` a place in that. */
  href?: string
  items?: SidebarItem[]
  /** Whether a group is open at first. */
  open?: boolean
  /** Whether a group is a sidebar of its own. */
  root?: boolean
  /** For a group that had a page which lists it: that page's slug and text. */
  listing?: { slug: string; description?: string }
  /** Whether it is made of a folder, as opposed to named by the site's owner. */
  isGenerated?: boolean
}

/** A folder as far as it has pages. */
export interface PageFolder {
  path: string
  name: string
  pages: Page[]
  folders: PageFolder[]
}

/** The pages in a folder and below it. */
export function folderOf(folder: string, all: Page[]): PageFolder {
  const below = all.filter(({ file }) => file.startsWith(folder + path.sep))
  const pages = below.filter(({ file }) => path.dirname(file) === folder)
  const deeper = below.filter((page) => !pages.includes(page))
  const names = new Set(deeper.map(({ file }) => path.relative(folder, file).split(path.sep)[0] as string))
  const folders = [...names].map((name) => folderOf(path.join(folder, name), deeper))
  return { path: folder, name: path.basename(folder), pages, folders }
}

/** Several sidebars as one, with a root for each. */
export function asRoots(sidebars: SidebarItem[]): SidebarItem[] {
  const filled = sidebars.filter(({ items }) => items?.length)
  return filled.length > 1 ? filled.map((sidebar) => ({ ...sidebar, root: true })) : (filled[0]?.items ?? [])
}

export function asGenerated(items: SidebarItem[]): SidebarItem[] {
  return items.map((item) => ({ ...item, isGenerated: true }))
}

/** The pages that the site's owner named one by one. */
export function namedPages(items: SidebarItem[]): Page[] {
  const named = items.filter(({ isGenerated }) => !isGenerated)
  return named.flatMap(({ page, items = [] }) => [...(page ? [page] : []), ...namedPages(items)])
}

/** Each item, the groups before their own. */
export function allItems(items: SidebarItem[]): SidebarItem[] {
  return items.flatMap((item) => [item, ...allItems(item.items ?? [])])
}

/** `Getting started` for `getting-started`. A name with a capital keeps its case. */
export function labelFor(name: string): string {
  const words = name.replace(/[-_]/g, ' ')
  return words === words.toLowerCase() ? words.replace(/^./, (first) => first.toUpperCase()) : words
}
