import type { MetadataRoute } from 'next'
import { docs } from '../components/registry.ts'
import { absoluteHref } from './_site/addresses.ts'

export const dynamic = 'force-static'

export default async function sitemap(): Promise<MetadataRoute.Sitemap> {
  return (await docs.list()).map(({ route }) => ({ url: absoluteHref(route) }))
}
