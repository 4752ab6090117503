import { MarkdownError } from 'markdown-with-components'
import type { Entry, TreeNode } from 'markdown-with-components/content'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { manual } from '../../../components/manual.ts'
import { Contents } from '../../_furniture/contents.tsx'
import { type Neighbour, Neighbours } from '../../_furniture/neighbours.tsx'
import { pageMetadata } from '../../_site/metadata.ts'
import { Sidebar } from '../sidebar.tsx'
import '../manual.css'

interface Props {
  params: Promise<{ slug?: string[] }>
}

export async function generateStaticParams(): Promise<{ slug: string[] }[]> {
  const slugs = new Set(['', ...(await manual.list()).map(({ slug }) => slug)])
  return [...slugs].map((slug) => ({ slug: slug ? slug.split('/') : [] }))
}

async function findPage({ params }: Props): Promise<Entry> {
  return (await manual.get((await params).slug ?? '')) ?? notFound()
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { route, title } = await findPage(props)
  return pageMetadata(route, title, { hasMarkdown: true })
}

/** The pages of a tree, in the order in which they are read. */
function pagesIn(nodes: TreeNode[]): TreeNode[] {
  return nodes.flatMap((node) => [...(node.route ? [node] : []), ...pagesIn(node.children)])
}

export default async function ManualPage(props: Props): Promise<ReactNode> {
  const { route, render } = await findPage(props)
  const { content, headings, diagnostics } = await render()
  if (diagnostics.length) console.warn(new MarkdownError(diagnostics).message)
  const tree = await manual.tree()
  const pages = pagesIn(tree)
  function neighbour(step: number, hint: string): Neighbour | undefined {
    const page = pages[pages.findIndex((each) => each.route === route) + step]
    return page?.route ? { path: page.route, hint, title: page.title } : undefined
  }
  return (
    <div className="manual">
      <Sidebar tree={tree} current={route} />
      <article className="with-contents" data-pagefind-body="">
        <Contents headings={headings} />
        <div className="prose">{content}</div>
      </article>
      <Neighbours label="More pages" previous={neighbour(-1, 'Previous')} next={neighbour(1, 'Next')} />
    </div>
  )
}
