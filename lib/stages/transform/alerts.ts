import type { Blockquote, Root } from 'mdast'
import type { Settings } from '../../shared/config/settings.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import { walk } from '../../shared/tree/nodes.ts'

/** `[!NOTE]` on a line of its own. */
const MARKER = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i
const LONGEST_MARKER = 40

/**
 * Has each of GitHub's alerts become the config's `alerts` component, in the way that a plugin would.
 * Returns whether there was one.
 */
export function readAlerts(tree: Root, text: string, { alerts, registry }: Settings): boolean {
  const component = alerts === undefined ? undefined : registry.get(alerts)
  if (!component || !text.includes('[!')) return false
  const takesType = component.declared.has('type') || component.isLoose
  let isFound = false
  walk(tree, (node) => {
    const type = node.type === 'blockquote' ? takeAlertMarker(node, text) : undefined
    if (!type) return
    node.data = { hName: `x-${alerts}`, hProperties: takesType ? { type } : {} }
    isFound = true
  })
  return isFound
}

/** Takes the marker out of a quote that starts with one, and returns the kind of alert that it names. */
export function takeAlertMarker(quote: Blockquote, text: string): string | undefined {
  const [paragraph] = quote.children
  if (paragraph?.type !== 'paragraph') return undefined
  const [first, second] = paragraph.children
  // The source is asked too, since an escape or an echo gives the same text.
  const { start } = rangeOf(paragraph)
  if (first?.type !== 'text' || !MARKER.test(text.slice(start, start + LONGEST_MARKER))) return undefined
  const [marker, kind] = MARKER.exec(first.value) ?? []
  if (!marker) return undefined
  first.value = first.value.slice(marker.length)
  if (!first.value) paragraph.children.splice(0, second?.type === 'break' ? 2 : 1)
  if (!paragraph.children.length) quote.children.shift()
  return kind?.toLowerCase()
}
