import type { Position } from 'unist'
import type { DiagnosticCode, Problem, Range } from './diagnostic.ts'
import { asWording, sentence, type Wording } from './phrasing.ts'
import { rethrowSignals } from './signals.ts'

/** Where a problem with the whole document is reported. */
export const DOCUMENT_START: Range = { start: 0, end: 0 }

/** Collects the problems that the stages find in one document. */
export class Report {
  readonly problems: Problem[] = []
  /** Whether a step had to stop. No later step is then attempted. */
  isHalted = false

  /** Runs a step that may throw a `Halt`, which becomes the last problem. Returns undefined once any step has. */
  async attempt<Result>(step: () => Result | Promise<Result>): Promise<Result | undefined> {
    if (this.isHalted) return undefined
    try {
      return await step()
    } catch (error) {
      if (!(error instanceof Halt)) throw error
      this.add(error.problem)
      this.isHalted = true
      return undefined
    }
  }

  error(code: DiagnosticCode, wording: string | Wording, { start, end }: Range): Problem {
    return this.add({ code, severity: 'error', ...asWording(wording), start, end })
  }

  warn(code: DiagnosticCode, wording: string | Wording, { start, end }: Range): Problem {
    return this.add({ code, severity: 'warning', ...asWording(wording), start, end })
  }

  add(problem: Problem): Problem {
    this.problems.push(problem)
    return problem
  }

  addAll(problems: readonly Problem[]): void {
    for (const problem of problems) this.add(problem)
  }
}

/** Thrown by a stage that cannot go on. `Report.attempt` catches it. */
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

/** The `Halt` for nesting past `maxDepth`. `what` starts the sentence. */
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

/** The message of whatever was thrown. */
export function reasonOf(thrown: unknown): string {
  // A zod error's own message is its issues as JSON.
  const { issues } = Object(thrown) as { issues?: unknown }
  if (Array.isArray(issues)) return issues.map((issue) => sentence(String(issue?.message))).join(' ')
  return thrown instanceof Error ? thrown.message : String(thrown)
}

/** The offsets of a node of any tree. One with no position is at the start. */
export function rangeOf(node: { position?: Position | undefined }): Range {
  const start = node.position?.start.offset ?? 0
  return { start, end: node.position?.end.offset ?? start }
}
