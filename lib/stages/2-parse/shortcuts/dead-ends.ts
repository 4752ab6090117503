import type { Construct, ConstructRecord, Effects, State, Tokenizer } from 'micromark-util-types'
import { BACKTICKS, endOfBackticks } from '../scan/inert.ts'
import type { Scanner } from '../scan/scanner.ts'

const HTML_ENDS = [
  ['<!--', '-->'],
  ['<?', '?>'],
  ['<![', ']]>'],
  ['<', '>'],
] as const

/**
 * An opener with no closer sends micromark through the rest of its block, and a closer with no opener through all
 * before it. These constructs first look whether the search can succeed. They are for one block.
 */
export function avoidingDeadEnds(constructs: ConstructRecord, source: Scanner, blockEnd: number): ConstructRecord {
  const openers = new Set<string>()
  const guards: Record<string, (tokenize: Tokenizer) => Tokenizer> = {
    codeText: (tokenize) =>
      function (effects, ok, nok) {
        const { offset } = this.now()
        const after = source.skip(BACKTICKS, offset)
        return endOfBackticks(source, after - offset, after, blockEnd) ? tokenize.call(this, effects, ok, nok) : nok
      },
    inlineHtml: (tokenize) =>
      function (effects, ok, nok) {
        const { offset } = this.now()
        const [, end = '>'] = HTML_ENDS.find(([start]) => source.text.startsWith(start, offset)) ?? []
        return source.find(end, offset) < blockEnd ? tokenize.call(this, effects, ok, nok) : nok
      },
    labelEnd: (tokenize) =>
      function (effects, ok, nok) {
        const { offset } = this.now()
        const isDead = source.text[offset + 1] === '(' && source.find(')', offset) >= blockEnd
        // Before "(", the one thing that the construct attempts is the address.
        const attempt: Effects['attempt'] = (_address, _found, missing) => missing as State
        return tokenize.call(this, isDead ? { ...effects, attempt } : effects, ok, nok)
      },
    attention: (tokenize) =>
      function (effects, ok, nok) {
        const marker = source.text.charAt(this.now().offset)
        const after: State = (code) => {
          const sequence = this.events.at(-1)?.[1]
          if (sequence?._open) openers.add(marker)
          else if (sequence && !openers.has(marker)) sequence._close = false
          return ok(code)
        }
        return tokenize.call(this, effects, after, nok)
      },
  }

  // One construct may stand under several characters, and must stay one for its resolver to run once.
  const guarded = new Map<Construct, Construct>()
  const guard = (construct: Construct): Construct => {
    const wrap = guards[construct.name ?? '']
    if (wrap && !guarded.has(construct)) guarded.set(construct, { ...construct, tokenize: wrap(construct.tokenize) })
    return guarded.get(construct) ?? construct
  }
  return Object.fromEntries(Object.entries(constructs).map(([code, list]) => [code, (list as Construct[]).map(guard)]))
}
