import { cloneElement, createElement, isValidElement, type ReactElement, type ReactNode } from 'react'
import { MarkdownError } from '../../shared/diagnostics/markdown-error.ts'
import { rethrowSignals } from '../../shared/diagnostics/signals.ts'
import { kindOf, renderThrough } from './component-kinds.ts'
import type { ComponentElement, RenderedTag, RenderedTags } from './rendered-tags.ts'

type Parent = ReactElement<{ children?: ReactNode }>

/** Finds the tag that is rendering. It is called only once something has thrown. */
type FindTag = () => RenderedTag | undefined

/**
 * Wraps the outermost components in `node`, since servers have no error boundaries. Those further in are
 * wrapped as their parents return them, so a parent still finds its children's own types and props.
 */
export function guard(node: ReactNode, tags: RenderedTags, around?: FindTag): ReactNode {
  if (Array.isArray(node)) {
    const guarded = node.map((child) => guard(child, tags, around))
    return guarded.some((child, index) => child !== node[index]) ? guarded : node
  }
  if (!isValidElement<{ children?: ReactNode }>(node)) return node
  const kind = kindOf(node.type)
  // It may look at its children, and nothing here could wrap them afterwards.
  if (kind === 'lazy') return node
  if (kind === 'builtIn') return withChildren(node, guard(node.props.children, tags, around))
  if (kind === 'client') return withChildren(guardSlots(node, tags), guard(node.props.children, tags, around))
  // A replaced element has no tag of its own, so it needs a wrapper only to reach the components in it.
  if (!around && !tags.mayHold(node) && guard(node.props.children, tags) === node.props.children) return node
  return createElement(Guard, { key: node.key, element: node, tags, around })
}

/** The element with other children, or itself if they are the same. */
export function withChildren(parent: Parent, children: ReactNode): ReactNode {
  if (children === parent.props.children) return parent
  // Spread, so that React asks no keys of children that were written out one by one.
  return Array.isArray(children) && children.length > 1 && children.length < 1000
    ? cloneElement(parent, undefined, ...children)
    : cloneElement(parent, undefined, children)
}

/** Guards a client component's slots. The server renders them without calling it, so they never come back to be wrapped. */
function guardSlots(client: Parent, tags: RenderedTags): Parent {
  let guarded = client
  for (const [name, value] of Object.entries(client.props)) {
    if (name === 'children' || ![value].flat().some(isValidElement)) continue
    const slot = guard(value, tags)
    if (slot !== value) guarded = cloneElement(guarded, { [name]: slot })
  }
  return guarded
}

function Guard({
  element,
  tags,
  around,
}: {
  element: ComponentElement
  tags: RenderedTags
  around: FindTag | undefined
}): ReactNode {
  const findTag: FindTag = () => tags.find(element, around?.())
  const done = (result: ReactNode): ReactNode => guard(result, tags, findTag)
  const failed = (error: unknown): ReactNode => {
    rethrowSignals(error)
    const tag = error instanceof MarkdownError ? undefined : findTag()
    if (!tag) throw error
    return done(tag.onThrow(error, element))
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
