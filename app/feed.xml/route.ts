import { site } from '../../site.config.mjs'
import { absoluteHref, paths } from '../_content/addresses.ts'
import { publishedPosts } from '../_content/posts.ts'
import type { Post } from '../_content/read-post.ts'
import { escapeXml } from '../_content/xml.ts'

export const dynamic = 'force-static'

const element = (name: string, text: string): string => `<${name}>${escapeXml(text)}</${name}>`

function item({ title, slug, date, description, tags }: Post): string {
  const link = absoluteHref(paths.post(slug))
  return [
    '<item>',
    element('title', title),
    element('link', link),
    element('guid', link),
    // Noon, so that a reader's time zone is least likely to show another day.
    element('pubDate', new Date(`${date}T12:00:00Z`).toUTCString()),
    // Feed readers take a description for HTML, so it is escaped for that first.
    element('description', description.replaceAll('&', '&amp;').replaceAll('<', '&lt;')),
    ...tags.map(({ name }) => element('category', name)),
    '</item>',
  ].join('')
}

export async function GET(): Promise<Response> {
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom"><channel>',
    element('title', site.title),
    element('link', absoluteHref('/')),
    element('description', site.description),
    element('language', site.language),
    `<atom:link href="${escapeXml(absoluteHref('/feed.xml'))}" rel="self" type="application/rss+xml"/>`,
    ...(await publishedPosts()).map(item),
    '</channel></rss>\n',
  ]
  return new Response(lines.join('\n'), { headers: { 'Content-Type': 'application/rss+xml; charset=utf-8' } })
}
