import { formatDate } from '../../../components/blog/date.ts'
import { site } from '../../../site.config.mjs'
import { paths } from '../../_site/addresses.ts'
import { publishedPosts } from '../../_site/posts.ts'
import { drawCard } from '../card.ts'

// A route of our own, since Next writes an opengraph-image with no extension, which static hosts serve as no image.
export const dynamic = 'force-static'

export async function generateStaticParams(): Promise<{ path: string[] }[]> {
  const cards = [paths.card(), ...(await publishedPosts()).map(({ slug }) => paths.card(slug))]
  return cards.map((card) => ({ path: card.split('/').slice(2) }))
}

export async function GET(_request: Request, { params }: { params: Promise<{ path: string[] }> }): Promise<Response> {
  const wanted = `/cards/${(await params).path.join('/')}`
  const post = (await publishedPosts()).find(({ slug }) => paths.card(slug) === wanted)
  if (!post && wanted !== paths.card()) return new Response('Not found', { status: 404 })
  const card = post
    ? await drawCard(site.title, post.title, formatDate(post.date))
    : await drawCard(site.title, site.description, new URL(site.origin).host)
  return new Response(new Uint8Array(card), { headers: { 'Content-Type': 'image/png' } })
}
