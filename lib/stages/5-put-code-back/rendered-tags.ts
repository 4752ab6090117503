import type { ReactElement, ReactNode } from 'react'

export type Rendered = ReactElement<Record<string, unknown>>

/** Where a tag stands in the page. */
export interface Site {
  element: Rendered
  /** The uses from this tag's own to the last in its body. */
  first: number
  last: number
  /** For an element that threw while the tag rendered: throws an error that names the tag, or gives a stand-in. */
  rescue(error: unknown, failed: Rendered): ReactNode
}

/** Tells which tag an element came from. */
export class Sites {
  readonly #byProps = new Map<object, Site>()
  readonly #types = new Set<unknown>()

  add(site: Site): void {
    this.#byProps.set(site.element.props, site)
    this.#types.add(site.element.type)
  }

  mayHold({ type }: Rendered): boolean {
    return this.#types.has(type)
  }

  /** A parent may have cloned it, and then it is the tag in that parent's body with most in common with it. */
  find(element: Rendered, around: Site | undefined): Site | undefined {
    const known = this.#byProps.get(element.props)
    if (known) return known
    let best = { site: around, likeness: 0 }
    for (const site of this.#byProps.values()) {
      if (site.element.type !== element.type || (around && (site.first <= around.first || site.first > around.last)))
        continue
      const { props, key } = site.element
      const shared = Object.keys(props).filter((name) => props[name] === element.props[name]).length
      // React's helpers for children put a prefix on a key.
      const likeness =
        shared * 2 + Number(element.key === key || !!element.key?.endsWith(key === null ? '.0' : `$${key}`))
      if (likeness > best.likeness) best = { site, likeness }
    }
    return best.site
  }
}
