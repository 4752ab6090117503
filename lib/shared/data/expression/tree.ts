import { asWording, type Wording } from '../../diagnostics/phrasing.ts'
import type { Path } from '../path.ts'

/** An expression as data. Nothing in it is code. */
export type Expression =
  /** `exact` is set for a whole number that is too large for `value` to hold. */
  | { type: 'literal'; value: unknown; exact?: bigint }
  | { type: 'path'; path: Path }
  | { type: 'index'; target: Expression; key: Expression; written: string; isNullSafe: boolean }
  | { type: 'array'; entries: { key?: Expression; value: Expression }[] }
  | { type: 'object'; entries: { key: Expression; value: Expression }[] }
  | { type: 'unary'; sign: string; operand: Expression }
  /** Operators that apply from left to right. A list, so that a long sum is no deep tree. */
  | { type: 'chain'; first: Expression; rest: { sign: string; operand: Expression }[] }
  | { type: 'choice'; test: Expression; yes: Expression | undefined; no: Expression }
  | { type: 'call'; name: string; given: Expression[] }

/** Why an expression has no value. */
export class ExpressionError extends Error {
  readonly code: 'invalid-expression' | 'unknown-variable' | 'limit-exceeded' | 'render-failed'
  readonly suggestion: string | undefined

  constructor(code: ExpressionError['code'], wording: string | Wording, options?: ErrorOptions) {
    const { message, suggestion } = asWording(wording)
    super(message, options)
    this.code = code
    this.suggestion = suggestion
  }
}

/** Thrown where the value depends on data that only a real render has. That is no mistake. */
export const NEEDS_DATA = new ExpressionError('unknown-variable', 'It needs the data.')

export function invalid(wording: string | Wording): ExpressionError {
  return new ExpressionError('invalid-expression', wording)
}

/** The number itself. It throws for one that is infinite or NaN. */
export function finite(number: number): number {
  if (!Number.isFinite(number)) throw invalid('The result is not a finite number.')
  return number
}
