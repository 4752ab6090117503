import {
  DocsBody,
  DocsPage,
  EditOnGitHub,
  MarkdownCopyButton,
} from 'fumadocs-ui/layouts/docs/page'
import { MarkdownError } from 'markdown-with-components'
import type { Entry } from 'markdown-with-components/content'
import type { Metadata } from 'next'
import { notFound, redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import type { Frontmatter } from '../../components/frontmatter.ts'
import { docs } from '../../components/registry.ts'
import { site } from '../../site.config.mjs'
import { absoluteHref, markdownPath } from '../_site/addresses.ts'
import { redirects } from '../_site/redirects.ts'

interface Props {
  params: Promise<{ slug?: string[] }>
}

export async function generateStaticParams(): Promise<{ slug: string[] }[]> {
  const slugs = (await docs.list()).map(({ slug }) =>
    slug.split('/').filter(Boolean),
  )
  // An export fails on a route with no params.
  return (slugs.length ? slugs : [[]]).map((slug) => ({ slug }))
}

async function findPage({ params }: Props): Promise<Entry<Frontmatter>> {
  const { slug = [] } = await params
  const page = await docs.get(slug)
  if (page) return page
  // Only the dev server gets here. The export has a file for each redirect.
  const wanted = decodeURIComponent(slug.join('/'))
  const moved = (await redirects()).find(
    ({ from }) => from.replace(/^\/|\/$/g, '') === wanted,
  )
  return moved ? redirect(encodeURI(moved.to)) : notFound()
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const page = await findPage(props)
  return {
    title: page.frontmatter.tabTitle ?? page.title,
    robots: page.frontmatter.unlisted ? { index: false } : undefined,
    description: page.frontmatter.description ?? page.excerpt,
    alternates: {
      canonical: absoluteHref(page.route),
      types: { 'text/markdown': absoluteHref(markdownPath(page)) },
    },
  }
}

export default async function Page(props: Props): Promise<ReactNode> {
  const page = await findPage(props)
  // A mistake shows in place while one writes, and fails the build.
  const onError = process.env.NODE_ENV === 'development' ? 'inline' : undefined
  const { content, headings, diagnostics } = await page.render({ onError })
  if (diagnostics.length) console.warn(new MarkdownError(diagnostics).message)

  const hasOwnTitle = headings.some(({ depth }) => depth === 1)
  const lead = site.showsDescriptions && page.frontmatter.description
  const toc = headings
    .filter(({ depth }) => depth === 2 || depth === 3)
    .map(({ id, text, depth }) => ({ url: `#${id}`, title: text, depth }))
  return (
    <DocsPage toc={toc}>
      <DocsBody>
        {!hasOwnTitle && <h1>{page.title}</h1>}
        {!hasOwnTitle && lead && <p className="lead">{lead}</p>}
        {content}
      </DocsBody>
      <div className="page-actions">
        <MarkdownCopyButton markdownUrl={encodeURI(markdownPath(page))} />
        {site.editUrl && (
          <EditOnGitHub
            href={site.editUrl + encodeURI(page.file.replaceAll('\\', '/'))}
          >
            Edit this page
          </EditOnGitHub>
        )}
      </div>
    </DocsPage>
  )
}
