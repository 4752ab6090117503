import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { site } from '../site.config.mjs'
import { href } from './_site/addresses.ts'

export const metadata: Metadata = { title: `Page not found · ${site.title}` }

export default function NotFound(): ReactNode {
  return (
    <header className="page-head">
      <h1>Page not found</h1>
      <p className="lead">
        Nothing is published at this address. Try the <a href={href('/')}>latest posts</a>, or{' '}
        <a href={href('/search/')}>search</a> for it.
      </p>
    </header>
  )
}
