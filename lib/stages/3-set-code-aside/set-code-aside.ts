import type { Node, Root } from 'mdast'
import type { CodeNode } from '../../shared/tree/code.ts'
import { walk } from '../../shared/tree/nodes.ts'

/** Stands for a piece of code. It is a node, never a string, so no content can forge one. */
export interface Placeholder extends Node {
  type: 'placeholder'
  index: number
  block: boolean
}

declare module 'mdast' {
  interface RootContentMap {
    placeholder: Placeholder
  }
}

/** Takes fenced, indented and inline code out of the tree, so that the HTML parser never sees it. */
export function setCodeAside(tree: Root): { remainder: Root; code: CodeNode[] } {
  const code: CodeNode[] = []
  walk(tree, (node) => {
    if (node.type !== 'code' && node.type !== 'inlineCode') return undefined
    // A plugin has said how this one is to be rendered.
    if (node.data?.hName || node.data?.hProperties || node.data?.hChildren) return undefined
    code.push(node)
    return { type: 'placeholder', index: code.length - 1, block: node.type === 'code', position: node.position }
  })
  return { remainder: tree, code }
}
