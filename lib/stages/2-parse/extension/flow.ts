import { factorySpace } from 'micromark-factory-space'
import { markdownSpace } from 'micromark-util-character'
import type { Construct, ConstructRecord, Effects, State, TokenizeContext, TokenType } from 'micromark-util-types'
import { isComment, type Span, type Tag } from '../../../shared/tree/span.ts'
import { continuingOverBlankLines, tokenizeChunks } from './chunks.ts'
import { tokenizeHtml } from './html-block.ts'
import { htmlStartAt } from './html-start.ts'
import type { HtmlBlock, Layout } from './layout.ts'
import { isAfterRow, startsRow } from './table.ts'
import { consumeUpTo, isLineEnd, prefixWidth, spanHere, tokenizeSpan } from './tokens.ts'

/** Tags, directives and raw HTML where a block can start. */
export function flowStart(layout: Layout): Construct {
  const { scanner } = layout
  return {
    tokenize(effects, ok, nok) {
      if (!this.interrupt) layout.enterLine(this)
      const { offset } = this.now()
      const span = scanner.templateAt(offset) ?? spanHere(this, scanner)
      if (span) {
        // A comment does not part the lines of a paragraph.
        if (!(isComment(span) ? !this.interrupt : startsBlock(layout, span))) return nok
        if (this.interrupt) return ok
        if (span.type === 'tag' && startsRow(layout, this, span)) return nok
        const inTable = isComment(span) && isAfterRow(layout, this)
        return new Flow(this, inTable ? asPrefix(effects) : effects, layout, ok).atSpan(span, undefined)
      }
      const html = htmlStartAt(scanner, offset)
      if (!html || (this.interrupt && !html.interrupts)) return nok
      const block = { terminator: html.terminator, indent: layout.inBody ? prefixWidth(this) : 0 }
      return this.interrupt ? ok : new Flow(this, effects, layout, ok).inHtml(block)
    },
  }
}

/** A table goes on only where nothing but white space stands between its rows, so a comment there is made that. */
function asPrefix(effects: Effects): Effects {
  const renamed = (type: TokenType): TokenType => (type === 'span' || type === 'spanLine' ? 'linePrefix' : type)
  return {
    ...effects,
    enter: (type, fields) => effects.enter(renamed(type), fields),
    exit: (type) => effects.exit(renamed(type)),
  }
}

/** The spaces that a word processor, a web page or an East Asian keyboard gives. Markdown takes them for text. */
const PASTED = '\u00a0\u2002\u2003\u2007\u2009\u200b\u202f\u3000\ufeff'
const ANY_SPACES = new RegExp(`[ \\t${PASTED}]+`, 'y')

/** Reads pasted spaces as layout: before a block tag, and between one and the end of its line. */
export function pastedIndent(layout: Layout): ConstructRecord {
  const { scanner } = layout
  const construct: Construct = {
    tokenize(effects, ok, nok) {
      if (!this.interrupt) layout.enterLine(this)
      const end = scanner.skip(ANY_SPACES, this.now().offset)
      const span = scanner.text[end] === '<' ? scanner.spanAt(end) : undefined
      const before = this.events.at(this.events.at(-1)?.[1].type === 'linePrefix' ? -3 : -1)?.[1].type
      const isTrailing = !this.interrupt && end === scanner.lineEnd(end) && (before === 'span' || before === 'phrase')
      if (!isTrailing && (span?.type !== 'tag' || !scanner.isBlock(span))) return nok
      if (this.interrupt) return ok
      return (code) => {
        effects.enter('linePrefix')
        return consumeUpTo(this, effects, end, (next) => {
          effects.exit('linePrefix')
          return new Flow(this, effects, layout, ok).inMarkdown(next)
        })(code)
      }
    },
  }
  return Object.fromEntries([...PASTED].map((space) => [space.charCodeAt(0), construct]))
}

/** Comes before indented code, which cannot follow a line of a paragraph. */
export function indentedTag(layout: Layout): Construct {
  return {
    tokenize(effects, ok, nok) {
      return this.now().offset <= layout.indentedTag ? new Flow(this, effects, layout, ok).inMarkdown : nok
    },
  }
}

function startsBlock({ scanner }: Layout, span: Span): boolean {
  if (span.type === 'tag') return scanner.isBlock(span)
  return span.type === 'template' || (span.type === 'verbatim' && scanner.skip(LINE_END, span.end) > span.end)
}

const LINE_END = /[ \t]*\n/y

/** Runs a block construct that may end in the middle of a line, and then whatever follows it there. */
export function thenRestOfLine(
  layout: Layout,
  construct: Construct,
  context: TokenizeContext,
  effects: Effects,
  ok: State,
  nok: State,
): State {
  const after: State = (code) => (isLineEnd(code) ? ok(code) : new Flow(context, effects, layout, ok).inMarkdown(code))
  return construct.resolve
    ? effects.attempt(construct, after, nok)
    : construct.tokenize.call(context, effects, after, nok)
}

/** The states between a block tag and the end of its line. micromark itself has one block to a line. */
class Flow {
  readonly #context: TokenizeContext
  readonly #effects: Effects
  readonly #layout: Layout
  readonly #ok: State

  constructor(context: TokenizeContext, effects: Effects, layout: Layout, ok: State) {
    this.#context = context
    this.#effects = effects
    this.#layout = layout
    this.#ok = ok
  }

  /**
   * After a tag, where Markdown follows.
   *
   *     <x-note># Tides
   *             ^
   */
  readonly inMarkdown: State = (code) => {
    if (isLineEnd(code)) return this.#ok(code)
    if (markdownSpace(code)) return factorySpace(this.#effects, this.inMarkdown, 'linePrefix')(code)
    return this.#effects.attempt(this.#context.parser.constructs.flow, this.#ok)(code)
  }

  inHtml(block: HtmlBlock): State {
    return (code) =>
      tokenizeHtml(
        this.#context,
        this.#effects,
        this.#layout,
        block,
        (span) => this.atSpan(span, block),
        this.#ok,
      )(code)
  }

  /**
   * At a span, in Markdown or within raw HTML.
   *
   *     <div><x-note>
   *          ^
   */
  atSpan(span: Span, within: HtmlBlock | undefined): State {
    const context = this.#context
    const layout = this.#layout
    const resume = (block: HtmlBlock | undefined): State => (block ? this.inHtml(block) : this.inMarkdown)
    if (span.type !== 'tag' || span.kind === 'whole') return this.#span(span, resume(within))
    if (span.kind === 'close') {
      const opened = layout.pop(context, span)
      return this.#span(span, resume(opened ? layout.within.get(opened) : within))
    }
    const { closer } = layout.lines.scan(span.end, { bodyOf: span })
    if (closer) return this.#phrase(span, closer, resume(within))
    if (!layout.scanner.isBlock(span)) return this.#span(span, resume(within))
    layout.push(context, span, within)
    return this.#span(span, this.inMarkdown)
  }

  #span(span: Span, next: State): State {
    this.#layout.crossLine(this.#context, true)
    return tokenizeSpan(this.#context, this.#effects, this.#layout.scanner, span, (code) => {
      this.#layout.stayOnLine(this.#context)
      return next(code)
    })
  }

  /**
   * At a component whose body is inline.
   *
   *     <x-card>Open *daily*</x-card>
   *     ^
   */
  #phrase(opener: Tag, closer: Tag, next: State): State {
    const context = this.#context
    const effects = this.#effects
    const after: State = (code) => {
      effects.exit('phrase')
      return next(code)
    }
    const afterBody: State = (code) => (isLineEnd(code) ? after(code) : this.#span(closer, after)(code))
    const beforeBody: State = (code) => {
      if (code === null || opener.end === closer.start) return afterBody(code)
      // A closing tag at the start of a line goes with the body, or the last chunk would be empty.
      const isAlone = this.#layout.scanner.lineEnd(opener.end) < closer.start
      const goOn = continuingOverBlankLines(context, effects)
      const stop = (): number => (isAlone ? closer.end : closer.start)
      const atLineEnding = (more: State, done: State): State => goOn(stop(), more, done)
      return tokenizeChunks(
        context,
        effects,
        this.#layout,
        { type: 'chunkText', dedent: true, stop, atLineEnding },
        isAlone ? after : afterBody,
      )(code)
    }
    return (code) => {
      effects.enter('phrase')
      return this.#span(opener, beforeBody)(code)
    }
  }
}
