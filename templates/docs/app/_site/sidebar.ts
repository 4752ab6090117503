import { existsSync } from 'node:fs'
import type * as PageTree from 'fumadocs-core/page-tree'
import type { TreeNode } from 'markdown-with-components/content'
import { docs } from '../../components/registry.ts'
import stated from '../../sidebar.json'
import { site } from '../../site.config.mjs'
import { listedPages } from './listed.ts'

/** An entry of sidebar.json. The README says what each key does. */
interface Entry {
  label?: string
  page?: string
  href?: string
  items?: Entry[]
  open?: boolean
  root?: boolean
}

interface Page {
  title: string
  route: string
}

/** The pages as Fumadocs wants them, for the sidebar and for previous and next. */
export async function sidebar(): Promise<PageTree.Root> {
  const pages = await listedPages()
  // An entry names a page by its file, and a node of the tree by its route.
  const byName = new Map<string, Page>()
  for (const page of pages) {
    byName.set(page.file.replaceAll('\\', '/').replace('content/', ''), page)
    byName.set(page.route, page)
  }
  const entries = stated.length ? stated : (await docs.tree()).map(toEntry)
  const children = entries.flatMap((entry) => toNodes(entry, byName))
  // Fumadocs keeps a tree for as long as its id stays the same.
  const $id =
    process.env.NODE_ENV === 'development' ? JSON.stringify(children) : 'docs'
  return { $id, name: site.title, children }
}

function toEntry({ title, route, children }: TreeNode): Entry {
  const items = children.length ? children.map(toEntry) : undefined
  return { label: route ? undefined : title, page: route, items }
}

/** An entry whose page is hidden gives no node, and nor does an empty group. */
function toNodes(entry: Entry, pages: Map<string, Page>): PageTree.Node[] {
  const item = toItem(entry, pages)
  const children = entry.items?.flatMap((each) => toNodes(each, pages)) ?? []
  if (children.length) {
    const name = entry.label ?? item?.name ?? '…'
    const { open: defaultOpen, root } = entry
    return [{ type: 'folder', name, index: item, children, defaultOpen, root }]
  }
  if (item) return [item]
  const isHeading = !entry.page && !entry.items
  return isHeading ? [{ type: 'separator', name: entry.label }] : []
}

function toItem(
  { label, page: name, href = '' }: Entry,
  pages: Map<string, Page>,
): PageTree.Item | undefined {
  if (!name) return href ? { type: 'page', name: label, url: href } : undefined
  const page = pages.get(name)
  const isMistyped =
    !page && !name.startsWith('/') && !existsSync(`content/${name}`)
  if (isMistyped) console.warn(`sidebar.json: there is no content/${name}.`)
  if (!page) return undefined
  // Fumadocs looks for the open page by its address, with no slash at the end.
  const url = encodeURI(page.route).replace(/(?<=.)\/$/, '') + href
  return { type: 'page', name: label ?? page.title, url }
}
