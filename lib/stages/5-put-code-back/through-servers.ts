import { createElement, isValidElement, type ReactElement, type ReactNode } from 'react'
import { kindOf, renderThrough } from './component-kinds.ts'
import { withChildren } from './guard.ts'

export type AnyElement = ReactElement<Record<string, unknown> & { children?: ReactNode }>

/** Gives what takes the place of a client component or a lazy one. Only React can render those. */
export type Replace = (element: AnyElement) => ReactNode

/** The tree with each client or lazy component replaced, also those that its server components return. */
export function throughServerComponents(node: ReactNode, replace: Replace): ReactNode {
  if (Array.isArray(node)) return node.map((child) => throughServerComponents(child, replace))
  if (!isValidElement<AnyElement['props']>(node)) return node
  const kind = kindOf(node.type)
  if (kind === 'client' || kind === 'lazy') return replace(node)
  if (kind === 'builtIn') return withChildren(node, throughServerComponents(node.props.children, replace))
  return createElement(Through, { key: node.key, element: node, replace })
}

function Through({ element, replace }: { element: AnyElement; replace: Replace }): ReactNode {
  const goOn = (result: ReactNode): ReactNode => throughServerComponents(result, replace)
  return renderThrough(element, (render) => {
    const result = render()
    return result instanceof Promise ? (result.then(goOn) as ReactNode) : goOn(result)
  })
}
