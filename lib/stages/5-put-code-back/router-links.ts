// Every address of a page has the base path, which is right for a plain `a` or `img`. next/link adds it by itself.
// A server cannot tell that from any other client component, so each of those gets its `href` without.

import { cloneElement, isValidElement, type ReactNode } from 'react'
import { withChildren } from './guard.ts'
import { type AnyElement, throughServerComponents } from './through-servers.ts'

/** The page with the base path taken off each of its `links` that reaches a client component as `href`. */
export function withRouterLinks(page: ReactNode, links: ReadonlySet<string>, basePath: string): ReactNode {
  return inTree(page)

  function inTree(node: ReactNode): ReactNode {
    return throughServerComponents(node, inClient)
  }

  function inClient(client: AnyElement): ReactNode {
    const changed: Record<string, unknown> = {}
    for (const [name, value] of Object.entries(client.props)) {
      const isSlot = name !== 'children' && [value].flat().some(isValidElement)
      if (isSlot) changed[name] = inTree(value as ReactNode)
    }
    const { href, children } = client.props
    if (typeof href === 'string' && links.has(href) && href.startsWith(`${basePath}/`))
      changed.href = href.slice(basePath.length)
    return withChildren(cloneElement(client, changed), inTree(children))
  }
}
