import { didYouMean, list, quote } from '../diagnostics/phrasing.ts'

/** Throws unless `value`, found at `key` in the config, is acceptable. */
export type Rule = (value: unknown, key: string) => void

/** The error for a wrong option. */
export function configError(key: string, complaint: string): TypeError {
  return new TypeError(`createMarkdown: ${key || 'the config'} ${complaint}`)
}

/** A rule from a test. `expected` finishes the sentence "… must be". */
export function must(expected: string, holds: (value: unknown) => boolean): Rule {
  return (value, key) => {
    if (!holds(value)) throw configError(key, `must be ${expected}, not ${quote(value)}.`)
  }
}

export function oneOf(...choices: string[]): Rule {
  return must(list(choices.map(quote), 'or'), (value) => choices.some((choice) => choice === value))
}

export const aString = must('a string', (value) => typeof value === 'string')
export const aBoolean = must('true or false', (value) => typeof value === 'boolean')
export const aFunction = must('a function', (value) => typeof value === 'function')
export const aCount = must('a number above 0', (value) => typeof value === 'number' && value > 0)
export const aComponent = must('a React component', (value) => typeof value === 'function' || hasKey(value, '$$typeof'))

export const aZodSchema: Rule = (value, key) => {
  if (hasKey(value, '_def') && !hasKey(value, '_zod'))
    throw configError(key, "must be a zod 4 schema, not one from zod 3. Install zod 4, or import { z } from 'zod/v4'.")
  must('a zod 4 schema', (given) => hasKey(given, '_zod'))(value, key)
}

/** The entries of an option, which must be an object. */
function entriesOf(value: unknown, key: string): [string, unknown][] {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return Object.entries(value)
  throw configError(key, `must be an object, not ${quote(value)}.`)
}

function hasKey(value: unknown, key: string): boolean {
  return typeof value === 'object' && value !== null && key in value
}

/** Any value of this type, or else one that passes the rule. */
export function unless(type: 'boolean' | 'function' | 'string', rule: Rule): Rule {
  return (value, key) => {
    if (typeof value !== type) rule(value, key)
  }
}

/** A switch, or an object with its options. */
export function aBooleanOr(options: Rule): Rule {
  return (value, key) => (typeof value === 'object' ? options(value, key) : aBoolean(value, key))
}

export function listOf(rule: Rule): Rule {
  return (value, key) => {
    if (!Array.isArray(value)) throw configError(key, `must be an array, not ${quote(value)}.`)
    for (const [index, item] of value.entries()) rule(item, `${key}[${index}]`)
  }
}

export function recordOf(rule: Rule): Rule {
  return (value, key) => {
    for (const [name, item] of entriesOf(value, key)) rule(item, `${key}.${name}`)
  }
}

/**
 * The rule for an object with no other keys than these, each of them optional. The compiler wants one for each of
 * `Options`.
 */
export function objectOf<Options>(rules: Record<keyof NonNullable<Options> & string, Rule>): Rule {
  const byName = new Map<string, Rule>(Object.entries(rules))
  return (value, key) => {
    for (const [name, item] of entriesOf(value, key)) {
      const path = key ? `${key}.${name}` : name
      const rule = byName.get(name)
      if (!rule) throw configError(path, `is not an option.${didYouMean(name, Object.keys(rules), quote)}`)
      if (item !== undefined) rule(item, path)
    }
  }
}
