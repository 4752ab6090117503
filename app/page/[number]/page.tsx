import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { IndexPage } from '../../_furniture/index-page.tsx'
import { orPlaceholder, paths } from '../../_site/addresses.ts'
import { pageMetadata } from '../../_site/metadata.ts'
import { pagesOfPosts } from '../../_site/posts.ts'

interface Props {
  params: Promise<{ number: string }>
}

export async function generateStaticParams(): Promise<{ number: string }[]> {
  const later = (await pagesOfPosts()).slice(1).map((_, index) => String(index + 2))
  return orPlaceholder(later).map((number) => ({ number }))
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const number = Number((await params).number)
  return pageMetadata(paths.page(number), `Page ${number}`)
}

export default async function LaterPage({ params }: Props): Promise<ReactNode> {
  return <IndexPage number={Number((await params).number)} />
}
