// How the pages are read, and where each is published.

import { type Frontmatter, frontmatter } from './frontmatter.ts'

interface Page {
  slug: string
  frontmatter: Partial<Frontmatter>
}

export const syntax = {
  frontmatter,
  // The pages are your own. For anyone else's Markdown, leave this out.
  html: 'allow',
  logic: true,
  alerts: 'callout',
  headingIds: true,
} as const

export const places = {
  // An index.md or a README.md is the page of its folder.
  slug: ({ slug, frontmatter }: Page): string =>
    frontmatter.slug?.replace(/^\/+|\/+$/g, '') ??
    slug.replace(/(?:^|\/)(?:index|readme)$/, ''),
  route: ({ slug }: Page): string => (slug ? `/${slug}/` : '/'),
  publish: ({ frontmatter }: Page): boolean => !frontmatter.draft,
}
