import type { MetadataRoute } from 'next'
import { site } from '../site.config.mjs'
import { absoluteHref, paths } from './_site/addresses.ts'
import { otherPages } from './_site/other-pages.ts'
import { pagesOfPosts, publishedPosts, publishedTags } from './_site/posts.ts'

export const dynamic = 'force-static'

export default async function sitemap(): Promise<MetadataRoute.Sitemap> {
  const lists = new Set([
    ...(await pagesOfPosts()).map((_, index) => paths.page(index + 1)),
    ...(await otherPages()).map(({ route }) => route),
    ...site.links.map(({ to }) => to).filter((to) => to.startsWith('/')),
    '/tags/',
    ...(await publishedTags()).map(({ slug }) => paths.tag(slug)),
  ])
  return [
    ...[...lists].map((path) => ({ url: absoluteHref(path) })),
    ...(await publishedPosts()).map(({ route, date }) => ({ url: absoluteHref(route), lastModified: date })),
  ]
}
