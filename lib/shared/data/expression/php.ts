// How PHP 8 reads a value as truth, as a number, as text and as an array.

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

/** The order in which content wrote an object's keys. JavaScript itself puts whole numbers first, and sorts them. */
const writtenOrders = new WeakMap<object, string[]>()

/** An object that `entriesOf` gives back in this order. */
export function orderedObject(entries: [string, unknown][]): object {
  // fromEntries defines properties, so a key named `__proto__` sets no prototype.
  const object = Object.fromEntries(entries)
  writtenOrders.set(object, [...new Set(entries.map(([key]) => key))])
  return object
}

/** A key as PHP holds it: one that spells a whole number is that number. */
export function asKey(key: string): string | number {
  return /^(?:0|-?[1-9]\d{0,14})$/.test(key) ? Number(key) : key
}

/** The keys and values of a collection, in order. */
export function entriesOf(value: object): [unknown, unknown][] {
  if (value instanceof Map) return [...value]
  if (Array.isArray(value) || value instanceof Set) return [...[...value].entries()]
  return (writtenOrders.get(value) ?? Object.keys(value)).map((key) => [asKey(key), Reflect.get(value, key)])
}

/** Whether a collection is an instance of a class, whose meaning may lie in more than its own properties. */
export function isInstance(value: object): boolean {
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return false
  return (Object.getPrototypeOf(value) ?? Object.prototype) !== Object.prototype
}

/** PHP's truth, in which `"0"` and an empty list are false. */
export function isTrue(value: unknown): boolean {
  if (!isCollection(value)) return !!value && value !== '0'
  return sizeOf(value) > 0 || isInstance(value)
}

export const isNumeric = (value: unknown): boolean =>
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
