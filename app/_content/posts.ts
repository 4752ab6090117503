import { MarkdownError } from 'markdown-with-components'
import { site } from '../../site.config.mjs'
import { contentFiles, MARKDOWN_FILE } from './files.ts'
import { type Post, readPost, type Tag } from './read-post.ts'

/** The one place that decides what is published. Pages, the feed, the sitemap, cards, links and search all follow it. */
export function isPublished(post: Post): boolean {
  return !post.draft || (process.env.NODE_ENV === 'development' && !!process.env.SHOW_DRAFTS)
}

let built: Promise<Post[]> | undefined

/** Newest first. A build reads the folder once; the dev server reads it for each request. */
export function publishedPosts(): Promise<Post[]> {
  if (process.env.NODE_ENV !== 'production') return readPublished()
  built ??= readPublished()
  return built
}

async function readPublished(): Promise<Post[]> {
  const bySlug = new Map<string, Post>()
  const errors: MarkdownError[] = []
  for (const name of contentFiles().filter((file) => MARKDOWN_FILE.test(file))) {
    try {
      const post = await readPost(name)
      if (!isPublished(post)) continue
      const other = bySlug.get(post.slug)
      if (other)
        throw new Error(`${other.file} and ${post.file} would both be published as "${post.slug}". Rename one.`)
      bySlug.set(post.slug, post)
    } catch (error) {
      if (!(error instanceof MarkdownError)) throw error
      errors.push(error)
    }
  }
  if (errors.length) throw new MarkdownError(errors.flatMap(({ diagnostics }) => diagnostics))
  return [...bySlug.values()].sort((a, b) => b.date.localeCompare(a.date))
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
