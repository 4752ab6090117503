import type { Heading } from 'markdown-with-components'
import type { ReactNode } from 'react'

/** A table of contents, for a page with at least two sections. */
export function Contents({ headings }: { headings: Heading[] }): ReactNode {
  const sections = headings.filter(({ depth }) => depth === 2 || depth === 3)
  if (sections.length < 2) return null
  return (
    <nav className="contents" aria-label="On this page" data-pagefind-ignore="">
      <div>
        <b>On this page</b>
        <ol>
          {sections.map(({ id, depth, text }) => (
            <li key={id} data-depth={depth}>
              <a href={`#${id}`}>{text}</a>
            </li>
          ))}
        </ol>
      </div>
    </nav>
  )
}
