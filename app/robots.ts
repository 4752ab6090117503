import type { MetadataRoute } from 'next'
import { absoluteHref } from './_site/addresses.ts'

export const dynamic = 'force-static'

export default function robots(): MetadataRoute.Robots {
  return { rules: { userAgent: '*', allow: '/' }, sitemap: absoluteHref('/sitemap.xml') }
}
