import { MarkdownError } from 'markdown-with-components'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { Contents } from '../../_furniture/contents.tsx'
import { Neighbours } from '../../_furniture/neighbours.tsx'
import { Dateline, TagList } from '../../_furniture/post-list.tsx'
import { orPlaceholder, pageParam } from '../../_site/addresses.ts'
import { pageMetadata } from '../../_site/metadata.ts'
import type { Post } from '../../_site/posts.ts'
import { publishedPosts } from '../../_site/posts.ts'

interface Props {
  params: Promise<{ slug: string[] }>
}

export async function generateStaticParams(): Promise<{ slug: string[] }[]> {
  return orPlaceholder((await publishedPosts()).map(({ slug }) => slug)).map((slug) => ({ slug: slug.split('/') }))
}

async function findPost({ params }: Props): Promise<{ post: Post; older?: Post; newer?: Post }> {
  const posts = await publishedPosts()
  const wanted = pageParam((await params).slug)
  const index = posts.findIndex(({ slug }) => slug === wanted)
  return { post: posts[index] ?? notFound(), older: posts[index + 1], newer: posts[index - 1] }
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { post } = await findPost(props)
  return pageMetadata(post.route, post.title, { post })
}

export default async function PostPage(props: Props): Promise<ReactNode> {
  const { post, older, newer } = await findPost(props)
  // A mistake shows in place while one writes, and fails the build.
  const onError = process.env.NODE_ENV === 'development' ? 'inline' : undefined
  const { content, headings, diagnostics } = await post.render({ onError })
  if (diagnostics.length) console.warn(new MarkdownError(diagnostics).message)
  return (
    <>
      <article className="with-contents" data-pagefind-body="" {...post.language}>
        <header className="page-head">
          <Dateline post={post} />
          <h1>{post.title}</h1>
          {post.description && <p className="lead">{post.description}</p>}
          <TagList tags={post.tags} />
        </header>
        <Contents headings={headings} />
        <div className="prose">{content}</div>
      </article>
      <Neighbours
        label="More posts"
        previous={older && { path: older.route, hint: 'Previous', title: older.title }}
        next={newer && { path: newer.route, hint: 'Next', title: newer.title }}
      />
    </>
  )
}
