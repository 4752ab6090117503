import { DocsBody, DocsPage } from 'fumadocs-ui/layouts/docs/page'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'

export const metadata: Metadata = { title: 'Page not found' }

export default function NotFound(): ReactNode {
  return (
    <DocsPage footer={{ enabled: false }} breadcrumb={{ enabled: false }}>
      <DocsBody>
        <h1>Page not found</h1>
        <p>Nothing is published at this address. Try the menu, or search.</p>
      </DocsBody>
    </DocsPage>
  )
}
