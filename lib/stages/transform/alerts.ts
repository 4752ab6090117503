import type { Root } from 'mdast'
import type { RegisteredComponent } from '../../shared/config/registry.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import { walk } from '../../shared/tree/nodes.ts'

const MARKER = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i

/** Has each of GitHub's alerts become the component, by the means that a plugin would use. */
export function readAlerts(tree: Root, text: string, name: string, { declared, isLoose }: RegisteredComponent): void {
  walk(tree, (node) => {
    const paragraph = node.type === 'blockquote' ? node.children[0] : undefined
    const [first, second] = paragraph?.type === 'paragraph' ? paragraph.children : []
    // The source is asked too, since an escape or an echo gives the same text.
    const { start } = rangeOf(paragraph ?? node)
    const [marker, kind] =
      (first?.type === 'text' && MARKER.test(text.slice(start, start + 40)) && MARKER.exec(first.value)) || []
    if (node.type !== 'blockquote' || paragraph?.type !== 'paragraph' || first?.type !== 'text' || !marker) return
    first.value = first.value.slice(marker.length)
    if (!first.value) paragraph.children.splice(0, second?.type === 'break' ? 2 : 1)
    if (!paragraph.children.length) node.children.shift()
    node.data = {
      hName: `x-${name}`,
      hProperties: declared.has('type') || isLoose ? { type: kind?.toLowerCase() } : {},
    }
  })
}
