import type { Heading, Parent } from 'mdast'
import type { Problem, Range } from '../../shared/diagnostics/diagnostic.ts'
import { clip } from '../../shared/diagnostics/phrasing.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import { walk } from '../../shared/tree/nodes.ts'

/** `{#cost}` or `{ #cost }` at the end of a heading's text, unless it is escaped. */
const OWN_ID = /(?<!\\)\{[ \t]{0,9}#([^\s{}\\<>"]{1,200})[ \t]{0,9}\}$/
const MAY_HAVE_ONE = /\{[ \t]{0,9}#/

/** The id that a heading states, and where. It is read from the source, so that `{#__init__}` is no emphasis. */
export function ownIdOf({ children }: Heading, text: string): (Range & { id: string }) | undefined {
  const first = children[0]
  const last = children.at(-1)
  if (!first || last?.type !== 'text') return undefined
  const { start } = rangeOf(first)
  const match = OWN_ID.exec(text.slice(start, rangeOf(last).end))
  return match?.[1] ? { id: match[1], start: start + match.index, end: rangeOf(last).end } : undefined
}

/** Gives each heading the id that it states, and takes that out of its text. */
export function applyHeadingIds(tree: Parent, text: string): void {
  for (const { heading, id, start } of headingsWithIds(tree, text)) {
    const index = heading.children.findLastIndex((child) => rangeOf(child).start <= start)
    const holder = heading.children[index]
    if (holder?.type !== 'text') continue
    holder.value = holder.value.slice(0, holder.value.lastIndexOf('{')).trimEnd()
    heading.children.length = holder.value ? index + 1 : index
    heading.data = { ...heading.data, hProperties: { id } }
  }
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

function headingsWithIds(tree: Parent, text: string): (Range & { id: string; heading: Heading })[] {
  const found: (Range & { id: string; heading: Heading })[] = []
  if (!MAY_HAVE_ONE.test(text)) return found
  walk(tree, (node) => {
    const own = node.type === 'heading' && ownIdOf(node, text)
    if (own) found.push({ ...own, heading: node })
  })
  return found
}
