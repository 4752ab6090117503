import type { ReactNode } from 'react'
import { href } from '../_site/addresses.ts'
import { pageMetadata } from '../_site/metadata.ts'
import { otherPages } from '../_site/other-pages.ts'
import { publishedPosts } from '../_site/posts.ts'
import { SearchBox } from './search-box.tsx'

export const metadata = pageMetadata('/search/', 'Search')

export default async function Search(): Promise<ReactNode> {
  const hasPages = (await publishedPosts()).length + (await otherPages()).length > 0
  return (
    <>
      <header className="page-head">
        <h1>Search</h1>
      </header>
      {hasPages ? <SearchBox root={href('/')} /> : <p className="lead">Nothing is published yet.</p>}
      <noscript>Search needs JavaScript. The tags work without it.</noscript>
    </>
  )
}
