import type { Construct, Extension } from 'micromark-util-types'
import type { Scanner } from '../scan/scanner.ts'
import { LEFT_BRACE, LESS_THAN } from './tokens.ts'
import { endingEarly } from './translated.ts'

const AUTOLINKS = new Set(['protocolAutolink', 'wwwAutolink'])
const DOLLAR = 36
const AT_SIGN = 64

/** The extension, with those of its inline constructs that would read on through a span made to end before one. */
export function yieldingToSpans(extension: Extension, scanner: Scanner): Extension {
  const changed = new Map<Construct, Construct>()
  const entries = Object.entries(extension.text ?? {}).map(([key, constructs]) => [
    key,
    [constructs ?? []].flat().map((construct) => {
      const isMath = Number(key) === DOLLAR
      if (!isMath && !AUTOLINKS.has(construct.name ?? '')) return construct
      const tokenize = endingEarly(construct, (code, { now }) => {
        if (code !== LEFT_BRACE && code !== AT_SIGN && code !== LESS_THAN) return false
        if (isMath) return scanner.endsMath(now().offset)
        return code !== LESS_THAN && !!scanner.spanAt(now().offset)
      })
      // One construct may stand under several characters, and must stay one for its resolver to run once.
      if (!changed.has(construct)) changed.set(construct, { ...construct, tokenize })
      return changed.get(construct)
    }),
  ])
  return changed.size ? { ...extension, text: Object.fromEntries(entries) } : extension
}
