import { blockQuote, list, thematicBreak } from 'micromark-core-commonmark'
import { gfmFootnote } from 'micromark-extension-gfm-footnote'
import { factorySpace } from 'micromark-factory-space'
import type { Construct, ConstructRecord, Effects, Event, State } from 'micromark-util-types'
import { tooDeep } from '../../../shared/diagnostics/report.ts'
import type { Tag } from '../../../shared/tree/span.ts'
import type { Scanner } from '../scan/scanner.ts'
import type { Layout } from './layout.ts'
import { prefixWidth, spanHere, tokenizeSpan } from './tokens.ts'

declare module 'micromark-util-types' {
  interface ContainerState {
    blankLines?: number
    bodyIndent?: number
    bodyOf?: Tag
  }
}

const FOOTNOTE = gfmFootnote().document?.[91] as Construct
const BLANK = /[ \t]*\n/y
/** ` > ` or ` - ` or ` 1. ` */
const BEFORE_CONTAINER = /[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])[ \t])/y
const LONG_RUN = /[-* \t]{100}/y
const END_OF_RUN = new Map([
  ['-', /[^- \t]/g],
  ['*', /[^* \t]/g],
])
const PREFIXES = new Set([
  'blockQuotePrefix',
  'listItemPrefix',
  'listItemIndent',
  'gfmFootnoteDefinitionIndent',
  'gfmFootnoteDefinitionLabel',
])

/** Lists, quotes and footnotes, with their depth and their blank lines bounded. */
export function containers(layout: Layout): ConstructRecord {
  const lists = bounded(list, layout)
  return {
    ...Object.fromEntries([...'*+-0123456789'].map((marker) => [marker.charCodeAt(0), lists])),
    60: tagBeforeContainer(layout),
    62: bounded(blockQuote, layout),
    ...(layout.gfm && { 91: bounded(footnoteInBody(layout), layout) }),
  }
}

function bounded({ tokenize, continuation, exit }: Construct, { scanner, budget }: Layout): Construct {
  const { maxDepth } = scanner.limits
  return {
    continuation: {
      tokenize(effects, ok, nok) {
        // Every open list item looks at every blank line. The first two of a run are paid for by the line before.
        const { offset } = this.now()
        const state = this.containerState ?? {}
        state.blankLines = scanner.match(BLANK, offset) ? (state.blankLines ?? 0) + 1 : 0
        if (state.blankLines > 2) budget.spend(1, { start: offset, end: offset })
        return (continuation as Construct).tokenize.call(this, effects, ok, nok)
      },
    },
    exit,
    tokenize(effects, ok, nok) {
      const { column, offset } = this.now()
      const afterPrefix: State = (code) => {
        if (column > maxDepth / 4 && depthOnLine(this.events) > maxDepth)
          throw tooDeep('Lists and quotes are nested', maxDepth, { start: offset, end: offset + 1 })
        return ok(code)
      }
      return tokenize.call(
        this,
        isLongRunAndNoRule(scanner, offset) ? withoutRules(effects) : effects,
        afterPrefix,
        nok,
      )
    },
  }
}

/** Whether a long run of `-` or `*` and spaces starts here, which other text on its line keeps from being a rule. */
function isLongRunAndNoRule(scanner: Scanner, offset: number): boolean {
  const end = END_OF_RUN.get(scanner.text.charAt(offset))
  const runEnd = end && scanner.match(LONG_RUN, offset) && scanner.find(end, offset)
  return !!runEnd && runEnd < scanner.lineEnd(offset)
}

/** At each marker of `- - - … a`, a list would read the rest of the line again to see whether that is a rule. */
function withoutRules(effects: Effects): Effects {
  return {
    ...effects,
    check: (construct, ok, nok) => (construct === thematicBreak && nok ? nok : effects.check(construct, ok, nok)),
  }
}

function depthOnLine(events: Event[]): number {
  const lineStart = events.findLastIndex(([, { type }]) => type === 'chunkFlow')
  return events.slice(lineStart + 1).filter(([kind, { type }]) => kind === 'enter' && PREFIXES.has(type)).length
}

/** GFM's footnote definition. In a body, it goes on where a line stands four columns further in than its label. */
function footnoteInBody(layout: Layout): Construct {
  return {
    exit: FOOTNOTE.exit,
    tokenize(effects, ok, nok) {
      if (this.containerState && layout.inBody) this.containerState.bodyIndent = prefixWidth(this)
      return FOOTNOTE.tokenize.call(this, effects, ok, nok)
    },
    continuation: {
      tokenize(effects, ok, nok) {
        const rest = effects.attempt(FOOTNOTE.continuation as Construct, ok, nok)
        const indent = this.containerState?.bodyIndent
        return indent ? factorySpace(effects, rest, 'linePrefix', indent + 1) : rest
      },
    },
  }
}

/**
 * An opening tag with a list or a quote right after it. micromark starts those only after another container's
 * prefix, so here the tag is one.
 *
 *     <x-note>- tea
 *     ^
 */
function tagBeforeContainer(layout: Layout): Construct {
  const { scanner } = layout
  return {
    exit: () => undefined,
    tokenize(effects, ok, nok) {
      const { offset } = this.now()
      const close = scanner.find('>', offset)
      if (close > scanner.lineEnd(offset) || !scanner.match(BEFORE_CONTAINER, close + 1)) return nok
      const tag = spanHere(this, scanner)
      if (tag?.type !== 'tag' || tag.kind !== 'open' || tag.end !== close + 1 || !scanner.isBlock(tag)) return nok
      if (layout.lines.scan(tag.end, { bodyOf: tag }).closer) return nok
      layout.push(this, tag, undefined)
      if (this.containerState) this.containerState.bodyOf = tag
      return tokenizeSpan(this, effects, scanner, tag, ok)
    },
    continuation: {
      tokenize(_effects, ok, nok) {
        return layout.open.some((tag) => tag === this.containerState?.bodyOf) ? ok : nok
      },
    },
  }
}
