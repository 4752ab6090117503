import type { TreeNode } from 'markdown-with-components/content'
import type { ReactNode } from 'react'
import { href } from '../_site/addresses.ts'

interface Props {
  tree: TreeNode[]
  /** The route of the page that is shown. */
  current: string
}

/** The manual's pages. The styles show one of two copies: folded above the page, or open beside it where there is room. */
export function Sidebar(props: Props): ReactNode {
  return (
    <nav className="sidebar" aria-label="Manual">
      <details>
        <summary>All pages</summary>
        <Pages {...props} />
      </details>
      <div>
        <Pages {...props} />
      </div>
    </nav>
  )
}

function Pages({ tree, current }: Props): ReactNode {
  return (
    <ul>
      {tree.map(({ title, route, children }) => (
        <li key={route ?? title}>
          {route ? (
            <a href={href(route)} aria-current={route === current ? 'page' : undefined}>
              {title}
            </a>
          ) : (
            title
          )}
          {children.length > 0 && <Pages tree={children} current={current} />}
        </li>
      ))}
    </ul>
  )
}
