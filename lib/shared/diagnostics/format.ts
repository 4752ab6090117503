import type { Diagnostic } from './diagnostic.ts'
import type { LocatedDiagnostic, SourceRange } from './locate.ts'
import { printable } from './phrasing.ts'

const EXCERPT_WIDTH = 100

/** The heading, the message and the marked source line. `paint` colours the parts that show the severity. */
export function formatDiagnostic(diagnostic: LocatedDiagnostic, paint = (text: string): string => text): string {
  const { file = '<markdown>', line, column, severity, code, message } = diagnostic
  const head = `${file}:${line}:${column} ${paint(severity)} ${code}\n  ${message.replaceAll('\n', '\n  ')}`
  const source = diagnostic.sourceRange && excerpt(diagnostic.sourceRange, line)
  return source ? `${head}\n\n${source.replace(/(?<=[ \t])\^+$/, paint)}` : head
}

const PLACES_SHOWN = 5

/** Each diagnostic as text, but warnings that say the same about one file are given once, with a count. */
export function formatAll(
  diagnostics: readonly Diagnostic[],
  format: (diagnostic: Diagnostic) => string = formatDiagnostic,
): string[] {
  const groups = new Map<unknown, [Diagnostic, ...Diagnostic[]]>()
  for (const diagnostic of diagnostics) {
    const { severity, file, code, message } = diagnostic
    const key = severity === 'error' ? diagnostic : JSON.stringify([file, code, message])
    const group = groups.get(key)
    if (group) group.push(diagnostic)
    else groups.set(key, [diagnostic])
  }
  return [...groups.values()].map(([first, ...repeats]) => format(first) + describeRepeats(repeats))
}

function describeRepeats(repeats: Diagnostic[]): string {
  if (!repeats.length) return ''
  const places = repeats.slice(0, PLACES_SHOWN).map(({ line, column }) => `${line}:${column}`)
  const more = repeats.length > PLACES_SHOWN ? ' and on' : ''
  return `\n\n  ${repeats.length + 1} times in this file: also at ${places.join(', ')}${more}.`
}

const MOST_LOGGED = 10

/** Prints diagnostics, for a caller that has no way to return diagnostics. */
export function logDiagnostics(diagnostics: readonly Diagnostic[]): void {
  const findings = formatAll(diagnostics)
  for (const finding of findings.slice(0, MOST_LOGGED)) console.warn(finding)
  if (findings.length > MOST_LOGGED) console.warn(`… and ${findings.length - MOST_LOGGED} more.`)
}

/** The source line, cut to a terminal's width, with carets under the range. */
function excerpt({ lines, start, end }: SourceRange, line: number): string {
  const lineStart = lines.startOf(line)
  const lineEnd = lines.endOf(line)
  if (lineStart === lineEnd) return ''
  const from = Math.max(lineStart, Math.min(start - EXCERPT_WIDTH / 4, lineEnd - EXCERPT_WIDTH))
  const to = Math.min(lineEnd, from + EXCERPT_WIDTH)
  const before = (from > lineStart ? '…' : '') + lines.text.slice(from, start)
  const shown = printable(before + lines.text.slice(start, to)) + (to < lineEnd ? '…' : '')
  const carets = underline(lines.text.slice(start, Math.min(end, to)).replaceAll('\t', ' '), '^') || '^'
  return `  ${line} | ${shown}\n  ${' '.repeat(String(line).length)} | ${underline(before, ' ')}${carets}`
}

/** The characters that take two columns in a terminal. */
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/u

/** Repeats `filler` to fill the columns that `text` takes in a terminal. */
function underline(text: string, filler: string): string {
  return text.replace(/[^\t]/gu, (character) => (character > '~' && WIDE.test(character) ? filler + filler : filler))
}
