// How PHP 8 reads a value as truth, as a number and as text, and how it compares two.

import { quote } from '../../diagnostics/phrasing.ts'
import { invalid } from './tree.ts'

/** Text that PHP takes for a number: `12`, ` -1.5 ` or `1e3`. */
const NUMERIC = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i

/** A list, or an object that PHP would hold as an array. */
export function isCollection(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date)
}

export function sizeOf(value: object): number {
  if (Array.isArray(value)) return value.length
  return value instanceof Map || value instanceof Set ? value.size : Object.keys(value).length
}

/** Keys and values. As in PHP, a key that spells a whole number is that number. */
export function entriesOf(value: object): [unknown, unknown][] {
  if (value instanceof Map) return [...value]
  if (Array.isArray(value) || value instanceof Set) return [...[...value].entries()]
  return Object.entries(value).map(([key, item]) => [/^(?:0|-?[1-9]\d{0,14})$/.test(key) ? Number(key) : key, item])
}

/** PHP's truth, in which `"0"` and an empty list are false. */
export function isTrue(value: unknown): boolean {
  if (!isCollection(value)) return !!value && value !== '0'
  const isInstance = !Array.isArray(value) && (Object.getPrototypeOf(value) ?? Object.prototype) !== Object.prototype
  return sizeOf(value) > 0 || (isInstance && !(value instanceof Map || value instanceof Set))
}

const isNumeric = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint' || (typeof value === 'string' && NUMERIC.test(value))

/** A value as an operand of the arithmetic `sign`. */
export function toNumber(value: unknown, sign: string): number {
  if (isNumeric(value) || typeof value === 'boolean' || value === null || value === undefined) return Number(value ?? 0)
  throw invalid(`"${sign}" works on numbers, not on ${quote(value)}. To join text, use ".".`)
}

/** A value as an operand of `.`. */
export function toText(value: unknown): string {
  if (typeof value === 'number') return numberAsText(value)
  if (typeof value === 'boolean') return value ? '1' : ''
  if (value instanceof Date) return dateAsText(value)
  if (isCollection(value) || typeof value === 'function') throw invalid(`"." joins text, not ${quote(value)}.`)
  return String(value ?? '')
}

/** A date in ISO form, without the time if that is midnight in UTC. */
export function dateAsText(date: Date): string {
  return (date.toJSON() ?? '').replace('T00:00:00.000Z', '')
}

/** Fourteen digits, so that `0.1 + 0.2` prints as 0.3. */
export function numberAsText(number: number): string {
  return String(Number.isInteger(number) ? number : Number(number.toPrecision(14)))
}

function order<Value>(a: Value, b: Value): number {
  if (a === b) return 0
  if (a < b) return -1
  return a > b ? 1 : Number.NaN
}

/** Compares two values: below, at or above zero, or NaN where they have no order. `step` is told of each pair of items. */
export function compare(left: unknown, right: unknown, isStrict: boolean, step: (depth: number) => void): number {
  const plain = (value: unknown): unknown => (value instanceof Date ? dateAsText(value) : (value ?? null))

  function visit(a: unknown, b: unknown, depth: number): number {
    if (a === b) return 0
    if (isCollection(a) && isCollection(b)) return visitItems(a, b, depth)
    if (isStrict) return Number.NaN
    if ((a === null && typeof b === 'string') || (b === null && typeof a === 'string')) return order(a ?? '', b ?? '')
    if ([a, b].some((value) => value === null || typeof value === 'boolean')) return order(isTrue(a), isTrue(b))
    if (isCollection(a) || isCollection(b)) return isCollection(a) ? 1 : -1
    return isNumeric(a) && isNumeric(b) ? order(Number(a), Number(b)) : order(toText(a), toText(b))
  }

  function visitItems(a: object, b: object, depth: number): number {
    const mine = entriesOf(a)
    const others = new Map(entriesOf(b))
    for (let count = mine.length + others.size; count > 0; count--) step(depth)
    if (mine.length !== others.size) return mine.length - others.size
    for (const [key, item] of mine) {
      const difference = others.has(key) ? visit(plain(item), plain(others.get(key)), depth + 1) : Number.NaN
      if (difference !== 0) return difference
    }
    return 0
  }
  return visit(plain(left), plain(right), 0)
}
