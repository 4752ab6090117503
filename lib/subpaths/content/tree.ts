import path from 'node:path'
import type { FullReadResult } from '../../pipeline/pipeline.ts'
import { isTitle } from '../../pipeline/steps/summarize.ts'
import type { Post } from './folder-index.ts'
import type { TreeNode } from './types.ts'

/** A page or a folder while the tree is built. */
interface Branch {
  name: string
  page?: Post
  children: Map<string, Branch>
}

/** The pages that stand for their folder, the likeliest first. */
export const FOLDER_PAGES = ['index', 'README', 'readme', 'Readme', 'Index']

/** A post's title and place. They are also taken from the front matter as written, since a schema may drop its keys. */
export function titleAndOrderOf(
  name: string,
  { frontmatter, written, heading }: FullReadResult,
): Pick<Post, 'title' | 'order'> {
  const stated = (key: string): unknown[] => [Object(frontmatter)[key], written?.[key]]
  const { dir, name: base } = path.posix.parse(name)
  const fromName = (FOLDER_PAGES.includes(base) && path.posix.basename(dir)) || base
  const order = stated('order').filter(isTitle).map(Number).find(Number.isFinite)
  return { title: String(stated('title').find(isTitle) ?? heading ?? fromName), order }
}

/** The posts by their folders, in the order of a sidebar. */
export function treeOf(posts: Post[]): TreeNode[] {
  const root: Branch = { name: '', children: new Map() }
  for (const post of posts) {
    const { dir, base, name } = path.posix.parse(post.name)
    const folder = (dir ? dir.split('/') : []).reduce(folderIn, root)
    folder.children.set(base, { name, page: post, children: new Map() })
  }
  // The root has no node, so its own page stands among the others, before those that go by name.
  const home = ownPageOf(root)?.[1]
  if (home) home.name = ''
  return nodesIn(root, new Intl.Collator('en', { numeric: true }))
}

function folderIn({ children }: Branch, name: string): Branch {
  const folder = children.get(name) ?? { name, children: new Map() }
  children.set(name, folder)
  return folder
}

function ownPageOf({ children }: Branch): [string, Branch] | undefined {
  const pages = [...children].filter(([, { page }]) => page)
  return FOLDER_PAGES.flatMap((wanted) => pages.filter(([, { name }]) => name === wanted))[0]
}

function nodesIn({ children }: Branch, collator: Intl.Collator): TreeNode[] {
  for (const branch of children.values()) {
    const [key, own] = ownPageOf(branch) ?? []
    if (!key) continue
    branch.page = own?.page
    branch.children.delete(key)
  }
  const orderOf = ({ page }: Branch): number => page?.order ?? Number.MAX_VALUE
  return [...children.values()]
    .sort((a, b) => orderOf(a) - orderOf(b) || collator.compare(a.name, b.name))
    .map((branch) => {
      const { page, name } = branch
      const own = page ? { title: page.title, slug: page.slug, route: page.route } : { title: name }
      return { ...own, children: nodesIn(branch, collator) }
    })
}
