import type { MetadataRoute } from 'next'
import { manual } from '../components/manual.ts'
import { absoluteHref, paths } from './_site/addresses.ts'
import { pagesOfPosts, publishedPosts, publishedTags } from './_site/posts.ts'

export const dynamic = 'force-static'

export default async function sitemap(): Promise<MetadataRoute.Sitemap> {
  const lists = [
    ...(await pagesOfPosts()).map((_, index) => paths.page(index + 1)),
    ...(await manual.list()).map(({ route }) => route),
    '/components/',
    '/playground/',
    '/tags/',
    ...(await publishedTags()).map(({ slug }) => paths.tag(slug)),
  ]
  return [
    ...lists.map((path) => ({ url: absoluteHref(path) })),
    ...(await publishedPosts()).map(({ route, date }) => ({ url: absoluteHref(route), lastModified: date })),
  ]
}
