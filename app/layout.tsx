import type { ReactNode } from 'react'
import { site } from '../site.config.mjs'
import { ThemeButton } from './_furniture/theme-button.tsx'
import { href } from './_site/addresses.ts'
import './_styles/base.css'
import './_styles/furniture.css'
import './_styles/prose.css'
import 'markdown-with-components/styles.css'

// It runs before the first paint, so a stored theme never flashes the other one.
const RESTORE_THEME = `try{const t=localStorage.getItem('theme');if(t)document.documentElement.dataset.theme=t}catch{}`

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang={site.language} suppressHydrationWarning>
      <head>
        <script>{RESTORE_THEME}</script>
      </head>
      <body>
        <a className="skip" href="#main-content">
          Skip to the content
        </a>
        <header className="site-head">
          <a className="site-name" href={href('/')}>
            {site.title}
          </a>
          <nav aria-label="Site">
            {site.links.map(({ label, to }) => (
              <a key={to} href={to.startsWith('/') ? href(to) : to}>
                {label}
              </a>
            ))}
            <a href={href('/search/')}>Search</a>
            <ThemeButton />
          </nav>
        </header>
        <main id="main-content">{children}</main>
        <footer className="site-foot">
          <span>{site.title}</span>
          <nav aria-label="Lists">
            <a href={href('/tags/')}>Tags</a>
            <a href={href('/feed.xml')}>RSS feed</a>
          </nav>
        </footer>
      </body>
    </html>
  )
}
