import { closest } from '../../../lib/shared/diagnostics/phrasing.ts'
import { namesOf } from '../linked-names.ts'
import type { Edit, Page } from '../page.ts'
import type { Finding, Fix } from './fix.ts'

/** A tag, a quoted word, or a bare one with what marks its kind. It reads a schema's own messages too. */
const SUGGESTION = /Did you mean (?:<\/?(x-[^>]+)>|[^"?]*"([^"]+)"|[#@]?([^\s?]+?)(?:\(\))?)(?:\?|, for)/
/** What a mistyped name may be: all of a quoted value, a file's name, a word with hyphens, a step of a path. */
const WORDS = [
  /(?<=")[^"]+(?=")|(?<=')[^']+(?=')/g,
  /[\p{L}\p{M}\p{N}_.%-]+/gu,
  /[\p{L}\p{M}\p{N}_-]+/gu,
  /[\p{L}\p{M}\p{N}_]+/gu,
]
const MOST_GUESSES = 4

/** For "Did you mean": each word under the diagnostic that is a near miss of the suggestion, replaced with it. */
export function meant({ message, start, end }: Finding, page: Page): Fix[] {
  const name = SUGGESTION.exec(message)?.slice(1).join('')
  if (!name) return []
  const title = `Change to "${name}"`
  const element = page.outline.elements.find(({ opener }) => opener.start === start)
  const closer = page.outline.elements.find((pair) => pair.closer?.start === start)
  if (name.startsWith('x-') && (element || closer)) {
    const names = element ? namesOf(element, page) : closer ? namesOf(closer, page).slice(1) : []
    return [{ title, edits: names.map((range) => ({ ...range, text: name })) }]
  }
  const guesses = new Map<string, Edit>()
  for (const { 0: word, index } of WORDS.flatMap((pattern) => [...page.slice({ start, end }).matchAll(pattern)])) {
    const edit = { start: start + index, end: start + index + word.length, text: name }
    if (word !== name && (closest(word, [name]) || name.startsWith('end'))) guesses.set(`${index} ${word}`, edit)
  }
  // A slot's closing tag may repeat its name.
  const [opening, closing] = element ? namesOf(element, page) : []
  const withCloser = (edit: Edit): Edit[] => {
    if (!opening || !closing || edit.end > opening.end || page.slice(opening) !== page.slice(closing)) return [edit]
    const shift = closing.start - opening.start
    return [edit, { ...edit, start: edit.start + shift, end: edit.end + shift }]
  }
  return [...guesses.values()].slice(0, MOST_GUESSES).map((edit) => ({ title, edits: withCloser(edit) }))
}
