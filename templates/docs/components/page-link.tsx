import Link from 'next/link'
import type { ComponentProps, ReactNode } from 'react'

/** `/guides/tides/` or `/guides/tides/#spring` */
const PAGE = /^\/(?:[^/#?]+\/)*(?:[#?]|$)/

/** A link that the router follows if it leads to a page, and the browser if not. */
export function PageLink({
  href = '',
  ...props
}: ComponentProps<'a'>): ReactNode {
  if (PAGE.test(href)) return <Link href={href} {...props} />
  return <a href={href} {...props} />
}
