import type { Element, ElementContent } from 'hast'
import { rangeOf } from '../../../shared/diagnostics/report.ts'
import type { Expansion } from '../../../shared/safety/expansion.ts'
import { trimEnd } from '../../../shared/tree/white-space.ts'

/** These mean the same when they are cut in two. */
const DIVISIBLE = new Set(['a', 'b', 'del', 'em', 'i', 's', 'span', 'strong', 'u'])

/** A paragraph's blocks, with a paragraph for each run of text between them. `blocks` gains the new ones. */
export function splitParagraph(
  paragraph: Element,
  blocks: Set<ElementContent>,
  expansion: Expansion,
): ElementContent[] {
  return divide(paragraph, blocks, expansion).flatMap((part) => {
    if (blocks.has(part)) return part.children
    part.children = trimmed(part.children)
    blocks.add(part)
    return part.children.length ? part : []
  })
}

/** Copies of the element, each with one block or one run of text in it. Only the first keeps the id. */
function divide(element: Element, blocks: Set<ElementContent>, expansion: Expansion): Element[] {
  const parts: Element[] = []
  const isDivisible = (node: ElementContent): node is Element =>
    node.type === 'element' && DIVISIBLE.has(node.tagName) && blocks.has(node)
  for (const node of element.children.flatMap<ElementContent>((child) =>
    isDivisible(child) ? divide(child, blocks, expansion) : child,
  )) {
    const last = parts.at(-1)
    if (last && !blocks.has(last) && !blocks.has(node)) {
      last.children.push(node)
      continue
    }
    if (last) expansion.addElement(element.properties, rangeOf(element))
    const part = {
      ...element,
      properties: last ? { ...element.properties, id: undefined } : element.properties,
      children: [node],
    }
    if (blocks.has(node)) blocks.add(part)
    parts.push(part)
  }
  return parts
}

/** The nodes without white space at either end. */
export function trimmed(nodes: ElementContent[]): ElementContent[] {
  const result = [...nodes]
  const first = result[0]
  if (first?.type === 'text') result[0] = { type: 'text', value: first.value.replace(/^[ \t\n]+/, '') }
  const last = result.at(-1)
  if (last?.type === 'text') result[result.length - 1] = { type: 'text', value: trimEnd(last.value) }
  return result.filter((node) => node.type !== 'text' || node.value)
}
