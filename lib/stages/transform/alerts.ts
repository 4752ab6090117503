import type { Blockquote, Paragraph, Root } from 'mdast'
import type { Settings } from '../../shared/config/settings.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import { type Node, walk } from '../../shared/tree/nodes.ts'

/** `[!NOTE]` at a quote's start, before a title or the line's end. */
const MARKER = /^\[!(note|tip|important|warning|caution)\](?:[ \t]*(\n|$)|[ \t]+)/i
const LONGEST_MARKER = 40

/**
 * Has each of GitHub's alerts become the config's `alerts` component, in the way that a plugin would.
 * Returns whether there was one.
 */
export function readAlerts(tree: Root, text: string, { alerts, registry }: Settings): boolean {
  const component = alerts === undefined ? undefined : registry.get(alerts)
  if (!component || !text.includes('[!')) return false
  const takes = (name: string): boolean => component.declared.has(name) || component.isLoose
  const titles = takes('title') || component.slots.has('title') ? 'take' : 'leave'
  let isFound = false
  walk(tree, (node) => {
    const alert = node.type === 'blockquote' ? takeAlert(node, text, { titles }) : undefined
    if (!alert) return
    node.data = {
      hName: `x-${alerts}`,
      hProperties: { type: takes('type') ? alert.type : undefined, title: alert.title },
    }
    isFound = true
  })
  return isFound
}

/** Takes the marker out of a quote that starts with one, and says what alert it is. A title that is left stays in the body. */
export function takeAlert(
  quote: Blockquote,
  text: string,
  { titles }: { titles: 'take' | 'leave' },
): { type: string; title: string | undefined } | undefined {
  const [paragraph] = quote.children
  if (paragraph?.type !== 'paragraph') return undefined
  const [first] = paragraph.children
  // The source is asked too, since an escape or an echo gives the same text.
  const { start } = rangeOf(paragraph)
  const typed = MARKER.exec(text.slice(start, start + LONGEST_MARKER))
  if (first?.type !== 'text' || !typed) return undefined
  const [marker, kind = ''] = MARKER.exec(first.value) ?? []
  if (!marker) return undefined
  first.value = first.value.slice(marker.length)
  const hasTitle = typed[2] === undefined
  const title = hasTitle && titles === 'take' ? takeFirstLine(paragraph) : undefined
  dropEmptyStart(paragraph)
  if (!paragraph.children.length) quote.children.shift()
  return { type: kind.toLowerCase(), title }
}

/** Takes a paragraph's first line as plain text, unless that would lose a link, an image or a tag. */
function takeFirstLine({ children }: Paragraph): string | undefined {
  const found = children.findIndex(
    (node) => node.type === 'break' || (node.type === 'text' && node.value.includes('\n')),
  )
  const count = found === -1 ? children.length : found
  const whole = children.slice(0, count).map(plainText)
  if (whole.includes(undefined)) return undefined
  children.splice(0, count)
  const [next] = children
  if (next?.type === 'text') {
    const lineEnd = next.value.indexOf('\n')
    whole.push(next.value.slice(0, lineEnd))
    next.value = next.value.slice(lineEnd + 1)
  }
  return whole.join('').trim() || undefined
}

function plainText(node: Node): string | undefined {
  if (node.type === 'text' || node.type === 'inlineCode') return node.value
  if (node.type !== 'emphasis' && node.type !== 'strong') return undefined
  const parts = node.children.map(plainText)
  return parts.includes(undefined) ? undefined : parts.join('')
}

function dropEmptyStart({ children }: Paragraph): void {
  if (children[0]?.type === 'text' && !children[0].value) children.shift()
  if (children[0]?.type === 'break') children.shift()
}
