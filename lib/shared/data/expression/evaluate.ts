import { clip, quote } from '../../diagnostics/phrasing.ts'
import { reasonOf } from '../../diagnostics/report.ts'
import { rethrowSignals } from '../../diagnostics/signals.ts'
import { type LookupResult, lookUp, lookUpVariable, type Scope, Unknown } from '../path.ts'
import { compare, haveOrder } from './compare.ts'
import { isCollection, isTrue, orderedObject, sizeOf, toNumber, toText } from './php.ts'
import type { ExpressionGrammar } from './read.ts'
import { type Expression, ExpressionError, finite, invalid, NEEDS_DATA } from './tree.ts'
import { noteWeight, weightOf } from './weights.ts'

/** A function that content may call. Its arguments come from content, so it must check them. */
export type ContentFunction = (...given: never[]) => unknown

/** The registered functions, by name. One that is `null` must not be called, so its result is not known. */
export type Functions = ReadonlyMap<string, ContentFunction | null>

/** The same names, for a check that may call none of the application's code. */
export function withoutCalls(functions: Functions): Functions {
  return new Map([...functions.keys()].map((name) => [name, null]))
}

export interface EvaluationRules extends ExpressionGrammar {
  functions: Functions | undefined
  /** Told of the work that an expression does, in characters. It throws at the limit. */
  spend(characters: number): void
  /** Told of a result that is probably not what the author meant. */
  warn(message: string): void
}

/** For each comparison: whether it holds, given the order of its two sides. */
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

  /** The value of a node. With `mayBeMissing`, a path that is not in the data gives undefined, as it does in `isset()`. */
  function value(node: Expression, mayBeMissing = false): unknown {
    switch (node.type) {
      case 'literal':
        return node.value
      case 'path':
        return found(lookUpVariable(node.path, scope, mayBeMissing))
      case 'index': {
        const step = index(node, mayBeMissing)
        return step ? step.value : null
      }
      case 'array':
        return array(node.entries)
      case 'object':
        return counted(orderedObject(node.entries.map((entry) => [toKey(value(entry.key)), value(entry.value)])))
      case 'unary':
        return node.sign === '!' ? !isTrue(value(node.operand)) : calculate(0, node.sign, value(node.operand))
      case 'chain':
        return chain(node, mayBeMissing)
      case 'choice': {
        const test = value(node.test)
        if (!isTrue(test)) return value(node.no)
        return node.yes ? value(node.yes) : test
      }
      case 'call':
        return call(node.name, node.given)
    }
  }

  /** Takes one step into a value. Returns undefined where a `?->` met null, which skips all steps after it too. */
  function index(node: Extract<Expression, { type: 'index' }>, mayBeMissing: boolean): { value: unknown } | undefined {
    const { target, written, isNullSafe } = node
    const key = toKey(value(node.key, mayBeMissing) ?? '')
    const holder = isNullSafe ? optional(target, mayBeMissing) : holderOf(target, mayBeMissing)
    if (!holder || (isNullSafe && (holder.value ?? null) === null)) return undefined
    return { value: found(lookUp({ keys: [key], written }, holder.value, mayBeMissing)) }
  }

  function holderOf(node: Expression, mayBeMissing: boolean): { value: unknown } | undefined {
    return node.type === 'index' ? index(node, mayBeMissing) : { value: value(node, mayBeMissing) }
  }

  /** What stands before `?->`. Its last property may be left out, as JavaScript's optional ones are. A variable may not. */
  function optional(node: Expression, mayBeMissing: boolean): { value: unknown } | undefined {
    if (node.type === 'path' && !mayBeMissing) {
      const { keys, written } = node.path
      const parent = lookUpVariable({ keys: keys.slice(0, Math.max(1, keys.length - 1)), written }, scope, false)
      if ('missing' in parent) found(parent)
    }
    return holderOf(node, true)
  }

  /** Applies operators from left to right. In `a ?? b ?? c`, every operand but the last may be missing. */
  function chain({ first, rest }: Extract<Expression, { type: 'chain' }>, mayBeMissing: boolean): unknown {
    const firstSign = rest[0]?.sign ?? ''
    let result = firstSign in ORDERS ? exactValue(first) : value(first, firstSign === '??')
    for (const [index, { sign, operand }] of rest.entries()) {
      const isLast = index === rest.length - 1
      result = operate(result, sign, operand, mayBeMissing || !isLast)
    }
    return result
  }

  function operate(left: unknown, sign: string, right: Expression, mayBeMissing: boolean): unknown {
    if (sign === '??') return left ?? value(right, mayBeMissing)
    if (sign === '&&' || sign === 'and') return isTrue(left) && isTrue(value(right))
    if (sign === '||' || sign === 'or') return isTrue(left) || isTrue(value(right))
    const holds = ORDERS[sign]
    const other = holds ? exactValue(right) : value(right)
    if (functions) spend(lengthOf(left) + lengthOf(other))
    if (sign === '.') return toText(left) + toText(other)
    if (!holds) return calculate(left, sign, other)
    const order = compare(left, other, { isStrict: sign === '===' || sign === '!==', countItem: countComparison })
    if (/^[<>]=?$/.test(sign) && !haveOrder(left, other, order))
      rules.warn(`"${sign}" finds no order between ${describe(left)} and ${describe(other)}. ${ORDER_ADVICE}`)
    return holds(order)
  }

  function exactValue(node: Expression): unknown {
    if (node.type === 'literal' && node.exact) return node.exact
    const isNegated = node.type === 'unary' && node.sign === '-'
    return isNegated && node.operand.type === 'literal' && node.operand.exact ? -node.operand.exact : value(node)
  }

  function countComparison(depth: number): void {
    if (depth > rules.maxDepth) throw invalid('It compares values that are nested too deeply.')
    spend(10)
  }

  function calculate(left: unknown, sign: string, right: unknown): number {
    if (!functions && (typeof left !== 'number' || typeof right !== 'number')) {
      throw invalid(
        `"${sign}" works on numbers alone. To join text, use an echo in a plain attribute: name="a {{ $b }}".`,
      )
    }
    const a = toNumber(left, sign)
    const b = toNumber(right, sign)
    if (sign === '+') return finite(a + b)
    if (sign === '-') return finite(a - b)
    if (sign === '*') return finite(a * b)
    if (sign === '/') return finite(a / b)
    return finite(functions ? Math.trunc(a) % Math.trunc(b) : a % b)
  }

  /** Builds a written array. An entry with no key takes the next free number. */
  function array(items: Extract<Expression, { type: 'array' }>['entries']): unknown {
    let index = 0
    const entries = items.map((item): [string, unknown] => {
      const key = item.key ? value(item.key) : index
      if (typeof key === 'number' && Number.isInteger(key)) index = Math.max(index, key + 1)
      return [toKey(key), value(item.value)]
    })
    const isList = entries.every(([key], position) => key === String(position))
    return counted(isList ? entries.map(([, item]) => item) : orderedObject(entries))
  }

  /** Counts a list or an object that content has built. */
  function counted(collection: object): object {
    const weight = noteWeight(collection)
    if (functions) spend(weight)
    return collection
  }

  function call(name: string, given: Expression[]): unknown {
    const registered = functions?.get(name)
    if (registered !== undefined) {
      const values = given.map((item) => value(item))
      return callRegistered(name, registered, values)
    }
    if (name === 'isset') return given.every((item) => (value(item, true) ?? null) !== null)
    const [first] = given.map((item) => value(item, name === 'empty'))
    if (name === 'empty') return !isTrue(first)
    if (!isCollection(first)) throw invalid(`count() takes a list, not ${quote(first)}.`)
    return sizeOf(first)
  }

  function callRegistered(name: string, registered: ContentFunction | null, values: unknown[]): unknown {
    if (!registered) throw NEEDS_DATA
    for (const item of values) spend(weightOf(item))
    let result: unknown
    try {
      result = Reflect.apply(registered, undefined, values)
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

const ORDER_ADVICE = 'Compare two numbers, two texts, or two times such as "2026-03-01T09:30:00Z".'

const describe = (value: unknown): string => (value instanceof Date ? 'a date' : quote(value))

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
