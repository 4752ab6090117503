import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { site } from '../../site.config.mjs'
import { paths } from '../_site/addresses.ts'
import { pagesOfPosts } from '../_site/posts.ts'
import { Neighbours } from './neighbours.tsx'
import { PostList } from './post-list.tsx'

export async function IndexPage({ number }: { number: number }): Promise<ReactNode> {
  const pages = await pagesOfPosts()
  const posts = pages[number - 1] ?? notFound()
  const page = (other: number, hint: string) =>
    pages[other - 1] && { path: paths.page(other), hint, title: `Page ${other} of ${pages.length}` }
  return (
    <>
      <header className="page-head">
        <h1>{number === 1 ? site.title : `Page ${number}`}</h1>
        {number === 1 && <p className="lead">{site.description}</p>}
      </header>
      <PostList posts={posts} />
      <Neighbours label="Pages" previous={page(number - 1, 'Newer posts')} next={page(number + 1, 'Older posts')} />
    </>
  )
}
