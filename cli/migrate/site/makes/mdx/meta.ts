// The files that order a folder: Fumadocs' `meta.json` and Nextra's `_meta`.

import path from 'node:path'
import { isFile } from '../../files.ts'
import type { Leftovers } from '../../leftovers.ts'
import type { Page } from '../../page.ts'
import { readData } from '../../settings/read-data.ts'
import { Settings } from '../../settings/settings.ts'
import { asGenerated, folderOf, labelFor, type PageFolder, type SidebarItem } from '../../sidebar.ts'

export const META_FILE = /^(?:meta\.json|_meta\.(?:json|[jt]sx?))$/
const META_FILES = ['meta.json', ...['json', 'js', 'ts', 'jsx', 'tsx'].map((ending) => `_meta.${ending}`)]
/** `---Label---` or `---[Icon]Label---` */
const SEPARATOR = /^---(?:\[\w+\])?(.*?)-*$/
/** `[Label](address)`, `[Icon][Label](address)` or `external:[Label](address)` */
const LINK = /^(?:external:)?(?:\[\w+\](?=\[))?\[(.+)\]\((.+)\)$/

function isIndex({ file, slug }: Page): boolean {
  const { name } = path.parse(file)
  return /^(?:index|page|README)$/.test(name) && path.posix.basename(slug).toLowerCase() !== name.toLowerCase()
}

/** The sidebar of a folder of pages. */
export class MetaFiles {
  readonly #pages: Page[]
  readonly #leftovers: Leftovers

  constructor(pages: Page[], leftovers: Leftovers) {
    this.#pages = pages
    this.#leftovers = leftovers
  }

  itemsIn(folder: string): SidebarItem[] {
    return asGenerated(this.#group(folderOf(folder, this.#pages), { isRoot: true }).items ?? [])
  }

  #group(folder: PageFolder, { isRoot = false } = {}): SidebarItem {
    const file = META_FILES.map((name) => path.join(folder.path, name)).find(isFile)
    const meta = file?.endsWith('.json')
      ? new Settings(readData(file), file, this.#leftovers)
      : Settings.inCode(file, this.#leftovers)
    const isList =
      path.basename(file ?? '') === 'meta.json' && (Array.isArray(meta.any('pages')) || !!meta.string('title'))
    const listed = isList ? meta.strings('pages') : meta.keys()
    const index = folder.pages.find(isIndex)
    const isIndexListed = listed?.some((name) => name.replace(/^\.\//, '') === path.parse(index?.file ?? '').name)
    const page = isRoot || isIndexListed ? undefined : index
    const entries = this.#entriesOf(folder, page)
    const label =
      (isList && meta.string('title')) || (page ? undefined : labelFor(folder.name.replace(/^\((.*)\)$/, '$1')))
    if (!isList) return { label, page, items: this.#byKeys(meta, entries) }
    const items = this.#byList(listed ?? ['...'], entries, folder)
    const group = { label, page, items, open: meta.boolean('defaultOpen'), root: meta.boolean('root') }
    meta.nameTheRest('title $schema icon description')
    return group
  }

  /** A folder's pages and folders by their names: the index first, then by `sidebar.order` and by name. */
  #entriesOf({ pages, folders }: PageFolder, leftOut: Page | undefined): Map<string, SidebarItem> {
    const entries = new Map<string, SidebarItem>()
    for (const folder of folders) entries.set(folder.name, this.#group(folder))
    for (const page of pages.filter((each) => each !== leftOut)) {
      const { name } = path.parse(page.file)
      const { label, hidden } = Object(page.frontmatter.sidebar)
      // A page beside a folder of its name stands for that.
      if (!hidden) entries.set(name, { ...entries.get(name), page, label: page.frontmatter.sidebarTitle ?? label })
    }
    const rank = ({ page, items }: SidebarItem): number =>
      page && !items && isIndex(page) ? -Infinity : (Object(page?.frontmatter.sidebar).order ?? Number.MAX_VALUE)
    return new Map(
      [...entries].sort(
        ([a, one], [b, other]) => rank(one) - rank(other) || a.localeCompare(b, 'en', { numeric: true }),
      ),
    )
  }

  /** Fumadocs shows what `pages` lists. `...` stands for all that it does not name, and `!a` names one to leave out. */
  #byList(names: string[], entries: Map<string, SidebarItem>, folder: PageFolder): SidebarItem[] {
    const bare = (name: string): string => name.replace(/^(?:!|\.\.\.)?(?:\.\/)?/, '')
    const named = new Set(names.map(bare))
    const rest = [...entries].filter(([name]) => !named.has(name)).map(([, item]) => item)
    return names.flatMap((name): SidebarItem | SidebarItem[] => {
      if (name === '...' || name === 'z...a') return name === '...' ? rest : rest.toReversed()
      if (name.startsWith('!')) return []
      if (name.startsWith('---')) return { label: SEPARATOR.exec(name)?.[1]?.trim() ?? '' }
      const [, label, href] = LINK.exec(name) ?? []
      if (href) return { label, href }
      const item = entries.get(bare(name)) ?? this.#elsewhere(path.join(folder.path, bare(name)))
      if (!item) this.#leftovers.add('sidebar', `${name} in ${folder.name}/meta.json, which is no page or folder`)
      return name.startsWith('...') && item?.items
        ? [...(item.page ? [{ page: item.page }] : []), ...item.items]
        : (item ?? [])
    })
  }

  #elsewhere(target: string): SidebarItem | undefined {
    const page = this.#pages.find(({ file }) => path.join(path.dirname(file), path.parse(file).name) === target)
    const folder = folderOf(target, this.#pages)
    if (page) return { page }
    return folder.pages.length || folder.folders.length ? this.#group(folder) : undefined
  }

  /** Nextra shows the entries that have a key, and then the others. */
  #byKeys(meta: Settings, entries: Map<string, SidebarItem>): SidebarItem[] {
    const names = new Set([...meta.keys().filter((name) => name !== '*'), ...entries.keys()])
    return [...names].flatMap((name): SidebarItem | SidebarItem[] => {
      const isText = typeof meta.any(name) === 'string'
      const entry = meta.within(isText ? { title: meta.any(name) } : meta.any(name), name)
      const label = entry.string('title')
      const item = entries.get(name)
      if (entry.string('display') === 'hidden') return []
      if (item)
        return entry.string('display') === 'children' ? (item.items ?? item) : { ...item, label: label || item.label }
      const href = entry.string('href')
      if (href || entry.string('type') === 'separator') return { label: label ?? '', href }
      this.#leftovers.add('sidebar', `${name} in a _meta file, which is no page or folder`)
      return []
    })
  }
}
