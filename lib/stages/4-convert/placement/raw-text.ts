import type { Element, Text } from 'hast'
import { plainText } from '../../../shared/tree/hast.ts'

/** The one child of an HTML element that holds only text. React writes that of a script or a style as it is. */
export function textInHtml(element: Element): Text {
  const value = plainText(element)
  if (element.tagName !== 'script' || !/<!--|<\/script/i.test(value)) return { type: 'text', value }
  // After `<!--<script`, a browser reads past a script's end tag. To JavaScript and JSON, the escape is the same letter.
  const escaped = (letter: string): string => (letter === 's' ? '\\u0073' : '\\u0053')
  return { type: 'text', value: value.replace(/(?<=<\/?)s(?=cript)/gi, escaped) }
}

/** The one child of such an element in SVG or MathML, where a browser reads markup in a script or a style. */
export function textInForeignContent(element: Element): Text {
  const value = plainText(element)
  const isWrittenAsItIs = element.tagName === 'script' || element.tagName === 'style'
  return { type: 'text', value: isWrittenAsItIs ? value.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : value }
}
