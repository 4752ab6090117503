import { isParent, type Node } from '../lib/tooling/index.ts'

/** The text and inline code below a node, from which a heading's id is made. */
export function headingText(node: Node): string {
  if (isParent(node)) return node.children.map(headingText).join('')
  return node.type === 'text' || node.type === 'inlineCode' ? node.value : ''
}
