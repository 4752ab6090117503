// A GFM table has one row of headers, and a line of text in each cell. Any other table stays HTML, with Markdown in it.

import type { Element } from 'hast'
import { defaultHandlers, type State } from 'hast-util-to-mdast'
import type { Html, RootContent } from 'mdast'
import { ENDS_PARAGRAPH } from '../../stages/4-convert/placement/elements.ts'
import { descendantsOf } from './tidy.ts'

const CELLS = new Set(['td', 'th', 'caption'])
const GROUPS = new Set(['table', 'thead', 'tbody', 'tfoot', 'tr'])
/** The properties that carry meaning, with their attributes. */
const ATTRIBUTES = { colSpan: 'colspan', rowSpan: 'rowspan', scope: 'scope', align: 'align' }
/** Text that means the same in HTML, in Markdown and to us. */
const PLAIN_TEXT = /^[\p{L}\p{M}\p{N} .,;:!?%'"()/+-]*$/u

/** A table as GFM where that can hold it, and else as HTML. */
export function table(state: State, node: Element): RootContent | RootContent[] {
  if (fitsGfm(node)) return defaultHandlers.table(state, node)
  return joinedHtml(asHtml(state, node))
}

function fitsGfm(node: Element): boolean {
  const inside = descendantsOf(node)
  const laterRows = inside.filter(({ tagName }) => tagName === 'tr').slice(1)
  const hasLaterHeaders = laterRows.some((row) => childElements(row).some(({ tagName }) => tagName === 'th'))
  return !hasLaterHeaders && inside.filter(({ tagName }) => CELLS.has(tagName)).every(isLineOfText)
}

function isLineOfText(cell: Element): boolean {
  const { colSpan = 1, rowSpan = 1 } = cell.properties
  if (cell.tagName === 'caption' || colSpan !== 1 || rowSpan !== 1) return false
  const blocks = descendantsOf(cell).filter(({ tagName }) => ENDS_PARAGRAPH.has(tagName))
  const [first] = blocks
  if (!first) return true
  const isAlone = cell.children.every((child) => child === first || (child.type === 'text' && !child.value.trim()))
  return blocks.length === 1 && first.tagName === 'p' && isAlone
}

function childElements({ children }: Element): Element[] {
  return children.filter((child) => child.type === 'element')
}

function asHtml(state: State, node: Element): RootContent[] {
  const opener = `<${node.tagName}${attributesOf(node)}>`
  const closer = `</${node.tagName}>`
  if (GROUPS.has(node.tagName))
    return [html(opener), ...childElements(node).flatMap((child) => asHtml(state, child)), html(closer)]
  if (!CELLS.has(node.tagName)) return []
  const blocks = state.toFlow(state.all(node))
  const text = plainTextIn(blocks)
  return text === undefined ? [html(opener), ...blocks, html(closer)] : [html(opener + text + closer)]
}

function attributesOf({ properties }: Element): string {
  return Object.entries(ATTRIBUTES)
    .filter(([property]) => /^\w+$/.test(String(properties[property] ?? '')))
    .map(([property, attribute]) => ` ${attribute}="${properties[property]}"`)
    .join('')
}

/** The text of a cell that holds nothing else, and so needs no blank lines around it. */
function plainTextIn(blocks: RootContent[]): string | undefined {
  const [block, ...otherBlocks] = blocks
  if (!block) return ''
  if (block.type !== 'paragraph' || otherBlocks.length) return undefined
  const [first, ...others] = block.children
  return first?.type === 'text' && !others.length && PLAIN_TEXT.test(first.value) ? first.value.trim() : undefined
}

/** Makes one block of each run of tags, so that only Markdown gets blank lines around it. */
function joinedHtml(nodes: RootContent[]): RootContent[] {
  const joined: RootContent[] = []
  for (const node of nodes) {
    const last = joined.at(-1)
    if (node.type === 'html' && last?.type === 'html') last.value += `\n${node.value}`
    else joined.push(node)
  }
  return joined
}

function html(value: string): Html {
  return { type: 'html', value }
}
