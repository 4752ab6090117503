import type { LinkedEditingRanges, Position } from 'vscode-languageserver/node'
import type { Range } from '../../lib/shared/diagnostics/diagnostic.ts'
import type { Element } from './outline.ts'
import { holds, type Page } from './page.ts'

/** The name in both tags of a pair, so that the editor changes them together. */
export function linkedNames(page: Page, { position }: { position: Position }): LinkedEditingRanges | null {
  const offset = page.offsetAt(position)
  const [opening, closing] =
    page.outline.elements
      .map((element) => namesOf(element, page))
      .find((names) => names.some((name) => holds(name, offset))) ?? []
  if (!opening || !closing || page.slice(opening) !== page.slice(closing)) return null
  return { ranges: [page.placeOf(opening), page.placeOf(closing)], wordPattern: String.raw`[^\s<>/"'=]*` }
}

/** Each with its `x-`. */
export function namesOf({ opener, closer }: Element, { text }: Page): Range[] {
  const nameAt = (start: number, name: string): Range => ({ start, end: start + 'x-'.length + name.length })
  const opening = nameAt(opener.start + 1, opener.name)
  if (opener.raw !== undefined) return [opening, nameAt(text.lastIndexOf('</', opener.end - 1) + 2, opener.name)]
  return closer ? [opening, nameAt(closer.start + 2, closer.name)] : [opening]
}
