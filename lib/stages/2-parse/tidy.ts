import type { ListItem, Parent } from 'mdast'
import { holdsBlocks, isParent, type Node, type Use } from '../../shared/tree/nodes.ts'
import { trimEnd } from '../../shared/tree/white-space.ts'

const LINES = new Set(['paragraph', 'heading', 'tableCell'])

/** Takes out the white space and the empty nodes that tags and comments leave behind. */
export function tidy(parent: Parent, uses: readonly Use[]): void {
  for (const node of parent.children) if (isParent(node)) tidy(node, uses)
  if (holdsBlocks(parent)) {
    parent.children = joinMarkup(parent.children).filter((node) => !isEmpty(node))
    if (parent.type === 'listItem') measureSpread(parent as ListItem)
  } else {
    const hadComment = parent.children.some(isEmpty)
    parent.children = joinText(parent.children)
    if (parent.type !== 'markup') dropLineEndingsAtBlocks(parent.children, uses)
    if (parent.type === 'component' || (hadComment && LINES.has(parent.type))) trim(parent.children)
  }
}

function isEmpty(node: Node): boolean {
  if (node.type === 'text') return !node.value
  return (node.type === 'paragraph' || node.type === 'markup') && node.children.every(isEmpty)
}

/** Groups the pieces of one HTML block, which must not get line endings between them as blocks do. */
function joinMarkup(nodes: Node[]): Node[] {
  const groups: [Node, ...Node[]][] = []
  let previous: Node | undefined
  for (const node of nodes) {
    const touches =
      previous && isPiece(previous) && isPiece(node) && previous.position?.end.offset === node.position?.start.offset
    if (touches) groups.at(-1)?.push(node)
    else groups.push([node])
    previous = node
  }
  return groups.map((group): Node => {
    const first = group[0]
    const last = group.at(-1) ?? first
    const children = group.flatMap((node) => (node.type === 'markup' ? node.children : node))
    if (children[0] && children.length === 1) return children[0]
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
  let isCommentLine = false
  for (const node of nodes) {
    const last = joined.at(-1)
    // A line that holds only a comment is no line, or remark-breaks would break there twice.
    if (isCommentLine && node.type === 'text') node.value = node.value.replace(/^\n/, '')
    isCommentLine = isEmpty(node) && last?.type === 'text' && last.value.endsWith('\n')
    if (node.type !== 'text' || last?.type !== 'text') joined.push(node)
    else {
      last.value += node.value
      // A text ends with its last word, and not with the comments after that.
      if (last.position && node.position && node.value.trim())
        last.position = { start: last.position.start, end: node.position.end }
    }
  }
  return joined
}

/**
 * Turns the line endings beside a block component into spaces. It has a line of its own anyway, and remark-breaks would
 * add another.
 */
function dropLineEndingsAtBlocks(nodes: Node[], uses: readonly Use[]): void {
  for (const [index, node] of nodes.entries()) {
    if (node.type !== 'component' || uses[node.use]?.display !== 'block') continue
    const before = nodes[index - 1]
    const after = nodes[index + 1]
    if (before?.type === 'text' && before.value.endsWith('\n')) before.value = `${trimEnd(before.value)} `
    if (after?.type === 'text') after.value = after.value.replace(/^\n/, ' ')
  }
}

function trim(nodes: Node[]): void {
  const first = nodes[0]
  const last = nodes.at(-1)
  if (first?.type === 'text' || first?.type === 'html') first.value = first.value.replace(/^[ \t\n]+/, '')
  if (last?.type === 'text' || last?.type === 'html') last.value = trimEnd(last.value)
}

/** A blank line inside a component does not make the list around it loose. */
function measureSpread(item: ListItem): void {
  const nodes: Node[] = item.children
  if (!item.spread || !nodes.some(({ type }) => type === 'component' || type === 'markup')) return
  item.spread = nodes.some(
    (node, index) => (nodes[index + 1]?.position?.start.line ?? 0) > (node.position?.end.line ?? 0) + 1,
  )
}
