import type { MetadataRoute } from 'next'
import { absoluteHref } from './_site/addresses.ts'
import { listedPages } from './_site/listed.ts'

export const dynamic = 'force-static'

export default async function sitemap(): Promise<MetadataRoute.Sitemap> {
  return (await listedPages()).map(({ route }) => ({
    url: absoluteHref(route),
  }))
}
