import { flattenTree } from 'fumadocs-core/page-tree'
import { docs } from '../../components/registry.ts'
import stated from '../../redirects.json'
import { sidebar } from './sidebar.ts'

export interface Redirect {
  from: string
  to: string
  /** Where it is stated, for a warning. */
  file: string
}

/** Those of redirects.json, and the aliases. With no home page, the root leads on. */
export async function redirects(): Promise<Redirect[]> {
  const pages = await docs.list()
  const aliases = pages.flatMap(({ frontmatter, route, file }) =>
    frontmatter.aliases.map((from) => ({ from, to: route, file })),
  )
  const all = Object.entries<string>(stated)
    .map(([from, to]) => ({ from, to, file: 'redirects.json' }))
    .concat(aliases)
  const items = flattenTree((await sidebar()).children)
  const first = items.find(({ url }) => /^\/[^#]*$/.test(url))
  const hasHome =
    pages.some(({ route }) => route === '/') ||
    all.some(({ from }) => from === '/')
  if (!first || hasHome) return all
  return [
    ...all,
    { from: '/', to: `${decodeURI(first.url)}/`, file: 'content' },
  ]
}
