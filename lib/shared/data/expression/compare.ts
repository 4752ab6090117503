// How two values compare: as in PHP 8, with whole numbers exact at any size, and times as instants.

import { entriesOf, isCollection, isInstance, isNumeric, isTrue, toText } from './php.ts'

export interface CompareOptions {
  /** Whether it is for `===` or `!==`. */
  isStrict: boolean
  /** Told of each pair of items, with their depth. */
  countItem(depth: number): void
}

const NO_ORDER = Number.NaN
const INTEGER = /^\s*[+-]?\d+\s*$/
/** `2026-03-01`, `2026-03-01 09:30` or `2026-03-01T09:30:00.5+02:00`, as the day, the time and the zone. */
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i

/** Below, at or above zero, or NaN where the two are neither equal nor in any order. */
export function compare(left: unknown, right: unknown, options: CompareOptions, depth = 0): number {
  const a = comparable(left)
  const b = comparable(right)
  if (a === b) return 0
  if (isCollection(a) && isCollection(b)) return compareCollections(a, b, options, depth)
  if (options.isStrict) return compareStrictly(a, b)
  if ((a === null && typeof b === 'string') || (b === null && typeof a === 'string')) return order(a ?? '', b ?? '')
  if ([a, b].some((value) => value === null || typeof value === 'boolean')) return order(isTrue(a), isTrue(b))
  if (isCollection(a) || isCollection(b)) return isCollection(a) ? 1 : -1
  if (a instanceof Date || b instanceof Date || areZonedTimes(a, b)) return order(instantOf(a), instantOf(b))
  if (isNumeric(a) && isNumeric(b)) return order(exactNumber(a), exactNumber(b))
  return order(toText(a), toText(b))
}

/** Whether asking which of two values is the greater has a meaning, given what `compare` gave for them. */
export function haveOrder(left: unknown, right: unknown, result: number): boolean {
  // PHP takes a list for greater than any number or text, which is never what an author asks.
  const isScalar = (value: unknown): boolean => isNumeric(value) || typeof value === 'string' || value instanceof Date
  const isListAndScalar = (a: unknown, b: unknown): boolean => isCollection(comparable(a)) && isScalar(comparable(b))
  return !Number.isNaN(result) && !isListAndScalar(left, right) && !isListAndScalar(right, left)
}

function comparable(value: unknown): unknown {
  return value instanceof URL ? value.href : (value ?? null)
}

/** For two values that are not identical: whether they are still the same number, or the same instant. */
function compareStrictly(a: unknown, b: unknown): number {
  if (a instanceof Date || b instanceof Date) return order(instantOf(a), instantOf(b))
  const isNumber = (value: unknown): value is number | bigint => typeof value === 'number' || typeof value === 'bigint'
  return isNumber(a) && isNumber(b) ? order(a, b) : NO_ORDER
}

function compareCollections(a: object, b: object, options: CompareOptions, depth: number): number {
  const mine = entriesOf(a)
  const others = new Map(entriesOf(b))
  if (isInstance(a) || isInstance(b)) {
    // As in PHP, an instance is identical to itself alone. One that shows nothing of what it holds is equal to no other.
    const isSameClass = Object.getPrototypeOf(a) === Object.getPrototypeOf(b)
    if (options.isStrict || !isSameClass || !mine.length) return NO_ORDER
  }
  for (let count = mine.length + others.size; count > 0; count--) options.countItem(depth)
  if (mine.length !== others.size) return mine.length - others.size
  for (const [key, item] of mine) {
    const difference = others.has(key) ? compare(item, others.get(key), options, depth + 1) : NO_ORDER
    if (difference !== 0) return difference
  }
  return 0
}

function order<Value>(a: Value, b: Value): number {
  if (a < b) return -1
  if (a > b) return 1
  // A bigint and a number can be equal without being identical.
  return a <= b ? 0 : NO_ORDER
}

function exactNumber(value: unknown): number | bigint {
  if (typeof value === 'bigint') return value
  return typeof value === 'string' && INTEGER.test(value) ? BigInt(value) : Number(value)
}

/** Whether both are times in text, and one names its zone, so that their order as text could be wrong. */
function areZonedTimes(a: unknown, b: unknown): boolean {
  const [first, second] = [a, b].map((value) => (typeof value === 'string' ? ISO_TIME.exec(value) : null))
  return !!first && !!second && !!(first[3] ?? second[3])
}

/** A time in milliseconds, or NaN for a value that is none. Text with no zone is in UTC, wherever the server stands. */
function instantOf(value: unknown): number {
  if (value instanceof Date) return value.getTime()
  const [, day, time = '00:00', zone = 'Z'] = (typeof value === 'string' && ISO_TIME.exec(value)) || []
  const offset = zone
    .toUpperCase()
    .replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours, minutes = '00') => `${hours}:${minutes}`)
  return day ? Date.parse(`${day}T${time}${offset}`) : NO_ORDER
}
