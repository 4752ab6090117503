import { htmlText } from 'micromark-core-commonmark'
import { markdownLineEnding, markdownSpace } from 'micromark-util-character'
import { resolveAll } from 'micromark-util-resolve-all'
import type { Construct, ConstructRecord, Event, TokenizeContext } from 'micromark-util-types'
import { closes, type Tag } from '../../../shared/tree/span.ts'
import type { Scanner } from '../scan/scanner.ts'
import { spanHere, tokenizeSpan } from './tokens.ts'
import { endingEarly } from './translated.ts'

/** Spans inside a line of text. */
export function textSpans(scanner: Scanner): ConstructRecord {
  /** The open tags in each paragraph. */
  const open = new WeakMap<TokenizeContext, Tag[]>()
  const construct: Construct = {
    tokenize(effects, ok, nok) {
      const span = spanHere(this, scanner)
      return span ? tokenizeSpan(this, effects, scanner, span, ok) : nok
    },
    resolveTo(events, context) {
      const tag = events.at(-1)?.[1].span
      if (tag?.type !== 'tag' || tag.kind === 'whole') return events
      const tags = open.get(context) ?? []
      open.set(context, tags)
      if (tag.kind === 'open') tags.push(tag)
      else {
        const index = tags.findLastIndex((opener) => closes(tag, opener))
        const [opener] = index === -1 ? [] : tags.splice(index)
        if (opener) sealBody(events, opener, tag, context)
      }
      return events
    },
  }
  return { 60: [construct, inlineHtml], 64: construct, 123: construct }
}

/** CommonMark's inline HTML. The original takes for granted that it meets no blank line, but an inline body may hold one. */
const inlineHtml: Construct = {
  name: 'inlineHtml',
  add: 'after',
  tokenize(effects, ok, nok) {
    let isBlank = false
    return endingEarly(htmlText, (code) => {
      if (isBlank && markdownLineEnding(code)) return true
      isBlank = markdownLineEnding(code) || (isBlank && markdownSpace(code))
      return false
    }).call(this, effects, ok, nok)
  },
}

/** Settles emphasis and brackets inside a body, so that none of them pairs with one outside it. */
function sealBody(events: Event[], opener: Tag, closer: Tag, context: TokenizeContext): void {
  const start = events.findLastIndex(([, { span }]) => span === opener) + 1
  const end = events.findLastIndex(([kind, { span }]) => kind === 'enter' && span === closer)
  const body = events.slice(start, end)
  // A link that started before the body has ended in it. The tags are misnested, which is reported later.
  if (body.reduce((depth, [kind]) => depth + (kind === 'enter' ? 1 : -1), 0) !== 0) return
  const tail = events.splice(start).slice(body.length)
  for (const [, token] of body) if (token.type === 'labelLink' || token.type === 'labelImage') token._balanced = true
  for (const event of resolveAll(context.parser.constructs.insideSpan.null ?? [], body, context)) events.push(event)
  for (const event of tail) events.push(event)
}
