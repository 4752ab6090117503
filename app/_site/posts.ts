import type { Entry } from 'markdown-with-components/content'
import type { Frontmatter } from '../../components/blog/frontmatter.ts'
import { valueIn } from '../../components/blog/other-blogs.ts'
import { slugify } from '../../components/blog/slugs.ts'
import { posts as collection } from '../../components/registry.ts'
import { site } from '../../site.config.mjs'

/** An entry, with what the pages show of it. */
export interface Post extends Entry<Frontmatter>, Pick<Frontmatter, 'title' | 'date' | 'description'> {
  tags: Tag[]
  minutes: number
  /** Where the post states a language. */
  language: { lang: string; dir: 'ltr' | 'rtl' } | undefined
}

export interface Tag {
  name: string
  slug: string
}

let built: Promise<Post[]> | undefined

/** Newest first. A build sorts them once; the dev server does for each request. */
export function publishedPosts(): Promise<Post[]> {
  if (process.env.NODE_ENV !== 'production') built = undefined
  built ??= collection.list().then((entries) => entries.map(toPost).sort((a, b) => b.date.localeCompare(a.date)))
  return built
}

function toPost(entry: Entry<Frontmatter>): Post {
  const { title, date, description, tags } = entry.frontmatter
  const bySlug = new Map(tags.map((name) => [slugify(name), { name, slug: slugify(name) }]))
  const minutes = Math.max(1, Math.round(entry.words / site.wordsPerMinute))
  return {
    ...entry,
    title,
    date,
    description,
    tags: [...bySlug.values()],
    minutes,
    language: languageOf(valueIn(entry.frontmatter, 'lang')),
  }
}

const RIGHT_TO_LEFT = ['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa']

function languageOf(written: unknown): Post['language'] {
  if (typeof written !== 'string' || !/^[a-z]{2,3}(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\d{3}))?$/i.test(written))
    return undefined
  const locale = new Intl.Locale(written.replaceAll('_', '-'))
  return { lang: locale.baseName, dir: RIGHT_TO_LEFT.includes(locale.maximize().script ?? '') ? 'rtl' : 'ltr' }
}

/** The published posts in pages. There is always a first page. */
export async function pagesOfPosts(): Promise<Post[][]> {
  const posts = await publishedPosts()
  const length = Math.max(1, Math.ceil(posts.length / site.postsPerPage))
  return Array.from({ length }, (_, page) => posts.slice(page * site.postsPerPage, (page + 1) * site.postsPerPage))
}

/** By name. Tags that differ only in letter case or punctuation are one. */
export async function publishedTags(): Promise<(Tag & { posts: Post[] })[]> {
  const tags = new Map<string, Tag & { posts: Post[] }>()
  for (const post of await publishedPosts()) {
    for (const tag of post.tags) {
      const entry = tags.get(tag.slug) ?? { ...tag, posts: [] }
      entry.posts.push(post)
      tags.set(tag.slug, entry)
    }
  }
  return [...tags.values()].sort((a, b) => a.name.localeCompare(b.name, site.language))
}
