import type { Paragraph, Parent, Root } from 'mdast'
import { isParent, type Node, type Use, walk } from '../../shared/tree/nodes.ts'

declare module 'mdast' {
  interface ParagraphData {
    isBodyWrapper?: boolean
  }
}

/** Puts the text of a one-line body in a paragraph, which is how a plugin knows where a run of text starts. */
export function wrapInlineBodies(tree: Root, uses: readonly Use[]): void {
  const standsApart = (node: Node): boolean => {
    const use = node.type === 'component' ? uses[node.use] : undefined
    return use?.display === 'block' || use?.tag.slot !== undefined
  }
  walk(tree, (node) => {
    if (node.type !== 'component' || node.flow || !standsApart(node)) return
    const runs: Node[] = []
    for (const child of node.children) {
      const last = runs.at(-1)
      if (standsApart(child)) runs.push(child)
      else if (last?.type === 'paragraph') (last as Parent).children.push(child)
      else runs.push({ type: 'paragraph', children: [child], data: { isBodyWrapper: true } } as Paragraph)
    }
    node.children = runs
  })
}

/** Takes away the paragraphs that `wrapInlineBodies` added. */
export function unwrapInlineBodies(parent: Parent): void {
  for (const node of parent.children) if (isParent(node)) unwrapInlineBodies(node)
  if (parent.type !== 'component') return
  parent.children = parent.children.flatMap((node) =>
    node.type === 'paragraph' && node.data?.isBodyWrapper ? node.children : node,
  )
}
