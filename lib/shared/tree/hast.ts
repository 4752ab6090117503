import type { Element, ElementContent, Parent } from 'hast'

declare module 'hast' {
  interface ElementData {
    /** On a placeholder: the index of the code that was set aside. */
    code?: number
  }
}

/** The elements whose text is no part of what one reads. */
export const UNREAD_ELEMENTS: ReadonlySet<string> = new Set(['script', 'style', 'title', 'annotation'])

/** The index of the use that an element stands for. It is a property, since plugins that rebuild elements keep those. */
export function indexOfUse({ tagName, properties }: Element): number | undefined {
  return tagName[0] === 'x' && tagName[1] === '-' && properties.dataUse !== undefined
    ? Number(properties.dataUse)
    : undefined
}

/** The index of the code that an element is the placeholder for. */
export function indexOfCode({ data }: Element): number | undefined {
  return data?.code
}

/** Calls `visitor` on each element below `parent`, in source order. */
export function eachElement(parent: Parent, visitor: (element: Element) => void): void {
  for (const node of parent.children) {
    if (node.type !== 'element') continue
    visitor(node)
    eachElement(node, visitor)
  }
}

export function isWhitespace(node: ElementContent): boolean {
  return node.type === 'text' && !/[^ \t\n]/.test(node.value)
}

/** All the text in a node. */
export function plainText(node: ElementContent): string {
  if (node.type === 'element') return node.children.map(plainText).join('')
  return node.type === 'text' ? node.value : ''
}

/** Whether a link's text is its own address. */
export function isAutolink(link: Element): boolean {
  const href = String(link.properties.href)
  const text = plainText(link)
  return text !== '' && (href.endsWith(text) || href.endsWith(encodeURI(text.toWellFormed())))
}
