import type { MetadataRoute } from 'next'
import { absoluteHref, paths } from './_content/addresses.ts'
import { pagesOfPosts, publishedPosts, publishedTags } from './_content/posts.ts'

export const dynamic = 'force-static'

export default async function sitemap(): Promise<MetadataRoute.Sitemap> {
  const lists = [
    ...(await pagesOfPosts()).map((_, index) => paths.page(index + 1)),
    '/components/',
    '/tags/',
    ...(await publishedTags()).map(({ slug }) => paths.tag(slug)),
  ]
  return [
    ...lists.map((path) => ({ url: absoluteHref(path) })),
    ...(await publishedPosts()).map(({ slug, date }) => ({ url: absoluteHref(paths.post(slug)), lastModified: date })),
  ]
}
