/** Where a component comes from. `imported` is `default`, `*` or a name. */
export interface Import {
  /** A package, an alias, or the full path of a file. */
  from: string
  imported: string
}

/** How one component is used, in all files together. */
export interface ComponentUsage {
  /** As in JSX: `Tabs.Tab`. */
  written: string
  source: Import | undefined
  /** The props of each use. */
  uses: Record<string, unknown>[]
  slots: Set<string>
  /** Whether it stands among the words of a line somewhere. */
  isInText: boolean
  holdsBlocks: boolean
  /** The components in its bodies. */
  holds: Set<ComponentUsage>
}

export type Need = 'html' | 'math' | 'alerts' | 'directives' | 'highlight'

/** What the files need of a config. */
export class Usage {
  /** By the name after `x-`. */
  readonly components = new Map<string, ComponentUsage>()
  readonly needs = new Set<Need>()
  /** The names of the ready-made components that a site's own blocks became. */
  readonly readyMade = new Set<string>()
  /** The full path of each partial's Markdown, by its name. */
  readonly partials = new Map<string, string>()
  /** The variables that are read from `data`. */
  readonly data = new Set<string>()

  component(name: string, written: string, source: Import | undefined): ComponentUsage {
    const known = this.components.get(name) ?? {
      written,
      source,
      uses: [],
      slots: new Set(),
      isInText: false,
      holdsBlocks: false,
      holds: new Set(),
    }
    this.components.set(name, known)
    if (!known.source && source) Object.assign(known, { written, source })
    return known
  }

  /** The components that stand in text, or in the body of one that does, unless they hold a block. */
  inlineComponents(): Set<ComponentUsage> {
    const inline = new Set([...this.components.values()].filter(({ isInText }) => isInText))
    for (const { holds, holdsBlocks } of inline) for (const inner of holdsBlocks ? [] : holds) inline.add(inner)
    for (let size = -1; size !== inline.size; ) {
      size = inline.size
      for (const component of inline)
        if (component.holdsBlocks || [...component.holds].some((inner) => !inline.has(inner))) inline.delete(component)
    }
    return inline
  }
}
