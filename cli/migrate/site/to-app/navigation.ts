// The app's sidebar.json and redirects.json, and the pages that list a group.

import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { save } from '../../results.ts'
import { isExternal } from '../about.ts'
import type { ConvertedSite } from '../convert-site.ts'
import { isFile, nameIn, relativeAddress } from '../files.ts'
import { asYaml } from '../frontmatter.ts'
import { titleOf } from '../order.ts'
import { allItems, type SidebarItem } from '../sidebar.ts'
import type { Site } from '../site.ts'

export function writeNavigation(site: Site, { pages, sidebar = [], redirects }: ConvertedSite): void {
  const write = (name: string, value: unknown): void =>
    writeFileSync(path.join(site.out, name), `${JSON.stringify(value, null, 2)}\n`)
  const listings = allItems(sidebar).filter(({ listing }) => listing)
  for (const item of listings) save(fileOf(item, site) as string, listingOf(item, site), true)

  const published = pages.filter(({ page }) => !page.newKeys.draft).map(({ page }) => page.route)
  const routes = new Set([...published, ...listings.map(({ listing }) => `${site.plan.routeBase}/${listing?.slug}`)])
  function leadsSomewhere(address: string): boolean {
    const route = address.replace(/[#?].*/, '').replace(/(?<=.)\/$/, '')
    const isStatic = [route, `${route}/index.html`].some((name) => isFile(path.join(site.out, 'public', name)))
    return isExternal(address) || route === '/' || routes.has(route) || route in redirects || isStatic
  }

  function entriesOf(items: SidebarItem[]): object[] {
    return items.flatMap((item) => {
      const { label, open, root } = item
      const file = fileOf(item, site)
      const isDead = !file && !!item.href && !leadsSomewhere(item.href)
      if (isDead) site.leftovers.add('sidebar', `${label ?? item.href}, which led to ${item.href}`)
      if (isDead && !item.items) return []
      const target = { page: file && nameIn(site.content, file), href: isDead ? undefined : item.href }
      return {
        label,
        ...target,
        open: open || undefined,
        root: root || undefined,
        items: item.items && entriesOf(item.items),
      }
    })
  }
  write('sidebar.json', entriesOf(sidebar))

  for (const [from, to] of Object.entries(redirects))
    if (!leadsSomewhere(to))
      site.leftovers.add('link', `The redirect from ${from} leads to ${to}, which did not come over`)
  write('redirects.json', redirects)
}

/** The file in the app that an item leads to. */
function fileOf({ page, listing }: SidebarItem, site: Site): string | undefined {
  if (page) return site.outputOf(page.file)
  return listing && path.join(site.content, site.plan.routeBase, path.posix.join('/', `${listing.slug || 'index'}.md`))
}

function listingOf(group: SidebarItem, site: Site): string {
  const { label, listing, items = [] } = group
  const shownItems = items.filter(({ page }) => !page?.newKeys.draft && !page?.frontmatter.unlisted)
  const lines = shownItems.map((item) => {
    const text = item.label ?? (item.page && titleOf(item.page))
    const file = allItems([item])
      .map((each) => fileOf(each, site))
      .find(Boolean)
    const address = file ? relativeAddress(fileOf(group, site) as string, file) : item.href
    return address ? `- [${text}](<${address}>)\n` : `- ${text}\n`
  })
  const keys = { title: label, description: listing?.description, slug: `${site.plan.routeBase}/${listing?.slug}` }
  return `---\n${asYaml(keys)}---\n\n${lines.join('')}`
}
