import type { Root } from 'mdast'
import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import { isParent, walk } from '../../shared/tree/nodes.ts'
import type { Scanner } from './scan/scanner.ts'

/** A stretch of source that is no code, comment, echo, raw body or verbatim text. */
export interface ProseRange extends Range {
  /** Whether Blade's syntax has a meaning here. Under `parse: 'fences'` it has one in templates alone. */
  isLive: boolean
  /** Whether it is the inside of one of our tags. */
  isTag?: boolean
}

/** Beside text, the nodes with no children whose source is HTML or an address. The rest are code, ours or a plugin's. */
const PROSE = new Set(['html', 'image', 'imageReference', 'definition', 'break'])

/** The stretches of prose in source order, from a tree in which tags are not paired yet. */
export function proseIn(tree: Root, { text, areTagsLive }: Scanner): ProseRange[] {
  const stretches: ProseRange[] = []
  let at = 0
  let isVerbatim = false
  const upTo = (end: number, isLive: boolean, isTag?: boolean): void => {
    if (end > at && !isVerbatim) stretches.push({ start: at, end, isLive, isTag })
    at = Math.max(at, end)
  }
  walk(tree, (node) => {
    if (node.type === 'text' || isParent(node)) return
    const isTemplate = node.type === 'html' && node.data?.template
    if (!node.position || (PROSE.has(node.type) && (areTagsLive || !isTemplate))) return
    const { start, end } = rangeOf(node)
    upTo(start, areTagsLive)
    const span = node.type === 'span' ? node.span : undefined
    if (span?.type === 'verbatim') isVerbatim = span.opens
    if (span?.type === 'tag') upTo(span.raw === undefined ? end : (span.attributes.at(-1)?.end ?? start), true, true)
    if (isTemplate) upTo(end, true)
    at = Math.max(at, end)
  })
  upTo(text.length, areTagsLive)
  return stretches
}
