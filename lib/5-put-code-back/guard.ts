import { cloneElement, createElement, isValidElement, type ReactElement, type ReactNode } from 'react'
import { MarkdownError } from '../diagnostics/markdown-error.ts'

/** What to do when the component of one tag throws: throw an error that names the place, or give a stand-in. */
export type Rescue = (error: unknown) => ReactNode

/** By the props of a component's element, which stay the same object when React clones it for a new key. */
export type Rescues = WeakMap<object, Rescue>

interface GuardProps {
  element: ReactElement<object>
  rescue: Rescue
  rescues: Rescues
}

const CLIENT_REFERENCE = Symbol.for('react.client.reference')

/**
 * Wraps the outermost function components in `node`, since servers have no error boundaries. Those further in are
 * wrapped as their parents return them, so a parent still finds its children's own types and props.
 */
export function guard(node: ReactNode, rescues: Rescues, inherited?: Rescue): ReactNode {
  if (Array.isArray(node)) {
    const guarded = node.map((child) => guard(child, rescues, inherited))
    return guarded.some((child, index) => child !== node[index]) ? guarded : node
  }
  if (!isValidElement<{ children?: ReactNode }>(node)) return node
  const rescue = rescues.get(node.props) ?? inherited
  if (rescue && isCallable(node.type)) return createElement(Guard, { key: node.key, element: node, rescue, rescues })
  const { children } = node.props
  const guarded = guard(children, rescues, rescue)
  if (guarded === children) return node
  // Spread, so that React asks no keys of children that were written out one by one.
  return Array.isArray(guarded) && guarded.length > 1 && guarded.length < 1000
    ? cloneElement(node, undefined, ...guarded)
    : cloneElement(node, undefined, guarded)
}

function isCallable(type: unknown): boolean {
  return (
    typeof type === 'function' &&
    (type as { $$typeof?: symbol }).$$typeof !== CLIENT_REFERENCE &&
    !type.prototype?.isReactComponent
  )
}

function Guard({ element, rescue, rescues }: GuardProps): ReactNode | Promise<ReactNode> {
  const done = (result: ReactNode): ReactNode => guard(result, rescues, rescue)
  const failed = (error: unknown): ReactNode => {
    if (isSignal(error)) throw error
    return guard(rescue(error), rescues)
  }
  try {
    const result = (element.type as (props: object) => ReactNode)(element.props)
    return result instanceof Promise ? (result.then(done, failed) as Promise<ReactNode>) : done(result)
  } catch (error) {
    return failed(error)
  }
}

/** React suspends by throwing, and frameworks redirect that way. Neither is a failure. */
function isSignal(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false
  if (error instanceof MarkdownError || 'then' in error || 'digest' in error || '$$typeof' in error) return true
  return error instanceof Error && /^Suspense Exception|^Minified React error #(?:460|474|542)\b/.test(error.message)
}
