import { isValidElement, type ReactNode } from 'react'
import { type CodeNode, codeText } from '../../shared/tree/code.ts'
import type { Use } from '../../shared/tree/nodes.ts'
import { ENDS_PARAGRAPH } from '../4-convert/placement/elements.ts'
import { CodePlaceholder, UsePlaceholder } from '../4-convert/to-react.ts'

const HIDDEN_ELEMENTS = new Set(['script', 'style', 'title', 'annotation'])
const SEPARATORS: Record<string, string> = { br: '\n', li: '\n', tr: '\n', td: '\t', th: '\t' }

/** The page as plain text, with a blank line between blocks. No component is called, so each gives its slots and body. */
export function plainTextOf(skeleton: ReactNode, uses: readonly Use[], code: readonly CodeNode[]): string {
  let text = ''
  let gap = ''
  visit(skeleton)
  return text.trimEnd()

  function part(by: string | undefined): void {
    if (by && (by.length > gap.length || gap === '\t')) gap = by
  }

  function write(more: string): void {
    if (!more || (!more.trim() && (gap || !text))) return
    text += (text && gap) + (gap ? more.replace(/^\n+/, '') : more)
    gap = ''
  }

  function visit(node: ReactNode): void {
    if (typeof node === 'string') write(node)
    if (Array.isArray(node)) node.forEach(visit)
    if (!isValidElement<{ index: number; id?: string; children?: ReactNode }>(node)) return
    const { type, props } = node
    if (HIDDEN_ELEMENTS.has(type as string) || props.id === 'footnote-label' || 'data-footnote-backref' in props) return
    const use = type === UsePlaceholder ? uses[props.index] : undefined
    const piece = type === CodePlaceholder ? code[props.index] : undefined
    const isBlock = use ? use.display === 'block' : piece ? piece.type === 'code' : ENDS_PARAGRAPH.has(type as string)
    const by = (typeof type === 'string' && SEPARATORS[type]) || (isBlock ? '\n\n' : undefined)
    part(by)
    write(piece ? codeText(piece).replace(/\n$/, '') : (use?.tag.raw ?? ''))
    visit(props.children)
    part(by)
  }
}
