import { Children, isValidElement, type ReactNode } from 'react'
import { type CodeNode, shownCodeText } from '../../shared/tree/code.ts'
import { UNREAD_ELEMENTS } from '../../shared/tree/hast.ts'
import type { Use } from '../../shared/tree/nodes.ts'
import { ENDS_PARAGRAPH } from '../4-convert/placement/elements.ts'
import { CodePlaceholder, UsePlaceholder } from '../4-convert/to-react.ts'

const BLANK_LINE = '\n\n'
/** What sets an element apart from the text around it, where that is less than a blank line. */
const SEPARATORS: Record<string, string> = { br: '\n', li: '\n', tr: '\n', td: '\t', th: '\t' }

/** The page as plain text, with a blank line between blocks. No component is called, so each gives its slots and body. */
export function plainTextOf(skeleton: ReactNode, uses: readonly Use[], code: readonly CodeNode[]): string {
  let text = ''
  /** The widest separator that was asked for since the last text. */
  let gap = ''
  visit(skeleton)
  return text.trimEnd()

  function visit(node: ReactNode): void {
    if (typeof node === 'string') write(node)
    if (Array.isArray(node)) node.forEach(visit)
    if (!isValidElement<{ index: number; children?: ReactNode }>(node)) return
    const { type, props } = node
    const use = type === UsePlaceholder ? uses[props.index] : undefined
    const piece = type === CodePlaceholder ? code[props.index] : undefined
    const name = typeof type === 'string' ? type : ''
    if (UNREAD_ELEMENTS.has(name) || 'data-footnote-backref' in props) return
    const isBlock = use?.display === 'block' || piece?.type === 'code' || ENDS_PARAGRAPH.has(name)
    const separator = SEPARATORS[name] ?? (isBlock ? BLANK_LINE : '')
    separate(separator)
    write(piece ? shownCodeText(piece).replace(/\n$/, '') : (use?.tag.raw ?? ''))
    visit('data-footnotes' in props ? withoutLabel(props.children) : props.children)
    separate(separator)
  }

  function separate(separator: string): void {
    if (separator && (separator.length > gap.length || gap === '\t')) gap = separator
  }

  function write(more: string): void {
    const isSpareSpace = !more.trim() && (gap || !text)
    if (!more || isSpareSpace) return
    if (text) text += gap
    text += gap ? more.replace(/^\n+/, '') : more
    gap = ''
  }
}

/** What the section of footnotes holds, but for its heading. That is for screen readers alone. */
function withoutLabel(children: ReactNode): ReactNode[] {
  const isLabel = (child: ReactNode): boolean =>
    isValidElement<{ id?: string }>(child) && !!child.props.id?.endsWith('footnote-label')
  return Children.toArray(children).filter((child) => !isLabel(child))
}
