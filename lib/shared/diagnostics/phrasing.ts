/** A message, with the name that it suggests as data. An editor's quick fix reads that, and never the message. */
export interface Wording {
  message: string
  /** What to write in the place of a mistyped name: `x-note`, `warn` or `endforeach`. */
  suggestion?: string
}

export function asWording(wording: string | Wording): Wording {
  return typeof wording === 'string' ? { message: wording } : wording
}

/** A message that ends in "Did you mean" for the closest candidate, or else in `otherwise`. */
export function suggesting(
  message: string,
  typed: string,
  candidates: Iterable<string>,
  show: (name: string) => string,
  otherwise = '',
): Wording {
  const suggestion = closest(typed, candidates)
  if (suggestion === undefined) return { message: message + otherwise }
  return { message: `${message} Did you mean ${show(suggestion)}?`, suggestion }
}

export function followedBy({ message, suggestion }: Wording, more: string): Wording {
  return { message: message + more, suggestion }
}

/** For an error that is no diagnostic: ` Did you mean …?` for the closest candidate, or nothing. */
export function didYouMean(typed: string, candidates: Iterable<string>, show: (name: string) => string): string {
  return suggesting('', typed, candidates, show).message
}

/** The candidate that a typed word is most likely a misspelling of, if any is close. */
export function closest(typed: string, candidates: Iterable<string>): string | undefined {
  let allowed = Math.min(3, Math.max(1, Math.floor(typed.length / 3)))
  let best: string | undefined
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) > allowed) continue
    const edits = distance(typed.toLowerCase(), candidate.toLowerCase())
    if (edits <= allowed) {
      best = candidate
      allowed = edits - 1
    }
  }
  return best
}

/** Edits between two words, where swapping neighbours counts as one. */
function distance(a: string, b: string): number {
  const width = b.length + 1
  const table: number[] = []
  const at = (row: number, column: number): number => table[row * width + column] ?? 0
  for (let row = 0; row <= a.length; row++) {
    for (let column = 0; column <= b.length; column++) {
      if (!row || !column) {
        table.push(row + column)
        continue
      }
      const replace = at(row - 1, column - 1) + (a[row - 1] === b[column - 1] ? 0 : 1)
      const swapped = row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1]
      const swap = swapped ? at(row - 2, column - 2) + 1 : Infinity
      table.push(Math.min(at(row - 1, column) + 1, at(row, column - 1) + 1, replace, swap))
    }
  }
  return at(a.length, b.length)
}

/** `a, b or c`, cut short where the list is long. */
export function list(items: readonly string[], joint: 'and' | 'or'): string {
  const shown = items.length > 12 ? [...items.slice(0, 10), `${items.length - 10} more`] : items
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${joint} ${shown.at(-1)}`
}

/** Someone else's message, with a full stop unless it has an ending of its own. */
export function sentence(message: string): string {
  return /\p{Sentence_Terminal}$/u.test(message) ? message : `${message}.`
}

/** The text, cut to a length that suits a message. */
export function clip(text: string): string {
  return text.length > 60 ? `${text.slice(0, 57)}…` : text
}

/** A value as an author would recognise it. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(clip(value))
  if (Array.isArray(value)) return 'a list'
  if (typeof value === 'function') return 'a function'
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}

/** Control characters but for tabs and line endings, and those that turn the direction of text. */
const CONTROL = /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu

/** The text without what could steer the terminal that prints it. */
export function printable(text: string): string {
  return text.replace(CONTROL, '\ufffd')
}
