import type { Html, Root } from 'mdast'
import type { Settings } from '../../shared/config/settings.ts'
import { quote } from '../../shared/diagnostics/phrasing.ts'
import { type Report, rangeOf } from '../../shared/diagnostics/report.ts'
import type { Sanitizer } from '../../shared/safety/sanitizer.ts'
import { holdsBlocks, type Node, walk } from '../../shared/tree/nodes.ts'

/** What to do with a piece of raw HTML. */
export type HtmlPolicy = 'allow' | 'sanitize' | 'strip'

declare module 'mdast' {
  interface HtmlData {
    policy?: HtmlPolicy
  }
}

/**
 * Applies the `html` mode to what the author wrote, before any plugin adds to it: unsafe addresses go, and each piece
 * of raw HTML gets its policy. Gives the policy of any `html` node that the tree holds after the plugins.
 */
export function applyHtmlMode(
  tree: Root,
  mode: Settings['html'],
  sanitizer: Sanitizer,
  report: Report,
): (node: Html) => HtmlPolicy {
  if (mode === 'allow') return () => 'allow'
  // By value too, in case a plugin copies a node without its data.
  const authored = new Map<string, HtmlPolicy>()
  walk(tree, (node, parent) => {
    if (
      (node.type === 'link' || node.type === 'image' || node.type === 'definition') &&
      !sanitizer.allowsAddress(node.type === 'image' ? 'src' : 'href', node.url)
    ) {
      const message = `The address ${quote(node.url)} was dropped, since its scheme is not allowed. Use https:, mailto: or a path.`
      report.warn('unsafe-html', message, rangeOf(node))
      node.url = ''
    }
    if (mode === 'escape' && holdsBlocks(parent) && (node.type === 'markup' ? node.children : [node]).some(isEscaped)) {
      return { type: 'paragraph', children: [node as Html], position: node.position }
    }
    if (node.type !== 'html') return undefined
    if (mode === 'escape' && isEscaped(node)) return { type: 'text', value: node.value, position: node.position }
    const policy = mode === 'strip' && !node.data?.template ? 'strip' : 'sanitize'
    node.data = { ...node.data, policy }
    authored.set(node.value, policy)
    return undefined
  })
  return (node) => node.data?.policy ?? authored.get(node.value) ?? 'allow'
}

/** Whether a node is HTML that `html: 'escape'` shows as text. */
function isEscaped(node: Node): boolean {
  return node.type === 'html' && !node.data?.template
}
