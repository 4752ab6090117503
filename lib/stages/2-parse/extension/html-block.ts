import { factorySpace } from 'micromark-factory-space'
import { markdownSpace } from 'micromark-util-character'
import type { Code, Construct, Effects, State, TokenizeContext } from 'micromark-util-types'
import type { Span } from '../../../shared/tree/span.ts'
import { MarkupScanner } from '../scan/markup.ts'
import type { HtmlBlock, Layout } from './layout.ts'
import { consumeLineEnding, consumeUpTo, isLineEnd } from './tokens.ts'

/**
 * Raw HTML, up to the end of its block or to a span in it, whichever comes first.
 *
 *     <td><x-kbd>Esc</x-kbd></td>
 *     ^                     ^
 */
export function tokenizeHtml(
  context: TokenizeContext,
  effects: Effects,
  layout: Layout,
  block: HtmlBlock,
  atSpan: (span: Span) => State,
  atEnd: State,
): State {
  const { scanner } = layout
  const markup = new MarkupScanner(scanner, () => layout.open.at(-1))
  let isEntered = false
  return inLine

  function enter(): void {
    if (!isEntered) effects.enter('htmlFlow')
    isEntered = true
  }

  function exit(next: State, code: Code): State | undefined {
    if (isEntered) effects.exit('htmlFlow')
    layout.stayOnLine(context)
    return next(code)
  }

  function inLine(code: Code): State | undefined {
    if (isLineEnd(code)) return atLineEnd(code)
    const { offset } = context.now()
    const lineEnd = scanner.lineEnd(offset)
    const span = markup.next(offset, lineEnd)
    const end = span?.start ?? lineEnd
    if (block.terminator && scanner.find(block.terminator, offset) < end) block.isEnding = true
    const after = (next: Code): State | undefined => (span ? exit(atSpan(span), next) : atLineEnd(next))
    if (span?.start === offset && !markdownSpace(code)) return after(code)
    enter()
    effects.enter('htmlFlowData')
    return consumeUpTo(context, effects, span?.start ?? Infinity, (next) => {
      effects.exit('htmlFlowData')
      return after(next)
    })(code)
  }

  function atLineEnd(code: Code): State | undefined {
    const isHeld = context.now().offset < markup.holdUntil
    if (code === null || (block.isEnding && !isHeld)) return exit(atEnd, code)
    if (!block.terminator && !isHeld && scanner.text[context.now().offset + 1] === '\n') return exit(atEnd, code)
    layout.crossLine(context, true)
    return effects.check(block.terminator || isHeld ? nextLine : nextFilledLine, more, (next) => exit(atEnd, next))(
      code,
    )
  }

  function more(code: Code): State | undefined {
    enter()
    consumeLineEnding(effects, code)
    return block.indent ? factorySpace(effects, inLine, 'linePrefix', block.indent + 1) : inLine
  }
}

function nextLineCheck(mustBeFilled: boolean): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      const afterIndent = (code: Code): State | undefined => (isLineEnd(code) ? nok(code) : ok(code))
      const atStart = (code: Code): State | undefined => {
        if (code === null || this.parser.lazy[this.now().line]) return nok(code)
        return mustBeFilled ? factorySpace(effects, afterIndent, 'linePrefix')(code) : ok(code)
      }
      return (code) => {
        consumeLineEnding(effects, code)
        return atStart
      }
    },
  }
}

const nextLine = nextLineCheck(false)
const nextFilledLine = nextLineCheck(true)
