import type { Registry } from '../../../shared/config/registry.ts'
import { readEcho } from '../../../shared/data/echo.ts'
import { countAtMost } from '../../../shared/diagnostics/lines.ts'
import { closest } from '../../../shared/diagnostics/phrasing.ts'
import { tooDeep } from '../../../shared/diagnostics/report.ts'
import { BARE_NAMES, NAMES_WITH_ARGUMENT } from '../../../shared/directives.ts'
import type { KeptHtml } from '../../../shared/safety/kept-html.ts'
import type { Limits } from '../../../shared/safety/limits.ts'
import { closes, isComment, type Span, type Tag } from '../../../shared/tree/span.ts'
import { rawBody } from './dedent.ts'
import { readTag } from './tag.ts'
import { ScannedText } from './text.ts'
import { readUnknownTag } from './unknown-tag.ts'

/** `@verbatim` or `@endverbatim`, but not in an e-mail address. */
const VERBATIM = /(?<![\w@])@(end)?verbatim(?![\w-]|\.\w)/y
const BLADE = /@blade[ \t]*\n/y
/** `@endblade` on a line of its own. */
const END_BLADE = /(?<=\n)[ \t>]*@endblade[ \t]*(?=\n|$)/g
const SPAN_START = /<\/?x-|\{\{|@/gi
/** `@if (` or `@endif`, but not in an e-mail address. */
const DIRECTIVE = new RegExp(String.raw`(?<![\w\\])@(?:(?:${NAMES_WITH_ARGUMENT})[ \t]*\(|(?:${BARE_NAMES})\b)`, 'iy')
const MAX_ATTRIBUTES = 256

/** What decides where a span starts and ends. */
export interface Grammar {
  registry: Registry
  limits: Limits
  /** Whether an echo may hold any expression. */
  hasLogic: boolean
  /** Whether a plugin reads what stands between dollar signs. */
  hasMath: boolean
  /** Set where a tag is text unless it is registered or is one of these. */
  knownHtml?: KeptHtml
}

/**
 * Finds spans in one text: the document, or a template in it.
 * Each offset is read once, so micromark's passes and the lookahead over a line all see the same span.
 */
export class Scanner extends ScannedText {
  readonly registry: Registry
  readonly limits: Limits
  readonly hasLogic: boolean
  readonly hasMath: boolean
  readonly knownHtml: KeptHtml | undefined
  /** False where tags are text: outside templates under `parse: 'fences'`. */
  readonly areTagsLive: boolean
  /** The text as micromark gets it. No span starts at a character that is hidden there. */
  readonly parserText: string
  readonly #spans = new Map<number, Span | undefined>()
  /** Where `@verbatim` was turned on and off, in turn. */
  readonly #switches: number[] = []
  /** A switch before this offset is text: the spans after it were read without it. */
  #lastSwitch = 0
  readonly #closers = new Map<string, RegExp>()

  constructor(text: string, grammar: Grammar, areTagsLive: boolean, parserText = text) {
    super(text)
    this.parserText = parserText
    this.registry = grammar.registry
    this.limits = grammar.limits
    this.hasLogic = grammar.hasLogic
    this.hasMath = grammar.hasMath
    this.knownHtml = grammar.knownHtml
    this.areTagsLive = areTagsLive
  }

  spanAt(start: number): Span | undefined {
    if (this.parserText[start] !== this.text[start]) return undefined
    if (!this.#spans.has(start)) this.#spans.set(start, this.#read(start))
    return this.#spans.get(start)
  }

  /** The span at an offset, where one was already found there. */
  knownSpanAt(start: number): Span | undefined {
    return this.#spans.get(start)
  }

  /** `@blade` alone on its line, with an `@endblade` to match. */
  templateAt(start: number): Span | undefined {
    const bodyStart = this.skip(BLADE, start)
    if (bodyStart === start || !this.areTagsLive || this.isVerbatim(start)) return undefined
    const bodyEnd = this.find(END_BLADE, bodyStart)
    if (bodyEnd === this.text.length) return undefined
    return { type: 'template', value: this.lines(start, bodyEnd).join('\n'), start, end: this.lineEnd(bodyEnd) }
  }

  /** Makes text of whatever looks like a span in a stretch, such as the inside of a `script`. */
  treatAsText(start: number, end: number): void {
    for (let at = this.find(SPAN_START, start); at < end; at = this.find(SPAN_START, at + 1)) {
      this.#spans.set(at, this.text[at] === '<' ? { type: 'literal', value: '<', start: at, end: at + 1 } : undefined)
    }
  }

  isTreatedAsText(offset: number): boolean {
    return this.#spans.has(offset) && !this.#spans.get(offset)
  }

  /** Lets `@verbatim` count again from `offset` on, where blocks that were passed over are read. */
  rewindTo(offset: number): void {
    this.#lastSwitch = Math.min(this.#lastSwitch, offset)
  }

  isVerbatim(offset: number): boolean {
    return countAtMost(this.#switches, offset) % 2 === 1
  }

  /** A slot or an unknown tag is laid out like a block. */
  isBlock(tag: Tag): boolean {
    return this.registry.get(tag.name)?.display !== 'inline'
  }

  /** Whether something starts here that no formula would hold, so that the dollar signs around it are prices. */
  endsMath(offset: number): boolean {
    if (this.text.startsWith('<!--', offset)) return true
    if (this.text[offset] === '@') return this.hasLogic && this.areTagsLive && !!this.match(DIRECTIVE, offset)
    const span = '<{'.includes(this.text.charAt(offset)) ? this.spanAt(offset) : undefined
    if (span?.type === 'tag') return span.kind !== 'open' || this.findCloser(span.name, span.end) < this.text.length
    return span?.type === 'echo' ? span.expression.includes('$') : !!span && isComment(span)
  }

  /** Whether a closing tag that matches nothing was meant for this tag: its name is a near miss, or another slot's. */
  isMeantFor(closer: Tag, opener: Tag | undefined): boolean {
    if (!opener || closer.slot !== undefined) return opener?.slot !== undefined
    return !this.registry.has(closer.name) && closest(closer.name, [opener.name]) !== undefined
  }

  /** The index of the open tag that a closing tag ends, also where it is misspelt, or -1. */
  indexClosedBy(closer: Tag, open: readonly Tag[]): number {
    const index = open.findLastIndex((tag) => closes(closer, tag))
    return index === -1 && this.isMeantFor(closer, open.at(-1)) ? open.length - 1 : index
  }

  /** Throws where `tag` is one too many of the tags that are open. */
  checkOpen(count: number, tag: Tag): void {
    const { maxDepth } = this.limits
    if (count > maxDepth) throw tooDeep('Components are nested, or left open,', maxDepth, tag)
  }

  /** The offset of the next closing tag with this name, wherever it stands. */
  findCloser(name: string, from: number): number {
    return this.find(this.#closer(name), from)
  }

  #closer(name: string): RegExp {
    const pattern = this.#closers.get(name) ?? new RegExp(`</x-${name.replaceAll('.', '\\.')}\\s*>`, 'giu')
    this.#closers.set(name, pattern)
    return pattern
  }

  #read(start: number): Span | undefined {
    const { text } = this
    const inert = !this.areTagsLive || this.isVerbatim(start)
    if (text[start] === '<') return this.#unknownTag(start) ?? (inert ? this.#tagAsText(start) : this.#tag(start))
    if (!this.areTagsLive) return undefined
    if (text[start] === '@' && text[start + 1] !== '{') return this.#verbatimSwitch(start, inert)
    if (inert) return undefined
    if (text.startsWith('@{{', start)) return { type: 'literal', value: '{{', start, end: start + 3 }
    if (text.startsWith('{{--', start)) {
      const close = this.find('--}}', start + 4)
      return close < text.length ? { type: 'literal', value: '', start, end: close + 4 } : undefined
    }
    const echo = readEcho(text, start, this.hasLogic)
    return echo && { type: 'echo', start, ...echo }
  }

  #unknownTag(start: number): Span | undefined {
    return this.knownHtml && readUnknownTag(this, start, this.registry, this.knownHtml)
  }

  #tag(start: number): Tag | undefined {
    const tag = readTag(this, start, this.registry, MAX_ATTRIBUTES)
    if (tag?.kind !== 'open' || this.registry.get(tag.name)?.body !== 'raw') return tag
    const close = this.findCloser(tag.name, tag.end)
    if (close === this.text.length) return tag
    return { ...tag, kind: 'whole', raw: rawBody(this.lines(tag.end, close)), end: this.find('>', close) + 1 }
  }

  #tagAsText(start: number): Span | undefined {
    const tag = readTag(this, start, this.registry, MAX_ATTRIBUTES)
    if (!tag) return undefined
    const end = tag.malformed || tag.end > this.lineEnd(start) ? start + 1 : tag.end
    return { type: 'literal', value: this.text.slice(start, end), start, end }
  }

  #verbatimSwitch(start: number, isVerbatim: boolean): Span | undefined {
    const match = this.match(VERBATIM, start)
    const opens = !match?.[1]
    if (!match || opens === isVerbatim || start < this.#lastSwitch) return undefined
    if (opens && this.find('@endverbatim', start) === this.text.length) return undefined
    this.#switches.splice(countAtMost(this.#switches, start), 0, start)
    this.#lastSwitch = start
    return { type: 'verbatim', opens, start, end: start + match[0].length }
  }
}
