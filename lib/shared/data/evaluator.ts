import type { Problem, Range } from '../diagnostics/diagnostic.ts'
import { clip, quote } from '../diagnostics/phrasing.ts'
import { Expansion } from '../safety/expansion.ts'
import type { Limits } from '../safety/limits.ts'
import { type EvaluationRules, evaluate } from './expression/evaluate.ts'
import { dateAsText, numberAsText } from './expression/php.ts'
import { type ParsedExpression, readExpression } from './expression/read.ts'
import { ExpressionError, NEEDS_DATA } from './expression/tree.ts'
import { noteWeights, weightOf } from './expression/weights.ts'
import type { Scope } from './path.ts'

/** What an expression gave. It has no value with an error, or where it needs data that is not there. */
export interface Evaluation {
  value?: unknown
  error?: ExpressionError
  needsData?: boolean
  warnings: readonly string[]
}

/** What an echo gave. With no text it stays as typed. */
export interface EchoResult {
  text: string | undefined
  needsData?: boolean
  problem?: Pick<Problem, 'code' | 'severity' | 'message' | 'cause'>
}

/** Gives the expressions of one render their values, and bounds the work that they do together. */
export class Data {
  readonly expansion: Expansion
  readonly hasLogic: boolean
  /** The variables at an offset of the text that is parsed. */
  scopeAt: (offset: number) => Scope
  readonly #functions: EvaluationRules['functions']
  readonly #maxDepth: number
  readonly #read = new Map<string, ParsedExpression | ExpressionError>()

  constructor(scope: Scope, { maxDepth, maxExpansion }: Limits, functions?: EvaluationRules['functions']) {
    this.expansion = new Expansion(maxExpansion)
    this.hasLogic = !!functions
    this.scopeAt = () => scope
    this.#functions = functions
    this.#maxDepth = maxDepth
    // Front matter is the one thing in scope whose size content decides.
    noteWeights(scope.frontmatter)
  }

  /** The value of a bound attribute, which a component may show whole. */
  value(text: string, range: Range): Evaluation {
    const outcome = this.evaluate(text, this.scopeAt(range.start), range)
    this.expansion.add(weightOf(outcome.value), range)
    return outcome
  }

  evaluate(text: string, scope: Scope, range: Range): Evaluation {
    const rules: EvaluationRules = {
      maxDepth: this.#maxDepth,
      functions: this.#functions,
      spend: (characters) => this.expansion.add(characters, range),
    }
    const read = this.#read.get(text) ?? caught(() => readExpression(text, rules))
    this.#read.set(text, read)
    if (read instanceof ExpressionError) return { error: read, warnings: [] }
    const { expression, warnings } = read
    const value = caught(() => evaluate(expression, scope, rules))
    if (value === NEEDS_DATA) return { needsData: true, warnings }
    return value instanceof ExpressionError ? { error: value, warnings } : { value, warnings }
  }

  echo(text: string, range: Range): EchoResult {
    const { value, error, needsData, warnings } = this.evaluate(text, this.scopeAt(range.start), range)
    if (needsData) return { text: undefined, needsData }
    const missing = (message: string): EchoResult => ({
      text: undefined,
      problem: { code: 'unknown-variable', severity: 'warning', message },
    })
    if (error) {
      const { code, message, cause } = error
      const advice = code === 'render-failed' ? '' : ` To show the braces, write @{{ ${clip(text)} }}.`
      if (code === 'unknown-variable') return missing(message + advice)
      return { text: undefined, problem: { code, severity: 'error', message: message + advice, cause } }
    }
    const shown = this.asText(value)
    if (shown === undefined)
      return missing(`${clip(text)} is ${quote(value)}, which cannot be shown as text. Name a value inside it.`)
    this.expansion.add(shown.length, range)
    const [message] = warnings
    return message
      ? { text: shown, problem: { code: 'invalid-expression', severity: 'warning', message } }
      : { text: shown }
  }

  asText(value: unknown): string | undefined {
    if (value === null || value === undefined) return ''
    if (value instanceof Date) return dateAsText(value) || undefined
    if (typeof value === 'number' && this.hasLogic) return numberAsText(value)
    return typeof value === 'object' || typeof value === 'function' ? undefined : String(value)
  }
}

function caught<Result>(attempt: () => Result): Result | ExpressionError {
  try {
    return attempt()
  } catch (error) {
    if (error instanceof ExpressionError) return error
    throw error
  }
}
