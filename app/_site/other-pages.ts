import type { Entry } from 'markdown-with-components/content'
import { otherCollections } from '../../components/other-collections.ts'

/** The published pages of the collections beside the posts, each with its collection's heading. */
export async function otherPages(): Promise<(Entry & { section: string })[]> {
  const pages = []
  for (const [section, collection] of Object.entries(otherCollections))
    for (const entry of await collection.list()) pages.push({ ...entry, section })
  return pages
}
