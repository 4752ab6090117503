import { rangeOf } from '../../shared/diagnostics/report.ts'
import type { Node } from '../../shared/tree/nodes.ts'
import type { Spans } from '../../stages/2-parse/parse.ts'
import { SIGN_OF_AN_ID } from '../../stages/transform/heading-ids.ts'
import type { Context } from '../context.ts'
import type { Expanded } from '../steps/logic.ts'
import { lastBoundaryIn, mayHaveBoundary } from './boundary.ts'
import { mend } from './mend.ts'

/** Whole blocks of a streamed text. A finished part is the same object in every later frame. */
export interface Part {
  /** Its offset in the text. */
  start: number
  text: string
  /** Whether it ends the text, and so may still change. */
  isTail: boolean
  /** Whether a link or a footnote is defined in it, or in the parts before it. */
  isAfterDefinition: boolean
  /** Whether it links within the page, or a part before it does. */
  isAfterPageLink: boolean
  /** The parser's result for a tail that has been read as it is. */
  spans?: Spans
}

/** What is known of a stream from its last frame. */
interface Progress {
  finished: Part[]
  /** The text on which that rests: all finished parts, and what there was of the line after them. */
  seen: string
}

/** What a definition may reach: `[a]` or `[^a]`, but not `[a](b)`. */
const REFERENCE = /\](?!\()/
/** So many characters tell one stream from another in the cache. */
const KEY_LENGTH = 200

/** The text as its finished parts and its mended tail. Only what follows the parts of the last frame is parsed. */
export function partsOf({ lines: { text }, bodyStart }: Expanded, context: Context): Part[] {
  const { syntax, settings } = context
  const finished = [...(recall(text, context)?.finished ?? [])]
  const last = finished.at(-1)
  const start = last ? last.start + last.text.length : bodyStart
  const { mended, ending } = mend(text.slice(start), syntax)
  const definition = ending.nodes.find(({ type }) => type === 'definition' || type === 'footnoteDefinition')
  const isAfterDefinition = !!(last?.isAfterDefinition || definition)
  const isAfterPageLink = !!last?.isAfterPageLink || ending.nodes.some(linksWithinPage)

  const isSearched = mayHaveBoundary(ending)
  const boundary = isSearched ? lastBoundaryIn(ending) : 0
  if (boundary) {
    const isDefined = !!last?.isAfterDefinition || (!!definition && rangeOf(definition).start < boundary)
    finished.push({
      start,
      text: mended.slice(0, boundary),
      isTail: false,
      isAfterDefinition: isDefined,
      isAfterPageLink,
    })
    const lineEnd = text.indexOf('\n', start + boundary)
    const seen = lineEnd === -1 ? text : text.slice(0, lineEnd + 1)
    remember({ finished, seen }, context)
  }
  const spans = !isSearched && mended === ending.text ? ending.spans : undefined
  const parts = [
    ...finished,
    { start: start + boundary, text: mended.slice(boundary), isTail: true, isAfterDefinition, isAfterPageLink, spans },
  ]
  // Whether such a link gets the prefix depends on all the page's ids.
  if (settings.idPrefix && isAfterPageLink) return joinedFrom(0, parts)
  // An id that a heading states comes before the slug of an earlier one.
  if (settings.headingIds && SIGN_OF_AN_ID.test(text)) return joinedFrom(0, parts)
  if (!isAfterDefinition) return parts
  const firstWithReference = parts.findIndex((part) => REFERENCE.test(part.text))
  return joinedFrom(firstWithReference, parts)
}

/** A text that has ended as one part, so that plugins and links see all of it. */
export function endedPart({ lines: { text }, bodyStart }: Expanded, { syntax, cache }: Context): Part {
  const part = { start: bodyStart, isTail: true, isAfterDefinition: false, isAfterPageLink: false }
  const body = text.slice(bodyStart)
  const key = `ended ${body}`
  const known = cache?.get<string>(key)
  if (known !== undefined) return { ...part, text: known }
  const { mended, ending } = mend(body, syntax, { isFinal: true })
  cache?.set(key, mended, key.length * 4)
  return { ...part, text: mended, spans: mended === ending.text ? ending.spans : undefined }
}

function linksWithinPage(node: Node): boolean {
  if (node.type === 'html') return node.value.includes('#')
  if (node.type === 'span') return /=\s*["']?#/.test(node.value)
  return (node.type === 'link' || node.type === 'definition') && node.url.startsWith('#')
}

/** The parts with all from an index on as one tail. */
function joinedFrom(index: number, parts: Part[]): Part[] {
  const joined = parts.slice(index)
  const [first] = joined
  if (!first || joined.length === 1) return parts
  return [...parts.slice(0, index), { ...first, text: joined.map(({ text }) => text).join(''), isTail: true }]
}

const keyOf = (text: string): string => `stream ${text.slice(0, Math.min(KEY_LENGTH, text.search(/\n|$/)))}`

function recall(text: string, { options: { stream }, cache }: Context): Progress | undefined {
  const progress = stream ? (stream.current as Progress | undefined) : cache?.get<Progress>(keyOf(text))
  return progress && text.startsWith(progress.seen) ? progress : undefined
}

function remember(progress: Progress, { options: { stream }, cache }: Context): void {
  if (stream) stream.current = progress
  else cache?.set(keyOf(progress.seen), progress, progress.seen.length * 4)
}
