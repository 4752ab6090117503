import { codeFenced, headingAtx, setextUnderline } from 'micromark-core-commonmark'
import { factorySpace } from 'micromark-factory-space'
import type { Code, Construct, ConstructRecord, Effects, State, TokenizeContext } from 'micromark-util-types'
import { thenRestOfLine } from './flow.ts'
import type { Layout } from './layout.ts'
import { paragraph } from './paragraph.ts'
import { delimitersUnder, isAfterRow, row } from './table.ts'
import { consumeLineEnding, LESS_THAN, prefixWidth } from './tokens.ts'
import { endingEarly } from './translated.ts'

/** micromark's own block constructs, adapted to tags. The originals are turned off by name. */
export function blocks(layout: Layout): ConstructRecord {
  const setext = setextInLinearTime()
  return {
    35: heading(layout),
    45: setext,
    61: setext,
    96: fence(layout),
    126: fence(layout),
    null: [...(layout.gfm ? [tableRow(layout)] : []), anyOtherLine(layout)],
  }
}

function anyOtherLine(layout: Layout): Construct {
  const inner = paragraph(layout)
  return {
    add: 'after',
    tokenize(effects, ok, nok) {
      if (this.interrupt) return nok
      layout.enterLine(this)
      return thenRestOfLine(layout, inner, this, effects, ok, nok)
    },
  }
}

function heading(layout: Layout): Construct {
  return {
    tokenize(effects, ok, nok) {
      if (this.interrupt) return headingAtx.tokenize.call(this, effects, ok, nok)
      return thenRestOfLine(layout, cutShort(headingAtx, scanOneLine(layout, this)), this, effects, ok, nok)
    },
  }
}

function tableRow(layout: Layout): Construct {
  const { scanner } = layout
  let columns = 0
  return {
    tokenize(effects, ok, nok) {
      if (!this.interrupt) layout.enterLine(this)
      const { offset } = this.now()
      const lineEnd = scanner.lineEnd(offset)
      const inTable = isAfterRow(layout, this)
      // To try a table, micromark reads the next line before this one's tags are known. So try only where one is likely.
      const delimiters = inTable ? undefined : delimitersUnder(scanner, offset)
      if (!inTable && (!delimiters || layout.lines.scan(offset).holdUntil > lineEnd)) return nok
      const construct = row(scanner, offset)
      if (this.interrupt) return construct.tokenize.call(this, effects, ok, nok)
      layout.hasTables = true
      if (delimiters) columns = delimiters.match(/-+/g)?.length ?? 0
      // A short row is filled up with cells that no pipe has paid for.
      const cells = scanner.text.slice(offset, lineEnd).split('|').length
      layout.budget.spend(Math.max(0, columns - cells), { start: offset, end: lineEnd })
      const cut = scanOneLine(layout, this)
      const closesBody = cut !== undefined && scanner.text[cut + 1] === '/'
      return thenRestOfLine(layout, closesBody ? cutShort(construct, cut) : construct, this, effects, ok, nok)
    },
  }
}

function scanOneLine(layout: Layout, context: TokenizeContext): number | undefined {
  layout.enterLine(context)
  const { offset } = context.now()
  const { cutAt } = layout.lines.scan(offset, { single: true })
  layout.budget.spendOnBlock(offset, cutAt ?? layout.scanner.lineEnd(offset))
  return cutAt
}

/** The construct, for which the file ends at the offset `cut`. */
function cutShort(construct: Construct, cut: number | undefined): Construct {
  const isCut = (code: Code, context: TokenizeContext): boolean => code === LESS_THAN && context.now().offset === cut
  return {
    resolve: construct.resolve,
    tokenize: cut === undefined ? construct.tokenize : endingEarly(construct, isCut),
  }
}

/**
 * CommonMark's fenced code. In a body, a closing fence may stand three columns further in than the opening one,
 * wherever that stands.
 */
function fence(layout: Layout): Construct {
  return {
    concrete: true,
    tokenize(effects, ok, nok) {
      if (!layout.inBody) return codeFenced.tokenize.call(this, effects, ok, nok)
      const tooFarIn = indentedBy(prefixWidth(this) + 4)
      // The one thing that the construct attempts is its closing fence.
      const attempt: Effects['attempt'] = (closing, closed, open) =>
        effects.check(tooFarIn, open as State, effects.attempt(closing, closed, open))
      return codeFenced.tokenize.call(this, { ...effects, attempt }, ok, nok)
    },
  }
}

function indentedBy(columns: number): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      return (code) => {
        consumeLineEnding(effects, code)
        return factorySpace(effects, (next) => (prefixWidth(this) >= columns ? ok(next) : nok(next)), 'linePrefix')
      }
    },
  }
}

/**
 * CommonMark's setext underline. The original copies all events so far for each heading, so it is given the heading's
 * alone.
 */
function setextInLinearTime(): Construct {
  return {
    tokenize: setextUnderline.tokenize,
    resolveTo(events, context) {
      const start = events.findLastIndex(([kind, { type }]) => kind === 'enter' && type === 'content')
      for (const event of setextUnderline.resolveTo?.(events.splice(start), context) ?? []) events.push(event)
      return events
    },
  }
}
