import type { Parent, Root } from 'mdast'
import type { Extension } from 'mdast-util-from-markdown'
import { rangeOf, tooDeep } from '../../shared/diagnostics/report.ts'
import { isParent } from '../../shared/tree/nodes.ts'
import type { Span } from '../../shared/tree/span.ts'
import type { Scanner } from './scan/scanner.ts'

/** Turns the extension's tokens into flat mdast nodes. */
export function spansFromTokens({ text, limits }: Scanner): Extension {
  return {
    canContainEols: ['markup'],
    enter: {
      span(token) {
        this.enter(
          { type: 'span', span: token.span as Span, value: text.slice(token.start.offset, token.end.offset) },
          token,
        )
        // The line endings inside it are no text.
        if (token.start.line === token.end.line) this.exit(token)
        else this.buffer()
      },
      phrase(token) {
        this.enter({ type: 'markup', children: [] }, token)
      },
    },
    exit: {
      span(token) {
        if (token.start.line === token.end.line) return
        this.stack.pop()
        this.exit(token)
      },
      phrase(token) {
        this.exit(token)
      },
    },
    // It comes first, since every later step recurses.
    transforms: [(tree: Root) => checkDepth(tree, 0, limits.maxDepth)],
  }
}

/** Nodes that every level of nesting brings along, and that an author does not see as one. */
const UNCOUNTED = new Set(['listItem', 'paragraph', 'heading', 'tableRow', 'tableCell', 'markup'])

/** Throws if the content below `parent` is nested too deeply. */
export function checkDepth(parent: Parent, depth: number, maxDepth: number): undefined {
  for (const node of parent.children) {
    if (!isParent(node)) continue
    const level = UNCOUNTED.has(node.type) ? depth : depth + 1
    if (level > maxDepth) throw tooDeep('The content is nested', maxDepth, rangeOf(node))
    checkDepth(node, level, maxDepth)
  }
}
