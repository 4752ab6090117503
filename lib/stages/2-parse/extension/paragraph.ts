import { content, definition } from 'micromark-core-commonmark'
import { factorySpace } from 'micromark-factory-space'
import type { Code, Construct, Effects, State, TokenizeContext } from 'micromark-util-types'
import { continuingOverBlankLines, tokenizeChunks } from './chunks.ts'
import type { Layout } from './layout.ts'
import { consumeLineEnding, isLineEnd, LESS_THAN, prefixWidth, spanHere } from './tokens.ts'

/**
 * CommonMark's paragraph, which also ends before a block tag whose partner is on another line,
 * and goes on through whatever stands in a tag, a raw body or the body of an inline component.
 */
export function paragraph(layout: Layout): Construct {
  // Only a paragraph that starts with a bracket can hold definitions, and needs micromark's pass for them.
  const withDefinitions: Construct = { resolve: content.resolve, tokenize: tokenizer('chunkContent') }
  const plain = tokenizer('chunkText')
  const continues = continuation(layout)
  return {
    tokenize(effects, ok, nok) {
      leaveEmptyItem(this)
      const needsPass = layout.hasUnknownSyntax || layout.scanner.text[this.now().offset] === '['
      return needsPass ? effects.attempt(withDefinitions, ok, nok) : plain.call(this, effects, ok, nok)
    },
  }

  function tokenizer(type: 'chunkText' | 'chunkContent'): Construct['tokenize'] {
    return function (this: TokenizeContext, effects: Effects, ok: State): State {
      const goOn = continuingOverBlankLines(this, effects)
      let line = layout.lines.scan(this.now().offset)
      const stop = (): number => {
        const { offset } = this.now()
        if (offset > line.end) line = layout.lines.scan(offset)
        return line.cutAt ?? Infinity
      }
      const atLineEnding = (more: State, done: State): State => {
        const { offset } = this.now()
        const isHeld = offset < line.holdUntil
        if (!isHeld && layout.scanner.text[offset + 1] === '\n') return done
        layout.crossLine(this, isHeld)
        if (!isHeld) return effects.check(continues, more, done)
        layout.heldLineEnds.add(offset)
        return goOn(Math.min(line.cutAt ?? Infinity, line.holdUntil), more, done)
      }
      const after = (code: Code): State | undefined => {
        if (type === 'chunkText') effects.exit('paragraph')
        effects.exit('content')
        return ok(code)
      }
      return (code) => {
        effects.enter('content')
        if (type === 'chunkText') effects.enter('paragraph')
        return tokenizeChunks(this, effects, layout, { type, dedent: layout.inBody, stop, atLineEnding }, after)(code)
      }
    }
  }
}

/**
 * micromark takes a paragraph after an item's blank first line for that item's, even one that is not indented and so
 * stands outside it, and then loses a task marker there. It goes by the line ending's type, which it sets anew later.
 *
 *     -␊
 *     [x] Tea
 *     ^
 */
function leaveEmptyItem({ events, parser, now }: TokenizeContext): void {
  const before = events.length === 2 ? events[0]?.[1] : undefined
  if (before?.type === 'lineEndingBlank' && parser.lazy[now().line]) before.type = 'lineEnding'
}

/**
 * CommonMark's definition, but for one that would end inside a tag or the body of an inline component.
 *
 *     [Ctrl]: <x-kbd>␊
 *                    ^
 */
export function wholeDefinition(layout: Layout): Construct {
  return {
    tokenize(effects, ok, nok) {
      const atEnd: State = (code) => {
        if (!layout.heldLineEnds.has(this.now().offset)) return ok(code)
        this.parser.defined.pop()
        return nok(code)
      }
      return definition.tokenize.call(this, effects, atEnd, nok)
    },
  }
}

/**
 * At a paragraph's line ending: whether the next line is more of it.
 *
 *     Pack well.␊
 *               ^
 */
function continuation(layout: Layout): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      const afterIndent = (code: Code): State | undefined => {
        if (isLineEnd(code)) return nok(code)
        const { flow, disable } = this.parser.constructs
        if (disable.null?.includes('codeIndented') || prefixWidth(this) < 4)
          return effects.interrupt(flow, nok, ok)(code)
        const span = code === LESS_THAN ? spanHere(this, layout.scanner) : undefined
        if (span?.type !== 'tag' || !layout.scanner.isBlock(span)) return ok(code)
        layout.indentedTag = span.start
        return nok(code)
      }
      return (code) => {
        consumeLineEnding(effects, code)
        return factorySpace(effects, afterIndent, 'linePrefix')
      }
    },
  }
}
