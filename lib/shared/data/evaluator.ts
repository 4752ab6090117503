import type { Range } from '../diagnostics/diagnostic.ts'
import { Expansion } from '../safety/expansion.ts'
import type { Limits } from '../safety/limits.ts'
import { type EvaluationRules, evaluate, type Functions } from './expression/evaluate.ts'
import { type ParsedExpression, readExpression } from './expression/read.ts'
import { ExpressionError, NEEDS_DATA } from './expression/tree.ts'
import type { Scope } from './path.ts'

/** What an expression gave. It has no value with an error, or where it needs data that is not there. */
export interface Evaluation {
  value?: unknown
  error?: ExpressionError
  needsData?: boolean
  warnings: readonly string[]
}

/** Evaluates the expressions of one render, and bounds the work that they do together. */
export class Evaluator {
  readonly expansion: Expansion
  readonly hasLogic: boolean
  readonly #functions: Functions | undefined
  readonly #maxDepth: number
  readonly #parsed = new Map<string, ParsedExpression | ExpressionError>()

  /** `functions` is given under `logic` alone. */
  constructor({ maxDepth, maxExpansion }: Limits, functions?: Functions) {
    this.expansion = new Expansion(maxExpansion)
    this.hasLogic = !!functions
    this.#functions = functions
    this.#maxDepth = maxDepth
  }

  /** Evaluates an expression. `range` is where a limit is reported, should it pass one. */
  evaluate(text: string, scope: Scope, range: Range): Evaluation {
    const found = new Set<string>()
    const rules: EvaluationRules = {
      warn: (message) => found.add(message),
      maxDepth: this.#maxDepth,
      functions: this.#functions,
      spend: (characters) => this.expansion.add(characters, range),
    }
    const parsed = this.#parsed.get(text) ?? resultOrError(() => readExpression(text, rules))
    this.#parsed.set(text, parsed)
    if (parsed instanceof ExpressionError) return { error: parsed, warnings: [] }
    const value = resultOrError(() => evaluate(parsed.expression, scope, rules))
    const warnings = found.size ? [...parsed.warnings, ...found] : parsed.warnings
    if (value === NEEDS_DATA) return { needsData: true, warnings }
    return value instanceof ExpressionError ? { error: value, warnings } : { value, warnings }
  }
}

function resultOrError<Result>(attempt: () => Result): Result | ExpressionError {
  try {
    return attempt()
  } catch (error) {
    if (error instanceof ExpressionError) return error
    throw error
  }
}
