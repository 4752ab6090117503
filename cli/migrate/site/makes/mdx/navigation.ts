// The sidebars that stand in one file: Starlight's in Astro's config, and Mintlify's in `docs.json`.

import path from 'node:path'
import { isExternal } from '../../about.ts'
import type { Page } from '../../page.ts'
import type { Settings } from '../../settings/settings.ts'
import type { SidebarItem } from '../../sidebar.ts'
import type { MetaFiles } from './meta.ts'

/** The keys under which either tool nests entries. */
const LISTS = ['items', 'pages', 'groups', 'tabs', 'anchors', 'dropdowns']
const LABELS = ['label', 'group', 'tab', 'anchor', 'dropdown']

export function listedIn(
  holder: Settings,
  key: string,
  site: { root: string; locale: string; pages: Page[]; folders: MetaFiles },
): SidebarItem[] {
  function targetOf(link: string | undefined): Pick<SidebarItem, 'page' | 'href'> {
    if (link === undefined || isExternal(link)) return { href: link }
    const slug = link.replace(/^\/|\/$/g, '').replace(/(?:^|\/)index$/, '')
    const page = site.pages.find((each) => each.slug === [site.locale, slug].filter(Boolean).join('/'))
    return page ? { page } : { href: `/${slug}` }
  }

  return holder.list(key).flatMap((entry): SidebarItem | SidebarItem[] => {
    if (typeof entry === 'string') return targetOf(entry)
    const item = holder.within(entry, key)
    const label = LABELS.map((name) => item.string(name)).find(Boolean)
    const directory = item.section('autogenerate').string('directory')
    const items =
      directory === undefined
        ? LISTS.flatMap((name) => listedIn(item, name, site))
        : site.folders.itemsIn(path.join(site.root, site.locale, directory))
    if (!items.length) return { label, ...targetOf(item.string('slug') ?? item.string('link') ?? item.string('href')) }
    return label ? { label, items, open: !item.boolean('collapsed') } : items
  })
}
