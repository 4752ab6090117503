import type { Element, ElementContent } from 'hast'
import { indexOfCode, indexOfUse, isWhitespace } from '../../../shared/tree/hast.ts'
import { HOLD_HTML, TABLE_CHILDREN, TEXT_ONLY, VOID } from './elements.ts'
import { textInForeignContent } from './raw-text.ts'

/** The part that a browser puts between a part of a table and a child that needs one. */
function impliedBetween(parent: string, child: string): string | undefined {
  const isCell = child === 'td' || child === 'th'
  if (parent === 'table' && child === 'col') return 'colgroup'
  if (parent === 'table') return isCell || child === 'tr' ? 'tbody' : undefined
  return isCell && parent !== 'colgroup' ? 'tr' : undefined
}

/** Gives a table the parts that a browser would add, and takes out what a browser would move before it. */
export function takeStraysFromTable(part: Element): ElementContent[] {
  const allowed = TABLE_CHILDREN.get(part.tagName)
  if (!allowed) return []
  const strays: ElementContent[] = []
  const kept: Element[] = []
  let implied: Element | undefined
  for (const node of part.children) {
    if (isWhitespace(node) || node.type === 'comment') continue
    const between = node.type === 'element' ? impliedBetween(part.tagName, node.tagName) : undefined
    if (node.type === 'element' && allowed.has(node.tagName)) kept.push(node)
    else if (between) {
      // Browsers insert a tbody; without ours, hydration would fail.
      if (!implied || implied !== kept.at(-1) || implied.tagName !== between) {
        implied = { type: 'element', tagName: between, properties: {}, children: [] }
        kept.push(implied)
      }
      implied.children.push(node)
    } else strays.push(node)
  }
  part.children = kept
  return strays.concat(kept.flatMap(takeStraysFromTable))
}

/** Takes the components and code out of an `svg`, `math` or `select`, and hands what holds HTML to `place`. */
export function takeStraysFromClosed(
  parent: Element,
  place: (element: Element) => void,
  root = parent.tagName,
): ElementContent[] {
  const strays: ElementContent[] = []
  parent.children = parent.children.flatMap((node): ElementContent[] => {
    if (node.type !== 'element') return node.type === 'text' ? [node] : []
    if (indexOfUse(node) !== undefined || indexOfCode(node) !== undefined) {
      strays.push(node)
      return []
    }
    if (holdsHtml(node, root)) place(node)
    else {
      const inner = parent.tagName === 'annotation-xml' && node.tagName === 'svg' ? 'svg' : root
      for (const stray of takeStraysFromClosed(node, place, inner)) strays.push(stray)
    }
    if (TEXT_ONLY.has(node.tagName)) node.children = [textInForeignContent(node)]
    // React would treat it as a form field, which here it is not.
    if (node.tagName === 'textarea') return node.children
    return VOID.has(node.tagName) ? [{ ...node, children: [] }, ...node.children] : [node]
  })
  return strays
}

function holdsHtml({ tagName, properties }: Element, root: string): boolean {
  if (root !== 'math' || tagName !== 'annotation-xml') return !!HOLD_HTML.get(root)?.has(tagName)
  return /^(?:text\/html|application\/xhtml\+xml)$/i.test(String(properties.encoding))
}
