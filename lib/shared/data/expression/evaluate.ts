import { clip, quote } from '../../diagnostics/phrasing.ts'
import { reasonOf } from '../../diagnostics/report.ts'
import { rethrowSignals } from '../../diagnostics/signals.ts'
import { IS_DRY, type LookupResult, lookUp, lookUpVariable, type Scope, Unknown } from '../path.ts'
import { compare, isCollection, isTrue, sizeOf, toNumber, toText } from './php.ts'
import type { ExpressionGrammar } from './read.ts'
import { type Expression, ExpressionError, finite, invalid, NEEDS_DATA } from './tree.ts'
import { noteWeight, weightOf } from './weights.ts'

/** A function that content may call. Its arguments come from content, so it must check them. */
export type ContentFunction = (...given: never[]) => unknown

export interface EvaluationRules extends ExpressionGrammar {
  functions: ReadonlyMap<string, ContentFunction> | undefined
  /** Told of the work that an expression does, in characters. It throws at the limit. */
  spend(characters: number): void
}

const ORDERS: Record<string, (order: number) => boolean> = {
  '==': (order) => order === 0,
  '===': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<>': (order) => order !== 0,
  '!==': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
}

/** The value of an expression. The only code that it reaches is a registered function. */
export function evaluate(expression: Expression, scope: Scope, rules: EvaluationRules): unknown {
  const { functions, spend } = rules
  return value(expression)

  /** Where `isOptional`, a path that is not in the data gives nothing, as it does in `isset()`. */
  function value(node: Expression, mayBeMissing = false): unknown {
    switch (node.type) {
      case 'literal':
        return node.value
      case 'path':
        return found(lookUpVariable(node.path, scope, mayBeMissing))
      case 'index': {
        const path = { keys: [toKey(value(node.key, mayBeMissing) ?? '')], written: node.written }
        return found(lookUp(path, value(node.target, mayBeMissing), mayBeMissing))
      }
      case 'array':
        return array(node.entries)
      case 'object':
        // fromEntries defines properties, so a key named `__proto__` sets no prototype.
        return made(Object.fromEntries(node.entries.map((entry) => [toKey(value(entry.key)), value(entry.value)])))
      case 'unary':
        return node.sign === '!' ? !isTrue(value(node.operand)) : calculate(0, node.sign, value(node.operand))
      case 'chain':
        return node.rest.reduce(
          (left, { sign, operand }, index) =>
            operate(left, sign, operand, mayBeMissing || index < node.rest.length - 1),
          value(node.first, node.rest[0]?.sign === '??'),
        )
      case 'choice': {
        const test = value(node.test)
        return !isTrue(test) ? value(node.no) : node.yes ? value(node.yes) : test
      }
      case 'call':
        return call(node.name, node.given)
    }
  }

  function operate(left: unknown, sign: string, right: Expression, mayBeMissing: boolean): unknown {
    if (sign === '??') return left ?? value(right, mayBeMissing)
    if (sign === '&&' || sign === 'and') return isTrue(left) && isTrue(value(right))
    if (sign === '||' || sign === 'or') return isTrue(left) || isTrue(value(right))
    const other = value(right)
    if (functions) spend(lengthOf(left) + lengthOf(other))
    if (sign === '.') return toText(left) + toText(other)
    const holds = ORDERS[sign]
    return holds ? holds(compare(left, other, sign.length === 3, step)) : calculate(left, sign, other)
  }

  function step(depth: number): void {
    if (depth > rules.maxDepth) throw invalid('It compares values that are nested too deeply.')
    spend(10)
  }

  function calculate(left: unknown, sign: string, right: unknown): number {
    if (!functions && (typeof left !== 'number' || typeof right !== 'number')) {
      throw invalid(
        `"${sign}" works on numbers alone. To join text, use an echo in a plain attribute: name="a {{ $b }}".`,
      )
    }
    const [a, b] = [toNumber(left, sign), toNumber(right, sign)]
    if (sign === '%') return finite(functions ? Math.trunc(a) % Math.trunc(b) : a % b)
    return finite(sign === '+' ? a + b : sign === '-' ? a - b : sign === '*' ? a * b : a / b)
  }

  /** An entry with no key takes the next free number. */
  function array(items: Extract<Expression, { type: 'array' }>['entries']): unknown {
    let index = 0
    const entries = items.map((item): [string, unknown] => {
      const key = item.key ? value(item.key) : index
      if (Number.isInteger(key)) index = Math.max(index, (key as number) + 1)
      return [toKey(key), value(item.value)]
    })
    const isList = entries.every(([key], position) => key === String(position))
    return made(isList ? entries.map(([, item]) => item) : Object.fromEntries(entries))
  }

  function made(collection: object): object {
    const weight = noteWeight(collection)
    if (functions) spend(weight)
    return collection
  }

  function call(name: string, given: Expression[]): unknown {
    const registered = functions?.get(name) as ((...values: unknown[]) => unknown) | undefined
    if (registered)
      return callRegistered(
        name,
        registered,
        given.map((item) => value(item)),
      )
    if (name === 'isset') return given.every((item) => (value(item, true) ?? null) !== null)
    const first = value(given[0] as Expression, name === 'empty')
    if (name === 'empty') return !isTrue(first)
    if (!isCollection(first)) throw invalid(`count() takes a list, not ${quote(first)}.`)
    return sizeOf(first)
  }

  function callRegistered(name: string, registered: (...values: unknown[]) => unknown, values: unknown[]): unknown {
    if (scope[IS_DRY]) throw NEEDS_DATA
    for (const item of values) spend(weightOf(item))
    let result: unknown
    try {
      result = registered(...values)
    } catch (cause) {
      rethrowSignals(cause)
      throw new ExpressionError('render-failed', `${clip(name)}() threw: ${reasonOf(cause)}`, { cause })
    }
    if (!(result instanceof Promise)) return result
    result.catch(() => undefined)
    throw new ExpressionError(
      'render-failed',
      `${clip(name)}() gave a promise. Await it in the page, and pass it in data.`,
    )
  }
}

const lengthOf = (value: unknown): number => (typeof value === 'string' ? value.length : 0)

function found(result: LookupResult): unknown {
  if ('missing' in result) throw new ExpressionError('unknown-variable', result.missing)
  if (result.value instanceof Unknown) throw NEEDS_DATA
  return result.value
}

function toKey(key: unknown): string {
  if (typeof key !== 'string' && typeof key !== 'number') throw invalid('A key must be a string or a number.')
  return String(key)
}
