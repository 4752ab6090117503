import { cloneElement, createElement, isValidElement, type ReactElement, type ReactNode } from 'react'
import { MarkdownError } from '../diagnostics/markdown-error.ts'
import { kindOf, renderThrough } from './component-kinds.ts'

/** What to do when the component of one tag throws: throw an error that names the place, or give a stand-in. */
export type Rescue = (error: unknown) => ReactNode

/** By the props of a component's element, which stay the same object when React clones it for a new key. */
export type Rescues = WeakMap<object, Rescue>

type Parent = ReactElement<{ children?: ReactNode }>

interface GuardProps {
  element: ReactElement<object>
  rescue: Rescue
  rescues: Rescues
}

/**
 * Wraps the outermost components in `node`, since servers have no error boundaries. Those further in are
 * wrapped as their parents return them, so a parent still finds its children's own types and props.
 */
export function guard(node: ReactNode, rescues: Rescues, inherited?: Rescue): ReactNode {
  if (Array.isArray(node)) {
    const guarded = node.map((child) => guard(child, rescues, inherited))
    return guarded.some((child, index) => child !== node[index]) ? guarded : node
  }
  if (!isValidElement<{ children?: ReactNode }>(node)) return node
  const rescue = rescues.get(node.props) ?? inherited
  const kind = kindOf(node.type)
  // It may look at its children, and nothing here could wrap them afterwards.
  if (kind === 'lazy') return node
  if (kind === 'builtIn') return withChildren(node, guard(node.props.children, rescues, rescue))
  if (kind === 'client') return withChildren(guardSlots(node, rescues), guard(node.props.children, rescues, rescue))
  // A replaced element has no tag of its own, so it needs a wrapper only to reach the components in it.
  if (!rescue && guard(node.props.children, rescues) === node.props.children) return node
  return createElement(Guard, { key: node.key, element: node, rescue: rescue ?? rethrow, rescues })
}

const rethrow: Rescue = (error) => {
  throw error
}

function withChildren(parent: Parent, children: ReactNode): ReactNode {
  if (children === parent.props.children) return parent
  // Spread, so that React asks no keys of children that were written out one by one.
  return Array.isArray(children) && children.length > 1 && children.length < 1000
    ? cloneElement(parent, undefined, ...children)
    : cloneElement(parent, undefined, children)
}

/** The server renders a client component's slots without calling it, so they never come back to be wrapped. */
function guardSlots(client: Parent, rescues: Rescues): Parent {
  let guarded = client
  for (const [name, value] of Object.entries(client.props)) {
    if (name === 'children' || ![value].flat().some(isValidElement)) continue
    const slot = guard(value, rescues)
    if (slot !== value) guarded = cloneElement(guarded, { [name]: slot })
  }
  return guarded
}

function Guard({ element, rescue, rescues }: GuardProps): ReactNode {
  const done = (result: ReactNode): ReactNode => guard(result, rescues, rescue)
  const failed = (error: unknown): ReactNode => {
    if (isSignal(error)) throw error
    return guard(rescue(error), rescues)
  }
  return renderThrough(element, (render) => {
    try {
      const result = render()
      return result instanceof Promise ? (result.then(done, failed) as ReactNode) : done(result)
    } catch (error) {
      return failed(error)
    }
  })
}

/** React suspends by throwing, and frameworks redirect that way. Neither is a failure. */
function isSignal(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false
  if (error instanceof MarkdownError || 'then' in error || 'digest' in error || '$$typeof' in error) return true
  return error instanceof Error && /^Suspense Exception|^Minified React error #(?:460|474|542)\b/.test(error.message)
}
