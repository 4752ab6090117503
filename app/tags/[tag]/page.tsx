import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { orPlaceholder, pageParam, paths } from '../../_content/addresses.ts'
import { pageMetadata } from '../../_content/metadata.ts'
import { publishedTags } from '../../_content/posts.ts'
import type { Post, Tag } from '../../_content/read-post.ts'
import { PostList } from '../../_furniture/post-list.tsx'

interface Props {
  params: Promise<{ tag: string }>
}

export async function generateStaticParams(): Promise<{ tag: string }[]> {
  return orPlaceholder((await publishedTags()).map(({ slug }) => slug)).map((tag) => ({ tag }))
}

async function findTag({ params }: Props): Promise<Tag & { posts: Post[] }> {
  const wanted = pageParam((await params).tag)
  return (await publishedTags()).find(({ slug }) => slug === wanted) ?? notFound()
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { name, slug } = await findTag(props)
  return pageMetadata(paths.tag(slug), `Tagged ${name}`)
}

export default async function TagPage(props: Props): Promise<ReactNode> {
  const { name, posts } = await findTag(props)
  return (
    <>
      <header className="page-head">
        <h1>Tagged {name}</h1>
      </header>
      <PostList posts={posts} />
    </>
  )
}
