import type { Heading, Parent } from 'mdast'
import type { Problem, Range } from '../../shared/diagnostics/diagnostic.ts'
import { clip } from '../../shared/diagnostics/phrasing.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import { type Node, walk } from '../../shared/tree/nodes.ts'
import { isComment } from '../../shared/tree/span.ts'

/** `{#cost}` or `{ #cost }` at the end of a heading's text, unless it is escaped. */
const OWN_ID = /(?<!\\)\{[ \t]{0,9}#([^\s{}\\<>"]{1,200})[ \t]{0,9}\}$/
/** What a text has in it if a heading states an id. */
export const SIGN_OF_AN_ID = /\{[ \t]{0,9}#/

/** An id that a heading states, at the place where it is written. */
export interface OwnId extends Range {
  id: string
}

/** The id that a heading states. It is read from the source, so that `{#__init__}` is no emphasis. */
export function ownIdOf({ children }: Heading, text: string): OwnId | undefined {
  const first = children[0]
  const last = children.findLast(isShown)
  if (!first || last?.type !== 'text') return undefined
  const { start } = rangeOf(first)
  const source = text.slice(start, rangeOf(last).end).trimEnd()
  const match = OWN_ID.exec(source)
  return match?.[1] ? { id: match[1], start: start + match.index, end: start + source.length } : undefined
}

/** Whether a node is more than a comment or white space, which may follow an id. */
function isShown(node: Node): boolean {
  if (node.type === 'span') return !isComment(node.span)
  if (node.type === 'html') return !node.value.startsWith('<!--')
  return node.type !== 'text' || /\S/.test(node.value)
}

/** Gives each heading the id that it states, and takes that out of its text. Returns the ids by their headings' offsets. */
export function applyHeadingIds(tree: Parent, text: string): Map<number, OwnId> {
  const applied = new Map<number, OwnId>()
  for (const { heading, ...own } of headingsWithIds(tree, text)) {
    const { children } = heading
    const index = children.findLastIndex((child) => rangeOf(child).start <= own.start)
    const holder = children[index]
    if (holder?.type !== 'text') continue
    const comments = children.slice(children.findLastIndex(isShown) + 1).filter(({ type }) => type === 'html')
    holder.value = holder.value.slice(0, holder.value.lastIndexOf('{')).trimEnd()
    heading.children = [...children.slice(0, holder.value ? index + 1 : index), ...comments]
    heading.data = { ...heading.data, hProperties: { id: own.id } }
    applied.set(rangeOf(heading).start, own)
  }
  return applied
}

/** A warning for each id that a heading states, for a config that does not read them. */
export function unreadHeadingIds(tree: Parent, text: string): Problem[] {
  return headingsWithIds(tree, text).map(({ id, start, end }) => ({
    code: 'foreign-syntax',
    severity: 'warning',
    message: `{#${clip(id)}} is shown as text. To make it the heading's id, turn on the headingIds option.`,
    start,
    end,
  }))
}

function headingsWithIds(tree: Parent, text: string): (OwnId & { heading: Heading })[] {
  const found: (OwnId & { heading: Heading })[] = []
  if (!SIGN_OF_AN_ID.test(text)) return found
  walk(tree, (node) => {
    const own = node.type === 'heading' && ownIdOf(node, text)
    if (own) found.push({ ...own, heading: node })
  })
  return found
}
