import { Component, createElement, isValidElement, type ReactNode, Suspense } from 'react'
import { reasonOf } from '../../shared/diagnostics/report.ts'
import { withChildren } from '../../stages/5-put-code-back/guard.ts'
import type { ComponentElement, RenderedTags } from '../../stages/5-put-code-back/rendered-tags.ts'

interface Props {
  children?: ReactNode
  /**
   * Whether a component that waits is left out meanwhile. It must not be in a server's HTML, where React may move a
   * Suspense boundary's content to the page's end. Only the first value counts, so that the component keeps its state.
   */
  maySuspend: boolean
  onThrow(error: unknown): ReactNode
}

interface State {
  /** The children that the outcome is about. */
  of?: ReactNode
  failure?: { error: unknown }
}

/** Shows a stand-in for a component that throws, until the next edit. */
export class Boundary extends Component<Props, State> {
  override state: State = {}
  readonly #maySuspend = this.props.maySuspend

  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error } }
  }

  static getDerivedStateFromProps({ children }: Props, { of }: State): State | null {
    return children === of ? null : { of: children, failure: undefined }
  }

  override render(): ReactNode {
    const { failure } = this.state
    if (failure) return this.props.onThrow(failure.error)
    return this.#maySuspend ? createElement(Suspense, null, this.props.children) : this.props.children
  }
}

/**
 * Puts a boundary around the outermost components, so that a parent still finds its children's own types. In a browser
 * React must call each component itself, since that is where its state lives.
 */
export function withBoundaries(
  node: ReactNode,
  tags: RenderedTags,
  options: { onError: 'inline' | 'quiet'; maySuspend: boolean },
): ReactNode {
  if (Array.isArray(node)) return node.map((child) => withBoundaries(child, tags, options))
  if (!isValidElement<ComponentElement['props']>(node)) return node
  const element = node
  const tag = tags.mayHold(node) ? tags.find(node, undefined) : undefined
  const inner = tag ? node : withChildren(node, withBoundaries(node.props.children as ReactNode, tags, options))
  if (typeof node.type === 'string' || typeof node.type === 'symbol') return inner
  function onThrow(error: unknown): ReactNode {
    if (tag) return withBoundaries(tag.onThrow(error, element), tags, options)
    // What has no tag is a replacement for an HTML element.
    if (options.onError === 'quiet') return (inner as ComponentElement).props.children as ReactNode
    return createElement('mark', { 'data-markdown-error': 'render-failed' }, reasonOf(error))
  }
  return createElement(Boundary, { key: node.key, maySuspend: options.maySuspend, onThrow }, inner)
}
