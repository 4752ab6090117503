import type { Diagnostic } from 'markdown-with-components'

/** A tag's name, an attribute, an echo, or failing those a word. */
const THING = /<\/?[\w:.-]+|[\w:-]+=(?:"[^"\n]*"|'[^'\n]*')|\{\{.*?\}\}|[^\s>]*/y

/** The offsets of the thing that a diagnostic points at. */
export function rangeOf({ line, column }: Diagnostic, source: string): { start: number; end: number } {
  const above = source.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, 0)
  const start = Math.min(source.length, above + column - 1)
  THING.lastIndex = start
  return { start, end: start + (THING.exec(source)?.[0].length ?? 0) }
}
