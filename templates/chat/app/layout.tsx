import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import 'katex/dist/katex.min.css'
import 'markdown-with-components/styles.css'
import './styles.css'

export const metadata: Metadata = {
  title: 'My chat',
  // A chat's address is its only secret.
  referrer: 'no-referrer',
  robots: { index: false },
}

export default function Layout({
  children,
}: {
  children: ReactNode
}): ReactNode {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  )
}
