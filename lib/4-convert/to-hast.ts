import type { Element, ElementContent, Root as HastRoot, Literal } from 'hast'
import type { Html, ImageReference, LinkReference, List, ListItem, Root, Text } from 'mdast'
import { defaultHandlers, type Handlers, toHast as mdastToHast, type State } from 'mdast-util-to-hast'
import type { Policy } from '../2-parse/screen.ts'
import type { Placeholder } from '../3-set-code-aside/set-code-aside.ts'
import type { Settings } from '../config/settings.ts'
import { rangeOf } from '../diagnostics/report.ts'
import type { Expansion } from '../safety/expansion.ts'
import { type Component, type Markup, walk } from '../tree/nodes.ts'

/** Raw HTML that waits for the HTML parser. */
export interface Raw extends Literal {
  type: 'raw'
  policy?: Policy
}

/** Nodes that are to stand side by side in their parent. */
export interface Fragment {
  type: 'fragment'
  children: Unparsed[]
}

export type Unparsed = Exclude<ElementContent, { type: 'raw' }> | Raw | Fragment

/** The remainder as an HTML tree. A component is an `x-` element, so plugins see into it like into any other. */
export function toHast(
  remainder: Root,
  policyOf: (node: Html) => Policy,
  expansion: Expansion,
  options: Settings['remarkRehypeOptions'],
): HastRoot {
  const countReference = ({ definitionById }: State, node: LinkReference | ImageReference): void => {
    const definition = definitionById.get(node.identifier.toUpperCase())
    expansion.add((definition?.url.length ?? 0) + (definition?.title?.length ?? 0), rangeOf(node))
  }
  const summaries = new Map<List, List>()
  const handlers: Handlers = {
    root(state) {
      // The original copies each position. The remainder is not used again, so the two trees can share them.
      state.patch = (from, to) => {
        to.position = from.position
      }
      return defaultHandlers.root(state, remainder) as Element
    },
    text: (state, node: Text) =>
      node.data || node.value.includes('\n')
        ? defaultHandlers.text(state, node)
        : { type: 'text', value: node.value, position: node.position },
    // The original looks through the whole list for each item, to see whether it is loose. This gives it the answer.
    listItem(state, node: ListItem, parent) {
      if (parent?.type !== 'list') return defaultHandlers.listItem(state, node, parent)
      const summary = summaries.get(parent) ?? { type: 'list', spread: isLoose(parent), children: [] }
      summaries.set(parent, summary)
      return defaultHandlers.listItem(state, node, summary)
    },
    linkReference(state, node: LinkReference) {
      countReference(state, node)
      return defaultHandlers.linkReference(state, node)
    },
    imageReference(state, node: ImageReference) {
      countReference(state, node)
      return defaultHandlers.imageReference(state, node)
    },
    html(_state, node: Html) {
      const { value, position } = node
      const raw: Unparsed = /[<&]/.test(value)
        ? { type: 'raw', value, policy: policyOf(node), position }
        : { type: 'text', value }
      return raw as ElementContent
    },
    markup(state, node: Markup) {
      return { type: 'fragment', children: state.all(node) } as unknown as ElementContent
    },
    component(state, node: Component): Element {
      const children = node.flow ? state.wrap(state.all(node)) : state.all(node)
      return {
        type: 'element',
        tagName: `x-${node.name}`,
        properties: { dataUse: node.use },
        children,
        position: node.position,
      }
    },
    placeholder(_state, { block, index, position }: Placeholder): Element {
      return {
        type: 'element',
        tagName: block ? 'pre' : 'code',
        properties: {},
        children: [],
        data: { code: index },
        position,
      }
    },
  }
  // The package searches the tree that it is given for definitions, with a slow walk. So it is given those alone.
  const definitions: Root = { type: 'root', children: [] }
  walk(remainder, (node) => {
    if (node.type === 'definition' || node.type === 'footnoteDefinition') definitions.children.push(node)
  })
  return mdastToHast(definitions, {
    ...options,
    handlers: { ...handlers, ...options.handlers, html: handlers.html, root: handlers.root },
    clobberPrefix: '',
  }) as HastRoot
}

function isLoose({ spread, children }: List): boolean {
  return !!spread || children.some((item) => item.spread ?? item.children.length > 1)
}
