import path from 'node:path'
import { percentDecoded } from '../../../../../lib/tooling/index.ts'
import { isExternal } from '../../about.ts'
import type { Page } from '../../page.ts'
import type { Settings } from '../../settings/settings.ts'
import { allItems, asRoots, labelFor, namedPages, type SidebarItem } from '../../sidebar.ts'

/** The theme's `sidebar`: a list, or one for each start of a path. */
export function sidebarOf(theme: Settings, pages: Page[]): SidebarItem[] | undefined {
  const byRoute = new Map(pages.map((page) => [page.route, page]))

  function itemsOf(holder: Settings, key: string, outerBase: string): SidebarItem[] {
    return holder.list(key).flatMap((entry) => {
      const item = holder.within(entry, key)
      const base = item.string('base') ?? outerBase
      const items = itemsOf(item, 'items', base)
      const label = item.string('text')?.replace(/<\/?[a-z][^>]*>/g, '')
      const target = targetOf(item.string('link'), base)
      if (!label) return target.page ? { ...target, items: items.length ? items : undefined } : items
      return items.length ? { label, ...target, items, open: !item.boolean('collapsed') } : { label, ...target }
    })
  }

  function targetOf(link: string | undefined, base: string): Pick<SidebarItem, 'page' | 'href'> {
    if (link === undefined || isExternal(link)) return { href: link }
    const whole = path.posix.join('/', base + (base.endsWith('/') ? link.replace(/^\//, '') : link))
    const [, route = '', hash] = /^([^#?]*)[^#]*(#.*)?$/.exec(whole) ?? []
    const index = pages.find(({ name }) => `/${name}` === `${route}index.md`)
    const page = index ?? byRoute.get(percentDecoded(route).replace(/(?:\/index)?(?:\.html|\.md)?\/?$/, '') || '/')
    return page ? { page, href: hash } : { href: whole }
  }

  const isOneList = Array.isArray(theme.any('sidebar'))
  const byPath = theme.within(isOneList ? {} : theme.any('sidebar'), 'sidebar')
  const sidebars = byPath.keys().map((start) => {
    const own = byPath.within(
      Array.isArray(byPath.any(start)) ? { items: byPath.any(start) } : byPath.any(start),
      start,
    )
    return { start, label: labelAt(start, theme), items: itemsOf(own, 'items', own.string('base') ?? '') }
  })
  linkAcrossSidebars(sidebars)
  const items = isOneList ? itemsOf(theme, 'sidebar', '') : asRoots(sidebars)
  return items.length ? items : undefined
}

/**
 * Points an entry at its page's `#top` when the page belongs to another sidebar and is listed there too.
 * A page belongs to the sidebar whose path is the longest start of its route: `/b/c` to `/b/`, not to `/`.
 * Without the fragment, the app would show the page with the first sidebar that lists it.
 */
function linkAcrossSidebars(sidebars: { start: string; items: SidebarItem[] }[]): void {
  const longestFirst = sidebars.toSorted((a, b) => b.start.length - a.start.length)
  for (const sidebar of sidebars) {
    for (const item of allItems(sidebar.items)) {
      const { page, href } = item
      if (!page || href) continue
      const home = longestFirst.find(({ start }) => `${page.route}/`.startsWith(path.posix.join('/', start)))
      const isListedElsewhere = !!home && home !== sidebar && namedPages(home.items).includes(page)
      if (isListedElsewhere) item.href = '#top'
    }
  }
}

/** The name of a path's sidebar: the text of the link to it at the page's top, or else the path's last word. */
function labelAt(start: string, theme: Settings): string {
  const segments = start.split('/').filter(Boolean)
  const links = theme.list('nav').map(Object)
  const link = links.find(
    (each) => typeof each.link === 'string' && `${each.link}/`.startsWith(`/${segments.join('/')}/`),
  )
  return typeof link?.text === 'string' ? link.text : labelFor(segments.at(-1) ?? 'docs')
}
