import { flattenTree } from 'fumadocs-core/page-tree'
import { docs } from '../../components/registry.ts'
import { sidebar } from './sidebar.ts'

export interface Redirect {
  from: string
  to: string
  /** Where it is stated, for a warning. */
  file: string
}

/** The pages' aliases. Where there is no home page, the root leads to the first. */
export async function redirects(): Promise<Redirect[]> {
  const pages = await docs.list()
  const aliases = pages.flatMap(({ frontmatter, route, file }) =>
    frontmatter.aliases.map((from) => ({ from, to: route, file })),
  )
  const [first] = flattenTree((await sidebar()).children)
  if (!first || pages.some(({ route }) => route === '/')) return aliases
  return [
    ...aliases,
    { from: '/', to: `${decodeURI(first.url)}/`, file: 'content' },
  ]
}
