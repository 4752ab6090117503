import type { Entry } from 'markdown-with-components/content'
import type { Frontmatter } from '../../components/frontmatter.ts'
import { docs } from '../../components/registry.ts'

/** The pages that the sidebar, search, the sitemap and llms.txt may name. */
export async function listedPages(): Promise<Entry<Frontmatter>[]> {
  const pages = await docs.list()
  return pages.filter(({ frontmatter }) => !frontmatter.unlisted)
}
