import { readPath } from './path.ts'

// One line ending may stand on either side, with the markers of the quotes around it.
const SPACE = /[ \t]*(?:\n[ \t>]*)?/y
/** What starts an expression. A bare word starts another tool's syntax, as in `{{ site.url }}`. */
const EXPRESSION = /[$'"\d(![+]|-[\d$(]|[\p{L}_][\p{L}\p{N}_]* ?\(|(?:true|false|null)\b/iuy
const REST = /(?:[^{}\n]|\{(?!\{)|\}(?!\})|\n(?![ \t>]*\n)){1,2000}?(?=\}\})/y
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
  const expression = text
    .slice(from, end)
    .replace(/\n[ \t]*(?:>(?!=)[ \t]*)*/g, ' ')
    .trim()
  return end > from && !LIQUID_FILTER.test(expression) ? { expression, end: end + 2 } : undefined
}
