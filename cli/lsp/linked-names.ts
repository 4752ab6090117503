import type { LinkedEditingRanges, Position } from 'vscode-languageserver/node'
import type { Range, TagPair } from '../../lib/tooling/index.ts'
import { holds, type OpenDocument } from './open-document.ts'

/** The name in both tags of a pair, so that the editor changes them together. */
export function linkedNames(document: OpenDocument, { position }: { position: Position }): LinkedEditingRanges | null {
  const offset = document.offsetAt(position)
  const [opening, closing] =
    document.outline.elements
      .map((element) => namesOf(element, document))
      .find((names) => names.some((name) => holds(name, offset))) ?? []
  if (!opening || !closing || document.slice(opening) !== document.slice(closing)) return null
  return { ranges: [document.placeOf(opening), document.placeOf(closing)], wordPattern: String.raw`[^\s<>/"'=]*` }
}

/** The ranges of the name in a pair's opening and closing tag, each with its `x-`. */
export function namesOf({ opener, closer }: TagPair, { text }: OpenDocument): Range[] {
  const nameAt = (start: number, name: string): Range => ({ start, end: start + 'x-'.length + name.length })
  const opening = nameAt(opener.start + 1, opener.name)
  if (opener.raw !== undefined) return [opening, nameAt(text.lastIndexOf('</', opener.end - 1) + 2, opener.name)]
  return closer ? [opening, nameAt(closer.start + 2, closer.name)] : [opening]
}
