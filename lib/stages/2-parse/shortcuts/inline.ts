import type { CompileContext, Extension, Handle } from 'mdast-util-from-markdown'
import type { ConstructRecord, Event, ParseContext, Resolver, Token, TokenizeContext } from 'micromark-util-types'
import type { Scanner } from '../scan/scanner.ts'
import { AUTOLINK_HINT, withoutAutolinks } from './autolinks.ts'
import { avoidingDeadEnds } from './dead-ends.ts'
import { compilePlain, plainTokens } from './plain-lines.ts'

declare module 'micromark-util-types' {
  interface Token {
    /** On a chunk that was put off: the tokenizer that holds its text. */
    owner?: TokenizeContext
  }
}

const SHORT_BLOCK = 1000
const STRING_MARKUP = /[&\\\t]/g

/**
 * micromark reads all inline content first and splices its events into one list, which it copies several times.
 * This has it read each block when the tree is built instead, so those events are used once and gone.
 */
export class DeferredInline {
  readonly #source: Scanner
  #constructs: { all: ConstructRecord; withoutLinks: ConstructRecord; markup: RegExp } | undefined

  constructor(source: Scanner) {
    this.#source = source
  }

  /** For the events of a run of blocks: hides their chunks from micromark's own inline pass. */
  readonly defer: Resolver = (events) => {
    for (let index = 0; index < events.length; index++) {
      const { 1: token, 2: context } = events[index] as Event
      if (token.type !== 'chunkText' && token.type !== 'chunkString') continue
      // In a table cell, the exit holds the token of the last word.
      ;(events[++index] as Event)[1] = token
      token.contentType = undefined
      token.owner = context
    }
    return events
  }

  get treeExtension(): Extension {
    const deferred = this
    const read: Handle = function (token) {
      if (token.owner) deferred.#read(token, token.owner, this)
    }
    return { enter: { chunkText: read, chunkString: read } }
  }

  #read(first: Token, owner: TokenizeContext, compiler: CompileContext): void {
    if (first.previous) return
    const { parser } = owner
    const { enter, exit } = compiler.config
    this.#constructs ??= sortConstructs(parser)
    const { all, withoutLinks, markup } = this.#constructs
    const source = this.#source
    const isText = first.type === 'chunkText'
    let last = first
    let hasPrefixes = false
    while (last.next) {
      last = last.next
      hasPrefixes ||= last.start.column > 1
    }
    const start = first.start.offset
    const end = last.end.offset
    const isHinted = isText && source.find(AUTOLINK_HINT, start) < end
    const plain = !isHinted && plainTokens(first, source, isText ? markup : STRING_MARKUP)
    if (plain) {
      compilePlain(plain, source, compiler)
      return
    }

    const constructs = isHinted ? all : withoutLinks
    // In a short block a dead end costs less than looking for one. Where lines have prefixes,
    // micromark's positions depend on how far it has looked ahead.
    const avoids = end - start > SHORT_BLOCK && !hasPrefixes
    parser.constructs.text = avoids ? avoidingDeadEnds(constructs, source, end) : constructs
    const tokenizer = (isText ? parser.text : parser.string)(first.start)
    for (let chunk: Token | undefined = first; chunk; chunk = chunk.next) {
      if (chunk !== first) tokenizer.defineSkip(chunk.start)
      tokenizer._gfmTasklistFirstContentOfListItem = chunk._isInFirstContentOfListItem
      tokenizer._contentTypeTextTrailing = first._contentTypeTextTrailing
      tokenizer.write(chunk.next ? owner.sliceStream(chunk) : [...owner.sliceStream(chunk), null])
    }
    compiler.sliceSerialize = tokenizer.sliceSerialize
    for (const event of tokenizer.events) {
      const token = event[1]
      if (!token.contentType) (event[0] === 'enter' ? enter : exit)[token.type]?.call(compiler, token)
      else if (event[0] === 'enter') this.#read(token, tokenizer, compiler)
    }
    compiler.sliceSerialize = owner.sliceSerialize
  }
}

function sortConstructs({ constructs: { text: all } }: ParseContext): {
  all: ConstructRecord
  withoutLinks: ConstructRecord
  markup: RegExp
} {
  const withoutLinks = withoutAutolinks(all)
  const starts = Object.keys(withoutLinks)
    .map(Number)
    .filter((code) => code > 0)
  const characters = starts.map((code) => `\\u${code.toString(16).padStart(4, '0')}`).join('')
  // A construct under `null` may start at any character.
  return { all, withoutLinks, markup: withoutLinks.null ? /(?:)/g : new RegExp(`[\\t${characters}]`, 'g') }
}
