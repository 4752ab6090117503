// Each page as plain Markdown. scripts/finish-export.mjs moves these files
// beside their pages, and under `next dev` a rewrite leads here.

import { docs } from '../../../components/registry.ts'
import { site } from '../../../site.config.mjs'
import { markdownPath } from '../../_site/addresses.ts'
import { asMarkdown } from '../../_site/as-markdown.ts'

export const dynamic = 'force-static'

export async function generateStaticParams(): Promise<{ path: string[] }[]> {
  const paths = (await docs.list()).map(markdownPath)
  // An export fails on a route with no params.
  return (paths.length ? paths : ['/_']).map((path) => ({
    path: path.split('/').slice(1),
  }))
}

export async function GET(
  _request: Request,
  { params }: { params: Promise<{ path: string[] }> },
): Promise<Response> {
  const slug = (await params).path.join('/').replace(/^index\.md$|\.md$/, '')
  const page = await docs.get(slug)
  if (!page) return new Response('Not found', { status: 404 })
  const { headings } = await page.render()
  const hasOwnTitle = headings.some(({ depth }) => depth === 1)
  const title = hasOwnTitle ? '' : `# ${asMarkdown(page.title)}\n\n`
  const text = await page.toMarkdown({ origin: site.origin })
  return new Response(title + text, {
    headers: { 'Content-Type': 'text/markdown; charset=utf-8' },
  })
}
