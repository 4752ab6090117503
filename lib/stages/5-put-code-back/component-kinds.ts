import { type ComponentClass, createElement, type ReactElement, type ReactNode } from 'react'

/** The kinds of element type. `builtIn` is what runs no code of its own: an HTML element, a fragment, a provider. */
export type Kind = 'function' | 'forwardRef' | 'class' | 'lazy' | 'client' | 'builtIn'

interface Wrapper {
  $$typeof?: symbol
  type: unknown
  render: (props: object, ref: unknown) => ReactNode
}

const CLIENT_REFERENCE = Symbol.for('react.client.reference')
const FORWARD_REF = Symbol.for('react.forward_ref')
const LAZY = Symbol.for('react.lazy')
const MEMO = Symbol.for('react.memo')

const reactTypeOf = (type: unknown): symbol | undefined => (type as Wrapper | undefined)?.$$typeof

/** A server renders once, so `memo` has nothing to remember there. */
const withoutMemo = (type: unknown): unknown =>
  reactTypeOf(type) === MEMO ? withoutMemo((type as Wrapper).type) : type

export function kindOf(elementType: unknown): Kind {
  if (typeof elementType === 'string') return 'builtIn'
  const type = withoutMemo(elementType)
  const reactType = reactTypeOf(type)
  if (reactType === FORWARD_REF) return 'forwardRef'
  if (reactType === LAZY) return 'lazy'
  if (reactType === CLIENT_REFERENCE) return 'client'
  if (typeof type !== 'function') return 'builtIn'
  return type.prototype?.isReactComponent ? 'class' : 'function'
}

/** Renders a function, `forwardRef` or class component, and leaves it to `around` to make the call. */
export function renderThrough(
  element: ReactElement<object>,
  around: (render: () => ReactNode) => ReactNode,
): ReactNode {
  const type = withoutMemo(element.type)
  const kind = kindOf(type)
  if (kind === 'function') return around(() => (type as (props: object) => ReactNode)(element.props))
  if (kind === 'forwardRef') {
    const { ref = null, ...props } = element.props as { ref?: unknown }
    return around(() => (type as Wrapper).render(props, ref))
  }
  class Guarded extends (type as ComponentClass<object>) {
    override render(): ReactNode {
      return around(() => super.render())
    }
  }
  return createElement(Guarded, element.props)
}
