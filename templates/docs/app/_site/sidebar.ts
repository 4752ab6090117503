import type * as PageTree from 'fumadocs-core/page-tree'
import type { TreeNode } from 'markdown-with-components/content'
import { docs } from '../../components/registry.ts'
import { site } from '../../site.config.mjs'

/** The pages as Fumadocs wants them, for the sidebar and for previous and next. */
export async function sidebar(): Promise<PageTree.Root> {
  const tree = await docs.tree()
  // Fumadocs keeps a tree for as long as its id stays the same.
  const $id =
    process.env.NODE_ENV === 'development' ? JSON.stringify(tree) : 'docs'
  return { $id, name: site.title, children: tree.map(toNode) }
}

function toNode({ title, route, children }: TreeNode): PageTree.Node {
  const page = route ? toItem(title, route) : undefined
  if (page && !children.length) return page
  return {
    type: 'folder',
    name: title,
    index: page,
    children: children.map(toNode),
  }
}

function toItem(name: string, route: string): PageTree.Item {
  // Fumadocs looks for the open page by its address, with no slash at the end.
  const url = encodeURI(route).replace(/(?<=.)\/$/, '')
  return { type: 'page', name, url }
}
