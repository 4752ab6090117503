import type { Element, Root } from 'hast'
import { type CodeNode, codeText } from '../../shared/tree/code.ts'
import { eachElement, indexOfCode } from '../../shared/tree/hast.ts'

/** Fills each placeholder with its code, as rehype plugins expect to find it. The HTML parser is done by now. */
export function exposeCode(tree: Root, code: readonly (CodeNode | undefined)[]): void {
  eachElement(tree, (element) => {
    const piece = code[indexOfCode(element) ?? -1]
    if (!piece) return
    delete element.data
    element.children = [{ type: 'text', value: codeText(piece) }]
    if (piece.type === 'inlineCode') return
    const properties = piece.lang ? { className: [`language-${piece.lang}`] } : {}
    const data = piece.meta ? { meta: piece.meta } : undefined
    element.children = [
      { type: 'element', tagName: 'code', properties, children: element.children, data, position: piece.position },
    ]
  })
}

/** Makes a placeholder again of each block that no plugin touched, so that `highlight` gets it. */
export function hideUntouchedCode(tree: Root, code: readonly CodeNode[]): void {
  const indexByStart = new Map(code.map((piece, index) => [piece.position?.start.offset, index]))
  eachElement(tree, (element) => {
    const index = element.tagName === 'pre' ? indexByStart.get(element.position?.start.offset) : undefined
    const piece = code[index ?? -1]
    if (piece?.type !== 'code' || !isUntouched(element, codeText(piece), piece.lang)) return
    element.data = { code: index }
    element.children = []
  })
}

function isUntouched(
  { properties, children: [inner, ...more] }: Element,
  text: string,
  language: string | null | undefined,
): boolean {
  if (Object.keys(properties).length || more.length || inner?.type !== 'element' || inner.tagName !== 'code')
    return false
  const [content, ...others] = inner.children
  const expected = language ? { className: [`language-${language}`] } : {}
  return (
    !others.length &&
    content?.type === 'text' &&
    content.value === text &&
    JSON.stringify(inner.properties) === JSON.stringify(expected)
  )
}
