import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { PostList } from '../../_furniture/post-list.tsx'
import { orPlaceholder, pageParam, paths } from '../../_site/addresses.ts'
import { pageMetadata } from '../../_site/metadata.ts'
import type { Post, Tag } from '../../_site/posts.ts'
import { publishedTags } from '../../_site/posts.ts'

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
