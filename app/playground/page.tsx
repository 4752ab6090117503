import type { ReactNode } from 'react'
import { pageMetadata } from '../_site/metadata.ts'
import { Playground } from './playground.tsx'
import './playground.css'

export const metadata = pageMetadata('/playground/', 'Playground')

export default function Page(): ReactNode {
  return (
    <>
      <header className="page-head">
        <h1>Playground</h1>
        <p className="lead">Type, and see the page that it makes. What you type stays in your browser.</p>
      </header>
      <Playground />
      <noscript>The playground needs JavaScript. The page of components shows each tag without it.</noscript>
    </>
  )
}
