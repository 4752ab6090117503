import type { CompletionItem } from 'vscode-languageserver/node'
import type { OpenDocument } from '../open-document.ts'

export interface Choice extends CompletionItem {
  /** What is put in, where that is more than the label. Its only placeholders are `$1`, `$2` and so on. */
  snippet?: string
}

/** Choices for the text from `start` to `end`, which is the cursor unless the word goes on. */
export interface Completions {
  start: number
  end?: number
  choices: Choice[]
}

/** Gives nothing where the cursor is not in its kind of place. */
export type Completer = (
  document: OpenDocument,
  cursor: number,
) => Completions | undefined | Promise<Completions | undefined>

/** Matches a pattern that ends with `$` against the line up to the cursor. It gives where the match starts, then its groups. */
export function typedBefore(
  pattern: RegExp,
  { text, lines }: OpenDocument,
  cursor: number,
): [number?, ...(string | undefined)[]] {
  const start = Math.max(lines.startOf(lines.lineAt(cursor)), cursor - 500)
  const match = pattern.exec(text.slice(start, cursor))
  return match ? [start + match.index, ...match.slice(1)] : []
}

/** Where the word at the cursor ends, given what its characters are. */
export function endOfWord(characters: RegExp, { text }: OpenDocument, cursor: number): number {
  let end = cursor
  while (end < text.length && characters.test(text.charAt(end))) end++
  return end
}

/** Escapes text for use in a snippet. */
export function escaped(text: string): string {
  return text.replace(/[\\$}]/g, '\\$&')
}
