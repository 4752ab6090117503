// Each page as plain Markdown. Next lets no route share a path with a page, so scripts/finish-export.mjs moves these files
// beside their pages, and under `next dev` a rewrite leads here.

import { site } from '../../../site.config.mjs'
import { orPlaceholder } from '../../_site/addresses.ts'
import { asMarkdown } from '../../_site/as-markdown.ts'
import { plainPages } from '../../_site/plain-pages.ts'

export const dynamic = 'force-static'

export async function generateStaticParams(): Promise<{ path: string[] }[]> {
  return orPlaceholder((await plainPages()).map(({ path }) => path.slice(1))).map((path) => ({ path: path.split('/') }))
}

export async function GET(_request: Request, { params }: { params: Promise<{ path: string[] }> }): Promise<Response> {
  const wanted = `/${(await params).path.join('/')}`
  const page = (await plainPages()).find(({ path }) => path === wanted)
  if (!page) return new Response('Not found', { status: 404 })
  // A post has its title in the front matter.
  const heading = page.section === 'Posts' ? `# ${asMarkdown(page.title)}\n\n` : ''
  const text = heading + (await page.toMarkdown({ origin: site.origin }))
  return new Response(text, { headers: { 'Content-Type': 'text/markdown; charset=utf-8' } })
}
