import { closest } from '../../../lib/tooling/index.ts'
import { namesOf } from '../linked-names.ts'
import type { Edit, OpenDocument } from '../open-document.ts'
import type { Finding, Fix } from './fix.ts'

/** What a mistyped name may be: all of a quoted value, a file's name, a word with hyphens, a step of a path. */
const WORDS = [
  /(?<=")[^"]+(?=")|(?<=')[^']+(?=')/g,
  /[\p{L}\p{M}\p{N}_.%-]+/gu,
  /[\p{L}\p{M}\p{N}_-]+/gu,
  /[\p{L}\p{M}\p{N}_]+/gu,
]
const MOST_GUESSES = 4

/** The fixes for a suggestion: each word under the diagnostic that is a near miss, replaced with it. */
export function fixTypo({ suggestion: name, start, end }: Finding, document: OpenDocument): Fix[] {
  if (!name) return []
  const title = `Change to "${name}"`
  const element = document.outline.elements.find(({ opener }) => opener.start === start)
  const closed = document.outline.elements.find(({ closer }) => closer?.start === start)
  const tagNames = element ? namesOf(element, document) : closed && namesOf(closed, document).slice(1)
  if (name.startsWith('x-') && tagNames) return [{ title, edits: tagNames.map((range) => ({ ...range, text: name })) }]
  const guesses = new Map<string, Edit>()
  for (const { 0: word, index } of WORDS.flatMap((pattern) => [...document.slice({ start, end }).matchAll(pattern)])) {
    const edit = { start: start + index, end: start + index + word.length, text: name }
    if (word !== name && (closest(word, [name]) || name.startsWith('end'))) guesses.set(`${index} ${word}`, edit)
  }
  // A slot's closing tag may repeat its name.
  const [opening, closing] = element ? namesOf(element, document) : []
  const withCloser = (edit: Edit): Edit[] => {
    if (!opening || !closing || edit.end > opening.end || document.slice(opening) !== document.slice(closing))
      return [edit]
    const shift = closing.start - opening.start
    return [edit, { ...edit, start: edit.start + shift, end: edit.end + shift }]
  }
  return [...guesses.values()].slice(0, MOST_GUESSES).map((edit) => ({ title, edits: withCloser(edit) }))
}
