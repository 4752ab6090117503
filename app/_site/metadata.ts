import type { Metadata } from 'next'
import { site } from '../../site.config.mjs'
import { CARD_SIZE } from '../cards/card.ts'
import { absoluteHref, paths } from './addresses.ts'
import type { Post } from './posts.ts'

interface PageFacts {
  post?: Post
  /** Whether the page is offered as plain Markdown too, as every post is. */
  hasMarkdown?: boolean
}

/** The title, canonical link and Open Graph tags of a page. The home page has no title of its own. */
export function pageMetadata(path: string, title?: string, { post, hasMarkdown = !!post }: PageFacts = {}): Metadata {
  const description = post?.description || site.description
  const url = absoluteHref(path)
  const types = {
    'application/rss+xml': absoluteHref('/feed.xml'),
    ...(hasMarkdown && { 'text/markdown': absoluteHref(paths.markdown(path)) }),
  }
  return {
    title: title ? `${title} · ${site.title}` : site.title,
    description,
    alternates: { canonical: url, types },
    openGraph: {
      title: title ?? site.title,
      description,
      url,
      siteName: site.title,
      images: [{ url: absoluteHref(paths.card(post?.slug)), ...CARD_SIZE, alt: post?.title ?? site.title }],
      ...(post
        ? { type: 'article', publishedTime: post.date, tags: post.tags.map(({ name }) => name) }
        : { type: 'website' }),
    },
    twitter: { card: 'summary_large_image' },
  }
}
