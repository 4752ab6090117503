import { createElement, Fragment, type ReactNode } from 'react'
import { kindOf } from '../../stages/5-put-code-back/component-kinds.ts'
import { withChildren } from '../../stages/5-put-code-back/guard.ts'
import { type AnyElement, throughServerComponents } from '../../stages/5-put-code-back/through-servers.ts'
import { prerender } from './prerender.ts'

/** What the reference to a client component throws. It has no code or class of its own. */
const CALLED_A_CLIENT = /Attempted to call .* from the server/

/**
 * The tree with a stand-in for each client component. Among server components one is only a reference, which throws
 * when called.
 */
export function withoutClients(node: ReactNode): ReactNode {
  return throughServerComponents(node, (element) =>
    kindOf(element.type) === 'lazy' ? createElement(Lazy, { key: element.key, element }) : standIn(element),
  )
}

/** React does not say what a lazy component loads, as `next/dynamic` makes one. So it is tried out. */
async function Lazy({ element }: { element: AnyElement }): Promise<ReactNode> {
  const tried = withChildren(element, withoutClients(element.props.children))
  const { failures } = await prerender(tried)
  return failures.some((error) => CALLED_A_CLIENT.test(String(error))) ? standIn(element) : tried
}

/** What shows for a client component: its children, or a link or an image if it has the props of one. */
function standIn({ key, props }: AnyElement): ReactNode {
  const { href, src, alt, width, height, id, className, title, rel, target } = props
  const children = withoutClients(props.children)
  if (typeof href === 'string') return createElement('a', { key, href, id, className, title, rel, target }, children)
  const source =
    typeof src === 'string'
      ? { src, width, height }
      : { width: width ?? Object(src).width, height: height ?? Object(src).height, src: Object(src).src }
  if (typeof source.src === 'string' && typeof alt === 'string')
    return createElement('img', { key, ...source, alt, className, title })
  return createElement(Fragment, { key }, children)
}
