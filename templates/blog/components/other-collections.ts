import type { Collection } from 'markdown-with-components/content'

/** The collections beside the posts, by their headings in llms.txt. The sitemap lists their pages too. */
export const otherCollections: Record<string, Collection> = {}
