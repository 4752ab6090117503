import type { ListItem, Parent } from 'mdast'
import { isParent, type Node } from '../tree/nodes.ts'

const FLOW = new Set(['root', 'listItem', 'blockquote', 'footnoteDefinition'])
const LINES = new Set(['paragraph', 'heading', 'tableCell'])

export function holdsBlocks(parent: Parent): boolean {
  return FLOW.has(parent.type) || (parent.type === 'component' && (parent as Parent & { flow: boolean }).flow)
}

/** Takes out the white space and the empty nodes that tags and comments leave behind. */
export function tidy(parent: Parent): void {
  for (const node of parent.children) if (isParent(node)) tidy(node)
  if (holdsBlocks(parent)) {
    parent.children = joinMarkup(parent.children).filter((node) => !isEmpty(node))
    if (parent.type === 'listItem') measureSpread(parent as ListItem)
  } else {
    const hadComment = parent.children.some(isEmpty)
    parent.children = joinText(parent.children)
    if (parent.type === 'component' || (hadComment && LINES.has(parent.type))) trim(parent.children)
  }
}

function isEmpty(node: Node): boolean {
  if (node.type === 'text') return !node.value
  return (node.type === 'paragraph' || node.type === 'markup') && node.children.every(isEmpty)
}

/** Groups the pieces of one HTML block, which must not get line endings between them as blocks do. */
function joinMarkup(nodes: Node[]): Node[] {
  const groups: Node[][] = []
  let previous: Node | undefined
  for (const node of nodes) {
    const touches =
      previous && isPiece(previous) && isPiece(node) && previous.position?.end.offset === node.position?.start.offset
    if (touches) groups.at(-1)?.push(node)
    else groups.push([node])
    previous = node
  }
  return groups.map((group): Node => {
    const [first, last] = [group[0] as Node, group.at(-1) as Node]
    const children = group.flatMap((node) => (node.type === 'markup' ? node.children : node))
    if (children.length === 1) return children[0] as Node
    return {
      type: 'markup',
      children,
      position: first.position && last.position && { start: first.position.start, end: last.position.end },
    }
  })
}

function isPiece({ type }: Node): boolean {
  return type === 'html' || type === 'text' || type === 'echo' || type === 'component' || type === 'markup'
}

function joinText(nodes: Node[]): Node[] {
  const joined: Node[] = []
  for (const node of nodes) {
    const last = joined.at(-1)
    if (node.type !== 'text' || last?.type !== 'text') joined.push(node)
    else {
      last.value += node.value
      if (last.position && node.position) last.position = { start: last.position.start, end: node.position.end }
    }
  }
  return joined
}

function trim(nodes: Node[]): void {
  const [first, last] = [nodes[0], nodes.at(-1)]
  if (first?.type === 'text' || first?.type === 'html') first.value = first.value.replace(/^[ \t\n]+/, '')
  if (last?.type === 'text' || last?.type === 'html') last.value = trimEnd(last.value)
}

export function trimEnd(text: string): string {
  let end = text.length
  while (end && ' \t\n'.includes(text.charAt(end - 1))) end--
  return text.slice(0, end)
}

/** A blank line inside a component does not make the list around it loose. */
function measureSpread(item: ListItem): void {
  const nodes: Node[] = item.children
  if (!item.spread || !nodes.some(({ type }) => type === 'component' || type === 'markup')) return
  item.spread = nodes.some(
    (node, index) => (nodes[index + 1]?.position?.start.line ?? 0) > (node.position?.end.line ?? 0) + 1,
  )
}
