import type { Position } from 'unist'
import type { DiagnosticCode, Problem, Range } from './diagnostic.ts'
import { sentence } from './phrasing.ts'
import { rethrowSignals } from './signals.ts'

/** Where a problem with the whole document is reported. */
export const DOCUMENT_START: Range = { start: 0, end: 0 }

/** Collects the problems that the stages find in one document. */
export class Report {
  readonly problems: Problem[]

  constructor(known: readonly Problem[] = []) {
    this.problems = [...known]
  }

  error(code: DiagnosticCode, message: string, { start, end }: Range): Problem {
    return this.add({ code, severity: 'error', message, start, end })
  }

  warn(code: DiagnosticCode, message: string, { start, end }: Range): Problem {
    return this.add({ code, severity: 'warning', message, start, end })
  }

  add(problem: Problem): Problem {
    this.problems.push(problem)
    return problem
  }
}

/** Thrown by a stage that cannot go on. The pipeline turns it into the document's last diagnostic. */
export class Halt extends Error {
  readonly problem: Problem

  constructor(problem: Problem) {
    super(problem.message)
    this.problem = problem
  }
}

export function limitExceeded(message: string, { start, end }: Range): Halt {
  return new Halt({ code: 'limit-exceeded', severity: 'error', message, start, end })
}

export function tooDeep(what: string, maxDepth: number, range: Range): Halt {
  return limitExceeded(`${what} more than ${maxDepth} levels deep here. Nest less, or raise limits.maxDepth.`, range)
}

/**
 * The problem for an exception out of the application's own code: a component, schema, plugin or highlighter.
 * A framework's signal is no such exception, and is thrown on.
 */
export function exceptionProblem(culprit: string, cause: unknown, { start, end }: Range): Problem {
  rethrowSignals(cause)
  return {
    code: 'render-failed',
    severity: 'error',
    message: `${culprit} threw: ${reasonOf(cause)}`,
    start,
    end,
    cause,
  }
}

export function reasonOf(thrown: unknown): string {
  // A zod error's own message is its issues as JSON.
  const { issues } = Object(thrown) as { issues?: unknown }
  if (Array.isArray(issues)) return issues.map((issue) => sentence(String(issue?.message))).join(' ')
  return thrown instanceof Error ? thrown.message : String(thrown)
}

export function rangeOf(node: { position?: Position | undefined }): Range {
  const start = node.position?.start.offset ?? 0
  return { start, end: node.position?.end.offset ?? start }
}
