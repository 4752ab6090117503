import type { ReactNode } from 'react'
import { href, paths } from '../_content/addresses.ts'
import { formatDate } from '../_content/date.ts'
import type { Post, Tag } from '../_content/read-post.ts'

export function PostList({ posts }: { posts: Post[] }): ReactNode {
  if (!posts.length) return <p className="lead">Nothing is published yet.</p>
  return (
    <ol className="post-list">
      {posts.map((post) => (
        <li key={post.slug}>
          <Dateline post={post} />
          <h2>
            <a href={href(paths.post(post.slug))}>{post.title}</a>
          </h2>
          {post.description && <p>{post.description}</p>}
          <TagList tags={post.tags} />
        </li>
      ))}
    </ol>
  )
}

export function Dateline({ post }: { post: Post }): ReactNode {
  return (
    <p className="dateline" data-pagefind-ignore="">
      <time dateTime={post.date}>{formatDate(post.date)}</time> · {post.minutes} min read
    </p>
  )
}

export function TagList({ tags }: { tags: (Tag & { posts?: Post[] })[] }): ReactNode {
  if (!tags.length) return null
  return (
    <ul className="tag-list">
      {tags.map(({ name, slug, posts }) => (
        <li key={slug}>
          <a href={href(paths.tag(slug))}>
            {name} {posts && <b>{posts.length}</b>}
          </a>
        </li>
      ))}
    </ul>
  )
}
