import type { ReactNode } from 'react'
import { TagList } from '../_furniture/post-list.tsx'
import { pageMetadata } from '../_site/metadata.ts'
import { publishedTags } from '../_site/posts.ts'

export const metadata = pageMetadata('/tags/', 'Tags')

export default async function Tags(): Promise<ReactNode> {
  const tags = await publishedTags()
  return (
    <header className="page-head">
      <h1>Tags</h1>
      <p className="lead">{tags.length ? 'Every topic, with its number of posts.' : 'No post has a tag yet.'}</p>
      <TagList tags={tags} />
    </header>
  )
}
