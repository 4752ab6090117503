import type { ReactNode } from 'react'
import { formatDate } from '../../components/blog/date.ts'
import { site } from '../../site.config.mjs'
import { href, paths } from '../_site/addresses.ts'
import type { Post, Tag } from '../_site/posts.ts'

export function PostList({ posts }: { posts: Post[] }): ReactNode {
  if (!posts.length) return <p className="lead">Nothing is published yet.</p>
  return (
    <ol className="post-list">
      {posts.map((post) => (
        <li key={post.slug} {...post.language}>
          <Dateline post={post} />
          <h2>
            <a href={href(post.route)}>{post.title}</a>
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
      <bdi lang={post.language && site.language}>
        <time dateTime={post.date}>{formatDate(post.date)}</time> · {post.minutes} min read
      </bdi>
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
