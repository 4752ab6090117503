import type { Point } from 'unist'
import type { Diagnostic, Problem, SourceFile } from './diagnostic.ts'
import type { Lines } from './lines.ts'

// A registered symbol, since the command line may hold another copy of this module than the registry does.
const PLACE = Symbol.for('markdown-with-components.place')
const EXCERPT_WIDTH = 100
// Content must not be able to steer the terminal that prints it.
const CONTROL = /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu

type Placed = Diagnostic & { [PLACE]?: { problem: Problem; lines: Lines } }

/** Gives each problem its line and column, and puts them in source order, those in partials last. */
export function toDiagnostics(problems: readonly Problem[], own: SourceFile): Diagnostic[] {
  const partialOf = ({ sourceFile = own }: Problem): string => (sourceFile === own ? '' : `/${sourceFile.file}`)
  return problems
    .toSorted((a, b) => (partialOf(a) === partialOf(b) ? a.start - b.start : partialOf(a) < partialOf(b) ? -1 : 1))
    .map((problem) => {
      const { code, severity, message, sourceFile: { file, lines } = own } = problem
      const { line, column } = lines.pointAt(problem.start)
      const diagnostic = { code, severity, message: printable(message), file, line, column }
      return Object.defineProperty(diagnostic, PLACE, { value: { problem, lines } })
    })
}

/** Where the source that a diagnostic is about ends. */
export function endOf(diagnostic: Placed): Point {
  const place = diagnostic[PLACE]
  return place ? place.lines.pointAt(place.problem.end) : diagnostic
}

/** The heading, the message and the marked source line. `paint` colours the parts that show the severity. */
export function formatDiagnostic(diagnostic: Placed, paint = (text: string): string => text): string {
  const { file = '<markdown>', line, column, severity, code, message } = diagnostic
  const head = `${file}:${line}:${column} ${paint(severity)} ${code}\n  ${message.replaceAll('\n', '\n  ')}`
  const place = diagnostic[PLACE]
  const source = place && excerpt(place.problem, line, place.lines)
  return source ? `${head}\n\n${source.replace(/(?<=[ \t])\^+$/, paint)}` : head
}

const PLACES_SHOWN = 5

/** Each diagnostic as text, but warnings that say the same about one file are given once, with a count. */
export function formatAll(
  diagnostics: readonly Diagnostic[],
  format: (diagnostic: Diagnostic) => string = formatDiagnostic,
): string[] {
  const groups = new Map<unknown, Diagnostic[]>()
  for (const diagnostic of diagnostics) {
    const { severity, file, code, message } = diagnostic
    const key = severity === 'error' ? diagnostic : JSON.stringify([file, code, message])
    groups.set(key, groups.get(key) ?? [])
    groups.get(key)?.push(diagnostic)
  }
  return [...groups.values()].map(([first, ...more]) => {
    const places = more.slice(0, PLACES_SHOWN).map(({ line, column }) => `${line}:${column}`)
    const rest = `\n\n  ${more.length + 1} times in this file: also at ${places.join(', ')}${more.length > PLACES_SHOWN ? ' and on' : ''}.`
    return format(first as Diagnostic) + (more.length ? rest : '')
  })
}

const MOST_LOGGED = 10

/** For a caller that has no way to return diagnostics. */
export function logDiagnostics(diagnostics: readonly Diagnostic[]): void {
  const findings = formatAll(diagnostics)
  for (const finding of findings.slice(0, MOST_LOGGED)) console.warn(finding)
  if (findings.length > MOST_LOGGED) console.warn(`… and ${findings.length - MOST_LOGGED} more.`)
}

function excerpt({ start, end }: Problem, line: number, lines: Lines): string {
  const [lineStart, lineEnd] = [lines.startOf(line), lines.endOf(line)]
  if (lineStart === lineEnd) return ''
  const from = Math.max(lineStart, Math.min(start - EXCERPT_WIDTH / 4, lineEnd - EXCERPT_WIDTH))
  const to = Math.min(lineEnd, from + EXCERPT_WIDTH)
  const before = (from > lineStart ? '…' : '') + lines.text.slice(from, start)
  const shown = printable(before + lines.text.slice(start, to)) + (to < lineEnd ? '…' : '')
  const carets = underline(lines.text.slice(start, Math.min(end, to)).replaceAll('\t', ' '), '^') || '^'
  return `  ${line} | ${shown}\n  ${' '.repeat(String(line).length)} | ${underline(before, ' ')}${carets}`
}

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/u

/** As many of `mark` as fill the columns that `text` takes in a terminal. */
function underline(text: string, mark: string): string {
  return text.replace(/[^\t]/gu, (character) => (character > '~' && WIDE.test(character) ? mark + mark : mark))
}

function printable(text: string): string {
  return text.replace(CONTROL, '\ufffd')
}
