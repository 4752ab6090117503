import type { ReactElement, ReactNode } from 'react'

export type ComponentElement = ReactElement<Record<string, unknown>>

/** The element that a tag became. */
export interface RenderedTag {
  element: ComponentElement
  /** The uses from this tag's own to the last in its body. */
  first: number
  last: number
  /**
   * Called for an element that threw while the tag rendered. It throws an error that names the tag, or gives a stand-
   * in.
   */
  onThrow(error: unknown, failed: ComponentElement): ReactNode
}

/** Tells which tag an element came from. */
export class RenderedTags {
  readonly #byProps = new Map<object, RenderedTag>()
  readonly #types = new Set<unknown>()

  add(tag: RenderedTag): void {
    this.#byProps.set(tag.element.props, tag)
    this.#types.add(tag.element.type)
  }

  mayHold({ type }: ComponentElement): boolean {
    return this.#types.has(type)
  }

  /** The tag of an element. If a parent has cloned it, that is the tag in the parent's body with most in common with it. */
  find(element: ComponentElement, around: RenderedTag | undefined): RenderedTag | undefined {
    const known = this.#byProps.get(element.props)
    if (known) return known
    let best = { tag: around, likeness: 0 }
    for (const tag of this.#byProps.values()) {
      if (tag.element.type !== element.type || (around && (tag.first <= around.first || tag.first > around.last)))
        continue
      const { props, key } = tag.element
      const shared = Object.keys(props).filter((name) => props[name] === element.props[name]).length
      // React's helpers for children put a prefix on a key.
      const likeness =
        shared * 2 + Number(element.key === key || !!element.key?.endsWith(key === null ? '.0' : `$${key}`))
      if (likeness > best.likeness) best = { tag, likeness }
    }
    return best.tag
  }
}
