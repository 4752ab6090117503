// A comment never shows, be it whole or not.

import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import type { Node } from '../../shared/tree/nodes.ts'
import type { Ending } from './ending.ts'

const CONTAINERS = new Set(['listItem', 'blockquote', 'footnoteDefinition'])

/** Cuts off a comment whose end has not come, also after an open backtick, which may be a stray one. */
export function withoutHalfComment(ending: Ending): string | undefined {
  const starts = [ending.spans.unclosedComment?.start, openHtmlCommentIn(ending), openCommentInFormula(ending)]
  const start = Math.min(...starts.map((offset) => offset ?? Infinity))
  return start === Infinity ? undefined : ending.text.slice(0, start)
}

/** Cuts off a `{{-` that ends the text. */
export function withoutHalfOpener(ending: Ending): string | undefined {
  const start = ending.text.length - '{{-'.length
  const isOpener = ending.scanner.areTagsLive && ending.find(/\{\{-/g).at(-1)?.start === start
  return isOpener ? ending.text.slice(0, start) : undefined
}

/** The offset of a `<!--` that may yet get its end. In raw HTML it can wait for that; in text, only while its line goes on. */
function openHtmlCommentIn(ending: Ending): number | undefined {
  const { text, nodes, last } = ending
  if (!text.includes('<!--')) return undefined
  const lineStart = ending.openLine.length && last ? rangeOf(last).start : text.length
  const mayGoOn = (node: Node): boolean =>
    node.type === 'html' && node.value.includes('<!--') && !isInEndedContainer(node, ending)
  const holders = nodes.filter((node) => mayGoOn(node) || rangeOf(node).start >= lineStart)
  const lastCloser = text.lastIndexOf('-->')
  return ending.find(/<!--/g, holders).find(({ start }) => start + '<!'.length > lastCloser)?.start
}

/** Whether a node stands in a list item, a quote or a footnote that another block follows. */
function isInEndedContainer(node: Node, { nodes, last }: Ending): boolean {
  const { start } = rangeOf(node)
  const lastStart = rangeOf(last ?? {}).start
  return nodes
    .filter(({ type }) => CONTAINERS.has(type))
    .map(rangeOf)
    .some((container) => container.start <= start && start < container.end && container.end <= lastStart)
}

/** The offset of a `{{--` between two prices. Until its end comes, the parser takes those for a formula. */
function openCommentInFormula({ text, nodes, scanner }: Ending): number | undefined {
  if (!scanner.areTagsLive || !text.includes('{{--')) return undefined
  for (const formula of nodes.filter(({ type }) => (type as string) === 'inlineMath')) {
    const { start, end } = rangeOf(formula)
    const opener = scanner.find('{{--', start)
    if (text[start] === '$' && opener < end && !scanner.isVerbatim(opener)) return opener
  }
  return undefined
}

/** The first whole comment of either kind that starts at or after an offset. */
export function firstCommentAfter(offset: number, { spans, nodes }: Ending): Range | undefined {
  const inHtml = nodes.filter((node) => node.type === 'html' && node.value.startsWith('<!--')).map(rangeOf)
  const comments = [...(spans.comments ?? []), ...inHtml].filter(({ start }) => start >= offset)
  return comments.sort((a, b) => a.start - b.start)[0]
}
