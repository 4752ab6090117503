import type { Range } from '../diagnostics/diagnostic.ts'
import { readPath } from './path.ts'

// One line ending may stand on either side, with the markers of the quotes around it.
const SPACE = /[ \t]*(?:\n[ \t>]*)?/y
/** What starts an expression. A bare word starts another tool's syntax, as in `{{ site.url }}`. */
const EXPRESSION = /[$'"\d(![+]|-[\d$(]|[\p{L}_][\p{L}\p{N}_]* ?\(|(?:true|false|null)\b/iuy
/** All up to `}}`, with no `{{` and no blank line in it. */
const REST = /(?:[^{}\n]|\{(?!\{)|\}(?!\})|\n(?![ \t>]*\n)){1,2000}?(?=\}\})/y
/** `"/about" | relative_url` */
const LIQUID_FILTER = /^(["'])[^"']*\1\s*\|\s*\w/

function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at
  return pattern.test(text) ? pattern.lastIndex : at
}

/** Reads `{{ $path }}` at `start`, or under `logic` the echo of any expression. */
export function readEcho(
  text: string,
  start: number,
  hasLogic: boolean,
): { expression: string; end: number } | undefined {
  if (!text.startsWith('{{', start)) return undefined
  const from = skip(SPACE, text, start + 2)
  const path = readPath(text, from)
  const close = path && skip(SPACE, text, from + path.written.length)
  if (path && close && text.startsWith('}}', close)) return { expression: path.written, end: close + 2 }
  if (!hasLogic || skip(EXPRESSION, text, from) === from) return undefined
  const end = skip(REST, text, from)
  const expression = onOneLine(text.slice(from, end))
  return end > from && !LIQUID_FILTER.test(expression) ? { expression, end: end + 2 } : undefined
}

/** An expression without its line endings, and without the markers of the quotes that it stands in. */
export function onOneLine(expression: string): string {
  return expression.replace(/\n[ \t]*(?:>(?!=)[ \t]*)*/g, ' ').trim()
}

/** An echo, or an escape or a comment with the text that it gives. */
export type Insert = Range & ({ expression: string; text?: undefined } | { text: string })

/** The echoes, escapes and comments in a value that is no Markdown, such as an attribute's. */
export function* insertsIn(value: string, hasLogic: boolean): Generator<Insert> {
  let end = 0
  let lastCommentEnd: number | undefined
  for (let at = value.indexOf('{{'); at !== -1; at = value.indexOf('{{', Math.max(at + 1, end))) {
    let insert: Insert | undefined
    if (at > end && value[at - 1] === '@') insert = { start: at - 1, end: at + 2, text: '{{' }
    else if (value.startsWith('{{--', at)) {
      lastCommentEnd ??= value.lastIndexOf('--}}')
      if (lastCommentEnd >= at + 4) insert = { start: at, end: value.indexOf('--}}', at + 4) + 4, text: '' }
    } else {
      const echo = readEcho(value, at, hasLogic)
      insert = echo && { start: at, ...echo }
    }
    if (!insert) continue
    end = insert.end
    yield insert
  }
}

/** The value with each insert replaced. `between` gets the text around them. */
export function withInserts(
  value: string,
  hasLogic: boolean,
  echo: (expression: string) => string | undefined,
  between = (text: string): string => text,
): string {
  let text = ''
  let copied = 0
  for (const insert of value.includes('{{') ? insertsIn(value, hasLogic) : []) {
    text += between(value.slice(copied, insert.start))
    text += insert.text ?? echo(insert.expression) ?? value.slice(insert.start, insert.end)
    copied = insert.end
  }
  return text + between(value.slice(copied))
}
