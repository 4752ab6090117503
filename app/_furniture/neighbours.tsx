import type { ReactNode } from 'react'
import { href } from '../_site/addresses.ts'

export interface Neighbour {
  path: string
  hint: string
  title: string
}

/** The links to the page before and the page after. */
export function Neighbours({
  label,
  previous,
  next,
}: {
  label: string
  previous?: Neighbour
  next?: Neighbour
}): ReactNode {
  if (!previous && !next) return null
  const link = (rel: string, neighbour: Neighbour | undefined): ReactNode =>
    neighbour && (
      <a rel={rel} href={href(neighbour.path)}>
        <small>{neighbour.hint}</small> {neighbour.title}
      </a>
    )
  return (
    <nav className="neighbours" aria-label={label}>
      {link('prev', previous)}
      {link('next', next)}
    </nav>
  )
}
