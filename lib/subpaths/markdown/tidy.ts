import type { Element, ElementContent, Parent } from 'hast'
import { plainText } from '../../shared/tree/hast.ts'

/** What only serves the look or the handling of a page, such as a copy button or the mark beside a heading. */
function isFurniture({ tagName, properties, children }: Element): boolean {
  const isEmptyLink = tagName === 'a' && !children.length
  const isDecoration = tagName === 'img' && hasClass({ properties }, 'mdwc-tweet-avatar')
  const isWayBack = 'dataFootnoteBackref' in properties
  const isCopyButton = tagName === 'button' && hasClass({ properties }, 'mdwc-copy')
  return (
    isEmptyLink || isDecoration || isWayBack || isCopyButton || !!properties.hidden || properties.ariaHidden === 'true'
  )
}

export function hasClass({ properties }: Pick<Element, 'properties'>, name: string): boolean {
  return [properties.className].flat().includes(name)
}

export function descendantsOf({ children }: Parent): Element[] {
  return children.flatMap((node) => (node.type === 'element' ? [node, ...descendantsOf(node)] : []))
}

/** Takes the furniture out of a page, and gives what the converter does not know the elements that it does. */
export function tidy(parent: Parent): void {
  parent.children = parent.children.flatMap((node) => {
    if (node.type !== 'element') return node
    const formula = formulaOf(node)
    if (formula) return formula
    if (isFurniture(node)) return []
    tidy(node)
    if (node.properties.role === 'note') node.tagName = 'blockquote'
    const isBare = node.tagName === 'kbd' || (node.tagName === 'a' && node.properties.href === undefined)
    if (isBare) node.tagName = 'span'
    if (node.tagName === 'summary') node.children = [element('b', node.children)]
    if (node.tagName === 'iframe') node.properties.title ||= node.properties.src
    return node
  })
}

/** A formula as `<var>` in a line or `<pre>` between blocks, with its TeX as `dataTex`. */
function formulaOf(node: Element): Element | undefined {
  const isKatex = hasClass(node, 'katex') || hasClass(node, 'katex-display')
  const code = node.tagName === 'pre' ? node.children[0] : node
  const isUnrendered = code?.type === 'element' && (hasClass(code, 'math-inline') || hasClass(code, 'math-display'))
  if (!isKatex && !isUnrendered) return undefined
  const source = isKatex ? descendantsOf(node).find(({ tagName }) => tagName === 'annotation') : node
  if (!source) return undefined
  const isBlock = node.tagName === 'pre' || hasClass(node, 'katex-display')
  // The text keeps the spaces around it from being dropped.
  return {
    ...element(isBlock ? 'pre' : 'var', [{ type: 'text', value: 'x' }]),
    properties: { dataTex: plainText(source).trim() },
  }
}

function element(tagName: string, children: ElementContent[]): Element {
  return { type: 'element', tagName, properties: {}, children }
}
