import { formerPaths } from '../../components/blog/slugs.ts'
import { href } from '../_site/addresses.ts'
import { publishedPosts } from '../_site/posts.ts'

export const dynamic = 'force-static'

/** A static host cannot redirect, so scripts/finish-export.mjs turns this list into pages that do. */
export async function GET(): Promise<Response> {
  const posts = await publishedPosts()
  return Response.json(
    posts.flatMap((post) => formerPaths(post).map((from) => ({ from, to: href(post.route), file: post.file }))),
  )
}
