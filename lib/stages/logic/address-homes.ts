import { percentDecoded } from '../../shared/addresses/percent-decoded.ts'
import type { SourceFile } from '../../shared/diagnostics/diagnostic.ts'
import type { WrittenRange } from './source-map.ts'

/** The text that an address starts with, before an echo or a `.` joins more to it: `img/` in `](img/{{ $name }})`. */
const WRITTEN_START = /[("'<=]([^\s("'<={$]+)(?:\{\{|['"]\s*\.)/g

/**
 * The files from whose folder a relative address is to be looked for, the likeliest first. That is the file in which it
 * was written, which for a value in a partial is one that includes the partial.
 */
export function homesOf(address: string, { sourceFile, includers, start, end }: WrittenRange): SourceFile[] {
  if (!includers.length) return [sourceFile]
  const decoded = percentDecoded(address)
  const isIn = (text: string): boolean => text.includes(address) || text.includes(decoded)
  const { text } = sourceFile.lines
  const element = text.slice(start, end)
  // A reference has its address in a definition, elsewhere in the file.
  const written = element.includes('$') ? element : text
  const startsHere = [...written.matchAll(WRITTEN_START)].some(([, prefix = '']) => decoded.startsWith(prefix))
  if (startsHere || isIn(written)) return [sourceFile]
  const spellingIt = includers.filter(({ lines }) => isIn(lines.text))
  return [...new Set([...spellingIt, ...includers.toReversed(), sourceFile])]
}
