import type { Literal, Parent, RootContent } from 'mdast'
import type { Problem } from '../diagnostics/diagnostic.ts'
import type { Span, Tag } from './span.ts'

/** One use of a component or a slot. It is kept beside the tree, where no plugin can damage it. */
export interface Use {
  tag: Tag
  display: 'block' | 'inline'
  /** For a slot: the index of its component's use. */
  owner: number | undefined
  /** What is wrong with it. Under `onError: 'inline'` a use with problems gets an error box on the page. */
  problems: Problem[]
  /** The source to show in that box, where no body would keep it. */
  source?: string
}

/** A span as micromark found it. `nest` leaves none of these. Its value is its source. */
export interface SpanNode extends Literal {
  type: 'span'
  span: Span
}

/** Nodes that follow each other with nothing between them: a template, or raw HTML with components in it. */
export interface Markup extends Parent {
  type: 'markup'
}

/** A component or a slot, with its body. */
export interface Component extends Parent {
  type: 'component'
  /** After `x-`. */
  name: string
  /** The index of its use. */
  use: number
  /** Whether the children are blocks. */
  flow: boolean
}

/** `{{ $path }}`, until the data is filled in. Its value is its source. */
export interface EchoNode extends Literal {
  type: 'echo'
  expression: string
}

export type Node = RootContent

declare module 'mdast' {
  interface RootContentMap {
    span: SpanNode
    markup: Markup
    component: Component
    echo: EchoNode
  }
  interface Data {
    /** On an address with echoes in it, until the data is filled in. */
    parts?: (string | EchoNode)[]
  }
  interface HtmlData {
    /** From a template, where HTML is live in every mode. */
    template?: boolean
  }
}

/** Whether a node has children. This is much faster than `'children' in node`, with as many shapes of node as there are. */
export function isParent<Given extends Node>(node: Given): node is Extract<Given, { children: unknown }> {
  return (node as Partial<Parent>).children !== undefined
}

const FLOW = new Set(['root', 'listItem', 'blockquote', 'footnoteDefinition'])

/** Whether a node's children are blocks, and not the parts of a line. */
export function holdsBlocks(parent: Parent): boolean {
  return FLOW.has(parent.type) || ('flow' in parent && parent.flow === true)
}

/** Calls `visitor` on each node below `parent`, in source order. A node that it returns takes the place of the one it got. */
export function walk(parent: Parent, visitor: (node: Node, parent: Parent) => Node | undefined): void {
  const { children } = parent
  for (let index = 0; index < children.length; index++) {
    const child = children[index]
    if (!child) continue
    const node = visitor(child, parent) ?? child
    if (node !== child) children[index] = node
    if (isParent(node)) walk(node, visitor)
  }
}
