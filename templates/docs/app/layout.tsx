import { DocsLayout } from 'fumadocs-ui/layouts/docs'
import { RootProvider } from 'fumadocs-ui/provider/next'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { site } from '../site.config.mjs'
import { href } from './_site/addresses.ts'
import { redirects } from './_site/redirects.ts'
import { sidebar } from './_site/sidebar.ts'
import 'fumadocs-ui/style.css'
import 'markdown-with-components/styles.css'
import './styles.css'

export const metadata: Metadata = {
  title: { default: site.title, template: `%s · ${site.title}` },
  description: site.description,
}

export default async function Layout({
  children,
}: {
  children: ReactNode
}): Promise<ReactNode> {
  const home = (await redirects()).find(({ from }) => from === '/')?.to
  const nav = { title: site.title, url: home && encodeURI(home) }
  return (
    <html lang={site.language} suppressHydrationWarning>
      <body>
        <RootProvider
          search={{ options: { type: 'static', api: href('/search.json') } }}
        >
          <DocsLayout tree={await sidebar()} nav={nav}>
            {children}
          </DocsLayout>
        </RootProvider>
      </body>
    </html>
  )
}
