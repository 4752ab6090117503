import path from 'node:path'
import { isExternal } from '../../about.ts'
import type { Leftovers } from '../../leftovers.ts'
import type { Page } from '../../page.ts'
import { isRecord } from '../../settings/values.ts'
import { asGenerated, folderOf, labelFor, type PageFolder, type SidebarItem } from '../../sidebar.ts'

interface Nav {
  root: string
  pages: Page[]
  /** Whether a section's first page stands for it, if that is an index. */
  hasSectionPages: boolean
  leftovers: Leftovers
}

const isIndex = ({ file }: Page): boolean => /^(?:index|README)$/.test(path.parse(file).name)

/** The sidebar that `nav` lists. With none, it is made of the folders. */
export function sidebarOf(nav: unknown, { root, pages, hasSectionPages, leftovers }: Nav): SidebarItem[] {
  const byFile = new Map(pages.map((page) => [page.file, page]))

  function itemsOf(entry: unknown, label?: string): SidebarItem[] {
    if (isRecord(entry)) return Object.entries(entry).flatMap(([key, value]) => itemsOf(value, key))
    if (Array.isArray(entry)) {
      const items = entry.flatMap((each) => itemsOf(each))
      return label === undefined ? items : [section(label, items)]
    }
    const target = String(entry)
    const page = byFile.get(path.join(root, target))
    if (page) return [{ label: label || undefined, page }]
    if (isExternal(target) || target.startsWith('/')) return [{ label: label ?? target, href: target }]
    const inFolder = ofFolder(folderOf(path.resolve(root, target), pages))
    if (inFolder.length) return [section(label ?? labelFor(path.basename(target)), inFolder)]
    leftovers.add('sidebar', `${target}, which is no page of the source`)
    return []
  }

  function section(label: string, items: SidebarItem[]): SidebarItem {
    const [first, ...rest] = items
    const standsForIt = hasSectionPages && first?.page && !first.items && isIndex(first.page)
    // A section with an empty label takes its page's title.
    return standsForIt ? { label: label || undefined, page: first.page, items: rest } : { label, items }
  }

  /** The index comes first, and folders last. */
  function ofFolder(folder: PageFolder): SidebarItem[] {
    const own = folder.pages.toSorted((a, b) => Number(isIndex(b)) - Number(isIndex(a)))
    return asGenerated([
      ...own.map((page) => ({ page })),
      ...folder.folders.map((each) => section(labelFor(each.name), ofFolder(each))),
    ])
  }

  return nav ? itemsOf(nav) : ofFolder(folderOf(root, pages))
}
