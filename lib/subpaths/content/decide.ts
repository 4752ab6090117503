import type { Post } from './folder-index.ts'
import type { CollectionOptions } from './types.ts'

/** A post before the collection's functions have been asked about it. */
export type ReadPost = Omit<Post, 'route' | 'isPublished'>

/** Asks for a post's slug, its route and whether it is published. That is done for each look, since the day may matter. */
export function decide(read: ReadPost, { route, publish, slug }: CollectionOptions<unknown>): Post {
  const { file, title, frontmatter, excerpt, words, errors } = read
  // These functions expect what the schema gives, and may throw on anything else.
  function answerOr<Answer>(fallback: Answer, ask: () => Answer): Answer {
    try {
      return ask()
    } catch (error) {
      if (!errors.length) throw error
      return fallback
    }
  }
  const entry = { slug: read.slug, file, title, frontmatter, excerpt, words, route: '' }
  if (slug) entry.slug = answerOr(read.slug, () => slug(entry))
  entry.route = answerOr('', () => route(entry))
  const isPublished = !publish || answerOr(true, () => !!publish(entry))
  return { ...read, slug: entry.slug, route: entry.route, isPublished }
}

/** Gives an error to each published post whose slug or route an earlier one has. */
export function reportDuplicates(posts: Post[]): void {
  const bySlug = new Map<string, Post>()
  const byRoute = new Map<string, Post>()
  for (const post of posts) {
    if (!post.isPublished || post.errors.length) continue
    const other = bySlug.get(post.slug) ?? byRoute.get(post.route)
    if (other) {
      const message = `${other.file} and ${post.file} would both be published as "${post.slug}". Rename one.`
      post.errors = [{ code: 'duplicate-route', severity: 'error', message, file: post.file, line: 1, column: 1 }]
    } else {
      bySlug.set(post.slug, post)
      byRoute.set(post.route, post)
    }
  }
}
