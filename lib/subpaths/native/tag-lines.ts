import type { Heading } from 'mdast'
import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import type { Lines } from '../../shared/diagnostics/lines.ts'
import type { Node } from '../../shared/tree/nodes.ts'
import { closes, type Tag } from '../../shared/tree/span.ts'
import type { Scanner } from '../../stages/2-parse/scan/scanner.ts'

/** A block tag that has its lines to itself, or a pair of tags on one line with plain Markdown between them. */
export interface TagLine extends Range {
  tag: Tag
  closer?: Tag
  /** The node for it, given the heading that stood in for it. */
  toNode(heading: Heading): Node
}

const TAG_START = /<\/?x-/gi
const LINE_END = /[ \t]*(?=\n|$)/y
/** What a heading holds just as a one-line body does. */
const BODY = /[^\s<](?:[^\n<|]|<(?!\/?x-))*(?<![\s#\\])(?=<\/x-)/iy

/**
 * To the blocks around it, a block tag on its own line is what a heading is. So Sätteri is shown a heading there, at
 * the same offsets. Whether the line is a block at all, and not code, is for its tree to say.
 */
export function hideTagLines(
  folded: string,
  scanner: Scanner,
  lines: Lines,
): { shown: string; tagLines: Map<number, TagLine> } {
  const { text } = scanner
  const tagLines = new Map<number, TagLine>()
  const blank = ({ start, end }: Range): string => text.slice(start, end).replace(/[^\n]/g, ' ')
  const span = (tag: Tag): Node => ({
    type: 'span',
    span: tag,
    value: text.slice(tag.start, tag.end),
    position: positionOf(tag),
  })
  const positionOf = ({ start, end }: Range): Node['position'] => ({
    start: lines.pointAt(start),
    end: lines.pointAt(end),
  })
  const tagAt = (at: number): Tag | undefined => {
    const found = scanner.spanAt(at)
    return found?.type === 'tag' && !found.malformed && scanner.isBlock(found) ? found : undefined
  }

  let shown = ''
  TAG_START.lastIndex = 0
  for (let match = TAG_START.exec(folded); match; match = TAG_START.exec(folded)) {
    const start = match.index
    const tag = /(?:^|\n) {0,3}$/.test(start < 5 ? text.slice(0, start) : `x${text.slice(start - 4, start)}`)
      ? tagAt(start)
      : undefined
    if (!tag) continue
    const bodyEnd = tag.kind === 'open' && tag.end < scanner.lineEnd(start) ? scanner.skip(BODY, tag.end) : tag.end
    const closer = bodyEnd > tag.end ? tagAt(bodyEnd) : undefined
    const { end } = closer ?? tag
    if (!scanner.match(LINE_END, end) || (closer && (!closes(closer, tag) || end > scanner.lineEnd(start)))) continue
    const toNode = ({ children }: Heading): Node =>
      closer
        ? { type: 'markup', children: [span(tag), ...children, span(closer)], position: positionOf({ start, end }) }
        : span(tag)
    tagLines.set(start, { tag, closer, start, end, toNode })
    shown += `${text.slice(shown.length, start)}#${blank(tag).slice(1)}${closer ? text.slice(tag.end, bodyEnd) + blank(closer) : ''}`
    TAG_START.lastIndex = end
  }
  return { shown: shown + text.slice(shown.length), tagLines }
}
