import { site } from '../../site.config.mjs'
import { absoluteHref } from '../_site/addresses.ts'
import type { Post } from '../_site/posts.ts'
import { publishedPosts } from '../_site/posts.ts'
import { escapeXml } from '../_site/xml.ts'

export const dynamic = 'force-static'

const element = (name: string, text: string): string => `<${name}>${escapeXml(text)}</${name}>`

async function item({ title, route, date, description, excerpt, tags, toHtml }: Post, index: number): Promise<string> {
  const link = absoluteHref(route)
  return [
    '<item>',
    element('title', title),
    element('link', link),
    element('guid', link),
    // Noon, so that a reader's time zone is least likely to show another day.
    element('pubDate', new Date(`${date}T12:00:00Z`).toUTCString()),
    // Feed readers take a description for HTML, so it is escaped for that first.
    element('description', (description || excerpt).replaceAll('&', '&amp;').replaceAll('<', '&lt;')),
    index < site.wholePostsInFeed ? element('content:encoded', await toHtml({ origin: site.origin })) : '',
    ...tags.map(({ name }) => element('category', name)),
    '</item>',
  ].join('')
}

export async function GET(): Promise<Response> {
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:content="http://purl.org/rss/1.0/modules/content/"><channel>',
    element('title', site.title),
    element('link', absoluteHref('/')),
    element('description', site.description),
    element('language', site.language),
    `<atom:link href="${escapeXml(absoluteHref('/feed.xml'))}" rel="self" type="application/rss+xml"/>`,
    ...(await Promise.all((await publishedPosts()).map(item))),
    '</channel></rss>\n',
  ]
  return new Response(lines.join('\n'), { headers: { 'Content-Type': 'application/rss+xml; charset=utf-8' } })
}
