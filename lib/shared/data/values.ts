import type { Problem, Range } from '../diagnostics/diagnostic.ts'
import { clip, quote } from '../diagnostics/phrasing.ts'
import type { Evaluation, Evaluator } from './evaluator.ts'
import { dateAsText, numberAsText } from './expression/php.ts'
import type { ExpressionError } from './expression/tree.ts'
import { weightOf } from './expression/weights.ts'
import type { Scope } from './path.ts'

/** What an echo gave. With no text it stays as typed. */
export interface EchoResult {
  text: string | undefined
  needsData?: boolean
  problem?: Pick<Problem, 'code' | 'severity' | 'message' | 'suggestion' | 'cause'>
}

/** Gives the echoes and bound attributes of one text their values, each with the variables in scope where it stands. */
export class Values {
  readonly hasLogic: boolean
  readonly #evaluator: Evaluator
  readonly #scopeAt: (offset: number) => Scope

  constructor(evaluator: Evaluator, scopeAt: (offset: number) => Scope) {
    this.hasLogic = evaluator.hasLogic
    this.#evaluator = evaluator
    this.#scopeAt = scopeAt
  }

  /** The same values for a part of the text that starts at this offset. */
  from(start: number): Values {
    return new Values(this.#evaluator, (offset) => this.#scopeAt(start + offset))
  }

  /** The value of a bound attribute. It counts as repeated whole, since a component may show all of it. */
  bound(expression: string, range: Range): Evaluation {
    const evaluation = this.#evaluate(expression, range)
    this.#evaluator.expansion.add(weightOf(evaluation.value), range)
    return evaluation
  }

  echo(expression: string, range: Range): EchoResult {
    const { value, error, needsData, warnings } = this.#evaluate(expression, range)
    if (needsData) return { text: undefined, needsData }
    if (error) return { text: undefined, problem: echoProblem(error, expression) }
    const text = this.asText(value)
    if (text === undefined) {
      const message = `${clip(expression)} is ${quote(value)}, which cannot be shown as text. Name a value inside it.`
      return { text, problem: { code: 'unknown-variable', severity: 'warning', message } }
    }
    this.#evaluator.expansion.add(text.length, range)
    const [message] = warnings
    return message ? { text, problem: { code: 'invalid-expression', severity: 'warning', message } } : { text }
  }

  /** A value as an echo shows it. Returns undefined for one that has no text, such as a list. */
  asText(value: unknown): string | undefined {
    if (value === null || value === undefined) return ''
    if (value instanceof Date) return dateAsText(value) || undefined
    if (typeof value === 'number' && this.hasLogic) return numberAsText(value)
    return typeof value === 'object' || typeof value === 'function' ? undefined : String(value)
  }

  #evaluate(expression: string, range: Range): Evaluation {
    return this.#evaluator.evaluate(expression, this.#scopeAt(range.start), range)
  }
}

function echoProblem({ code, message, suggestion, cause }: ExpressionError, expression: string): EchoResult['problem'] {
  if (code === 'render-failed') return { code, severity: 'error', message, cause }
  const severity = code === 'unknown-variable' ? 'warning' : 'error'
  return { code, severity, suggestion, message: `${message} To show the braces, write @{{ ${clip(expression)} }}.` }
}
