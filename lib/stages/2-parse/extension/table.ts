import { gfmTable } from 'micromark-extension-gfm-table'
import type { Construct, Resolver, TokenizeContext } from 'micromark-util-types'
import type { Tag } from '../../../shared/tree/span.ts'
import type { Scanner } from '../scan/scanner.ts'
import type { Layout } from './layout.ts'
import { LEFT_BRACE } from './tokens.ts'
import { withCodesTranslated } from './translated.ts'

const TABLE = gfmTable().flow?.null as Construct
/** `| --- | :-: |` */
const DELIMITER_ROW = /(?=[ \t-]*[|:])[|: \t]*-[|: \t-]*(?=\n|$)/y
const PIPE = 124
const LETTER = 120

/** Whether the block before this line is a row of a table. */
export function isAfterRow({ hasTables }: Layout, { events }: TokenizeContext): boolean {
  const before = hasTables && events.findLast(({ 1: { type } }) => type !== 'lineEnding' && type !== 'linePrefix')
  return !!before && (before[1].type === 'tableHead' || before[1].type === 'tableRow')
}

/** The next line, where it could make this one the head of a table. */
export function delimitersUnder(scanner: Scanner, offset: number): string | undefined {
  return scanner.match(DELIMITER_ROW, scanner.skipQuotes(scanner.lineEnd(offset) + 1))?.[0]
}

/**
 * Whether the component that starts a line is the first cell of a row.
 *
 *     <x-note>Tea</x-note> | 1
 *     ^
 */
export function startsRow(layout: Layout, context: TokenizeContext, tag: Tag): boolean {
  const { scanner } = layout
  const lineEnd = scanner.lineEnd(tag.start)
  if (!layout.gfm || tag.kind === 'close' || tag.slot !== undefined || scanner.find('|', tag.end) > lineEnd)
    return false
  if (!isAfterRow(layout, context) && !delimitersUnder(scanner, tag.start)) return false
  const end = tag.kind === 'whole' ? tag.end : layout.lines.scan(tag.end, { bodyOf: tag, single: true }).closer?.end
  return end !== undefined && scanner.find('|', tag.end) >= end && scanner.find('|', end) < lineEnd
}

/** GFM's row, in which a pipe inside an echo or a comment parts no cells. */
export function row(scanner: Scanner, start: number): Construct {
  if (scanner.find('{{', start) > scanner.lineEnd(start)) return { tokenize: TABLE.tokenize }
  let spanEnd = 0
  return {
    tokenize: withCodesTranslated(TABLE, (code, { now }) => {
      if (code === LEFT_BRACE) spanEnd = Math.max(spanEnd, scanner.knownSpanAt(now().offset)?.end ?? 0)
      return code === PIPE && now().offset < spanEnd ? LETTER : code
    }),
  }
}

/** Turns the rows in a run of blocks into tables. */
export const resolveTables: Resolver = (events, context) =>
  events.some((event) => event[1].type === 'tableHead') ? (TABLE.resolveAll as Resolver)(events, context) : events
