// What waits of the last lines, since the next characters may make another block of them.

import { rangeOf } from '../../shared/diagnostics/report.ts'
import type { Ending } from './ending.ts'

/** A line with markers and no text: `-`, `1.`, `##`, `> - [ ]`, `===` or `| --`. */
const ONLY_MARKERS = /^(?:[ \t>]|(?:[-*+]|\d+[.)])[ \t])*(?:[-+*_=#`~|:>$ \t]*|\d+[.)]?|\[[ xX]?\]?[ \t]*)$/
const LONGEST_MARKER_LINE = 400
const ONLY_FENCE_SIGNS = /^[ \t>]*(`+|~+)$/
/** `$$` with no second one */
const OPEN_FORMULA = /^\$\$[^$]*\$?$/
/** `\[` with no `\]` */
const OPEN_TEX_FORMULA = /^\\\[(?!.*\\\])/s

const lastLineStartOf = (text: string): number => text.lastIndexOf('\n') + 1

/** Cuts off a last line that has only markers, or in a fence one that may become its first or its last. */
export function withoutHalfMarker(ending: Ending): string | undefined {
  const { text, last } = ending
  const start = lastLineStartOf(text)
  const line = text.slice(start)
  if (!line.trim() || line.length > LONGEST_MARKER_LINE) return undefined
  const endsInCode = last?.type === 'code' && rangeOf(last).end > start
  if (!endsInCode) return ONLY_MARKERS.test(line) ? text.slice(0, start) : undefined
  if (!/^(?:```|~~~)/.test(ending.sourceOf(last))) return undefined
  const [, signs] = ONLY_FENCE_SIGNS.exec(line) ?? []
  const isFirstLine = rangeOf(last).start >= start
  const isTakenForCode = !!signs && last.value.endsWith(signs)
  return isFirstLine || isTakenForCode ? text.slice(0, start) : undefined
}

/** Cuts off a definition whose address may go on, and a formula that has not ended. */
export function withoutHalfBlock(ending: Ending): string | undefined {
  const { text, last } = ending
  if (!last) return undefined
  const { start } = rangeOf(last)
  const source = text.slice(start)
  const isHalfDefinition = last.type === 'paragraph' && /^\[[^\]]+\]:\s*(?:<[^>]*|\S+\s+["'(][^\n]*)?$/.test(source)
  const isDefinitionAtEnd = last.type === 'definition' && !text.includes('\n', rangeOf(last).end)
  const { hasMath, hasTexMath } = ending.syntax
  const isOpenTex = hasTexMath && (last.type as string) === 'math' && OPEN_TEX_FORMULA.test(source)
  const isOpenFormula = isOpenTex || (hasMath && OPEN_FORMULA.test(source))
  return isHalfDefinition || isDefinitionAtEnd || isOpenFormula ? text.slice(0, start) : undefined
}

/** Cuts off a last line that starts with a pipe, and is no table's row yet. */
export function withoutTableHead({ text, last, openLine, syntax }: Ending): string | undefined {
  if (!syntax.gfm || last?.type !== 'paragraph' || !openLine.length) return undefined
  const { start, end } = rangeOf(last)
  const lineStart = lastLineStartOf(text.slice(0, end))
  const lastLine = text.slice(Math.max(start, lineStart), end)
  return /^[ \t>]*\|/.test(lastLine) ? text.slice(0, lineStart) : undefined
}
