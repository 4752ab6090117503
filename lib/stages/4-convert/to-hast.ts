import type { Element, ElementContent, Root as HastRoot, Literal, Parent } from 'hast'
import type { Html, ImageReference, LinkReference, List, ListItem, Root, Text } from 'mdast'
import { defaultHandlers, type Handlers, toHast as mdastToHast, type State } from 'mdast-util-to-hast'
import type { Settings } from '../../shared/config/settings.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import type { Expansion } from '../../shared/safety/expansion.ts'
import { type Component, type Markup, walk } from '../../shared/tree/nodes.ts'
import type { Placeholder } from '../3-set-code-aside/set-code-aside.ts'
import type { HtmlPolicy } from '../transform/html-mode.ts'

/** Raw HTML that waits for the HTML parser. */
export interface Raw extends Literal {
  type: 'raw'
  policy?: HtmlPolicy
}

/** Nodes that are to stand side by side in their parent. */
export interface Fragment {
  type: 'fragment'
  children: Unparsed[]
}

export type Unparsed = Exclude<ElementContent, { type: 'raw' }> | Raw | Fragment

/** A parent's children, which may still be raw HTML or fragments, whatever hast's types say. */
export function unparsedIn(parent: Parent): Unparsed[] {
  return parent.children as Unparsed[]
}

interface HastContext extends Pick<Settings, 'remarkRehypeOptions'> {
  policyOf: (node: Html) => HtmlPolicy
  expansion: Expansion
}

/** What the handlers need of one document. */
interface Job extends Pick<HastContext, 'policyOf' | 'expansion'> {
  remainder: Root
  summaries: Map<List, List>
}

const jobOf = ({ options }: State): Job => (options as { job: Job }).job

// They are made once. As closures over a document, they kept V8 from freeing its trees while those were young.
const HANDLERS: Handlers = {
  root(state) {
    return defaultHandlers.root(state, jobOf(state).remainder) as Element
  },
  text: (state, node: Text) =>
    node.data || node.value.includes('\n')
      ? defaultHandlers.text(state, node)
      : { type: 'text', value: node.value, position: node.position },
  // The original looks through the whole list for each item, to see whether it is loose. This gives it the answer.
  listItem(state, node: ListItem, parent) {
    if (parent?.type !== 'list') return defaultHandlers.listItem(state, node, parent)
    const { summaries } = jobOf(state)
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
  html(state, node: Html) {
    const { value, position } = node
    const raw: Unparsed = /[<&]/.test(value)
      ? { type: 'raw', value, policy: jobOf(state).policyOf(node), position }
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

/** The remainder as an HTML tree. A component is an `x-` element, so plugins see into it like into any other. */
export function toHast(
  remainder: Root,
  { policyOf, expansion, remarkRehypeOptions: options }: HastContext,
  mayDefine: boolean,
): HastRoot {
  // The package searches the tree that it is given for definitions, with a slow walk. So it is given those alone.
  const definitions: Root = { type: 'root', children: [] }
  if (mayDefine)
    walk(remainder, (node) => {
      if (node.type === 'definition' || node.type === 'footnoteDefinition') definitions.children.push(node)
    })
  const job: Job = { remainder, policyOf, expansion, summaries: new Map() }
  const handlers = { ...HANDLERS, ...options.handlers, html: HANDLERS.html, root: HANDLERS.root }
  const all = { ...options, handlers, clobberPrefix: '', job }
  return mdastToHast(definitions, all) as HastRoot
}

function countReference(state: State, node: LinkReference | ImageReference): void {
  const definition = state.definitionById.get(node.identifier.toUpperCase())
  jobOf(state).expansion.add((definition?.url.length ?? 0) + (definition?.title?.length ?? 0), rangeOf(node))
}

function isLoose({ spread, children }: List): boolean {
  return !!spread || children.some((item) => item.spread ?? item.children.length > 1)
}
