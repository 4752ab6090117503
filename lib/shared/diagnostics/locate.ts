import type { Point } from 'unist'
import type { Clues, Diagnostic, Problem, Range, SourceFile } from './diagnostic.ts'
import type { Lines } from './lines.ts'
import { printable } from './phrasing.ts'

/** The stretch of text that a diagnostic is about. */
export interface SourceRange extends Range {
  lines: Lines
}

/** A diagnostic as we make it. What it adds is not enumerable, so JSON and users' comparisons leave that out. */
export interface LocatedDiagnostic extends Diagnostic {
  readonly sourceRange?: SourceRange
  readonly clues?: Clues
}

/** Gives each problem its line and column, and puts them in source order, those in partials last. */
export function toDiagnostics(problems: readonly Problem[], document: SourceFile): Diagnostic[] {
  const fileOrder = ({ sourceFile = document }: Problem): string =>
    sourceFile === document ? '' : `/${sourceFile.file}`

  function bySourceOrder(a: Problem, b: Problem): number {
    if (fileOrder(a) === fileOrder(b)) return a.start - b.start
    return fileOrder(a) < fileOrder(b) ? -1 : 1
  }

  return problems.toSorted(bySourceOrder).map((problem) => toDiagnostic(problem, problem.sourceFile ?? document))
}

function toDiagnostic(problem: Problem, { file, lines }: SourceFile): Diagnostic {
  const { code, severity, message, start, end, suggestion, construct } = problem
  const { line, column } = lines.pointAt(start)
  const diagnostic = { code, severity, message: printable(message), file, line, column }
  return Object.defineProperties(diagnostic, {
    sourceRange: { value: { lines, start, end } },
    clues: { value: { suggestion, construct } },
  })
}

/** Where the source that a diagnostic is about ends. */
export function endOf(diagnostic: LocatedDiagnostic): Point {
  const { sourceRange } = diagnostic
  return sourceRange ? sourceRange.lines.pointAt(sourceRange.end) : diagnostic
}

export function cluesOf({ clues }: LocatedDiagnostic): Clues {
  return clues ?? {}
}
