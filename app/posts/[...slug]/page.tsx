import { readFile } from 'node:fs/promises'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import markdown from '../../../components/registry.ts'
import { formatDiagnostic } from '../../../lib/diagnostics/format.ts'
import { orPlaceholder, pageParam, paths } from '../../_content/addresses.ts'
import { pageMetadata } from '../../_content/metadata.ts'
import { publishedPosts } from '../../_content/posts.ts'
import type { Post } from '../../_content/read-post.ts'
import { Contents } from '../../_furniture/contents.tsx'
import { Neighbours } from '../../_furniture/neighbours.tsx'
import { Dateline, TagList } from '../../_furniture/post-list.tsx'

interface Props {
  params: Promise<{ slug: string[] }>
}

export async function generateStaticParams(): Promise<{ slug: string[] }[]> {
  return orPlaceholder((await publishedPosts()).map(({ slug }) => slug)).map((slug) => ({ slug: slug.split('/') }))
}

async function findPost({ params }: Props): Promise<{ post: Post; older?: Post; newer?: Post }> {
  const [posts, wanted] = [await publishedPosts(), pageParam((await params).slug)]
  const index = posts.findIndex(({ slug }) => slug === wanted)
  return { post: posts[index] ?? notFound(), older: posts[index + 1], newer: posts[index - 1] }
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { post } = await findPost(props)
  return pageMetadata(paths.post(post.slug), post.title, post)
}

export default async function PostPage(props: Props): Promise<ReactNode> {
  const { post, older, newer } = await findPost(props)
  const source = await readFile(/* turbopackIgnore: true */ post.file)
  const { content, headings, diagnostics } = await markdown.render(source, { file: post.file })
  for (const warning of diagnostics) console.warn(formatDiagnostic(warning))
  return (
    <>
      <article className="with-contents" data-pagefind-body="">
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
        previous={older && { path: paths.post(older.slug), hint: 'Previous', title: older.title }}
        next={newer && { path: paths.post(newer.slug), hint: 'Next', title: newer.title }}
      />
    </>
  )
}
