import type { Element, Root, RootContent } from 'hast'
import { codeText } from '../../shared/tree/code.ts'
import { indexOfCode, indexOfUse, UNREAD_ELEMENTS } from '../../shared/tree/hast.ts'
import { ENDS_PARAGRAPH } from '../4-convert/placement/elements.ts'
import type { PageStart } from './page-start.ts'

/** Beside the blocks, the elements that part two words. */
const PARTING = new Set(['br', 'li', 'td', 'th'])

/** The words that a reader gets of a part of the page, on one line. */
export function readableText(part: Root | Element, { uses, code }: PageStart): string {
  return collapsed(part.children.map(textOf).join(''))

  function textOf(node: RootContent): string {
    if (node.type !== 'element') return node.type === 'text' ? node.value : ''
    if (UNREAD_ELEMENTS.has(node.tagName)) return ''
    const piece = code[indexOfCode(node) ?? -1]
    const inside = piece ? codeText(piece) : node.children.map(textOf).join('')
    const isBlock = uses[indexOfUse(node) ?? -1]?.display === 'block' || ENDS_PARAGRAPH.has(node.tagName)
    return isBlock || PARTING.has(node.tagName) ? ` ${inside} ` : inside
  }
}

export function collapsed(text: string): string {
  return text.replace(/[ \t\n]+/g, ' ').trim()
}
