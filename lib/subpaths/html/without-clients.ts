import { createElement, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react'
import { kindOf, renderThrough } from '../../stages/5-put-code-back/component-kinds.ts'
import { withChildren } from '../../stages/5-put-code-back/guard.ts'
import { prerender } from './prerender.ts'

type Element = ReactElement<Record<string, unknown> & { children?: ReactNode }>

/** What the reference to a client component throws. It has no code or class of its own. */
const CALLED_A_CLIENT = /Attempted to call .* from the server/

/**
 * The tree with a stand-in for each client component. Among server components one is only a reference, which throws
 * when called.
 */
export function withoutClients(node: ReactNode): ReactNode {
  if (Array.isArray(node)) return node.map(withoutClients)
  if (!isValidElement<Element['props']>(node)) return node
  const kind = kindOf(node.type)
  if (kind === 'client') return standIn(node)
  if (kind === 'lazy') return createElement(Lazy, { key: node.key, element: node })
  if (kind === 'builtIn') return withChildren(node, withoutClients(node.props.children))
  return createElement(Through, { key: node.key, element: node })
}

function Through({ element }: { element: Element }): ReactNode {
  return renderThrough(element, (render) => {
    const result = render()
    return result instanceof Promise ? (result.then(withoutClients) as ReactNode) : withoutClients(result)
  })
}

/** React does not say what a lazy component loads, as `next/dynamic` makes one. So it is tried out. */
async function Lazy({ element }: { element: Element }): Promise<ReactNode> {
  const tried = withChildren(element, withoutClients(element.props.children))
  const { failures } = await prerender(tried)
  return failures.some((error) => CALLED_A_CLIENT.test(String(error))) ? standIn(element) : tried
}

/** What shows for a client component: its children, or a link or an image if it has the props of one. */
function standIn({ key, props }: Element): ReactNode {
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
