import type { $ZodIssue } from 'zod/v4/core'
import { didYouMean, list, quote, sentence } from '../diagnostics/phrasing.ts'

const KINDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
}

/** `options.axis[0]` */
export function pathOf(issue: $ZodIssue): string {
  return issue.path
    .map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index ? '.' : ''}${String(key)}`))
    .join('')
}

/** The part of `input` that the issue is about. */
export function valueAt(input: unknown, issue: $ZodIssue): unknown {
  return issue.path.reduce<unknown>((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], input)
}

/** A sentence for a zod issue, such as `<x-note> takes tone "calm" or "warn", not "wran".` */
export function describeIssue(subject: string, issue: $ZodIssue, input: unknown): string {
  const name = pathOf(issue)
  const value = valueAt(input, issue)
  const reason = sentence(issue.message)
  if (!name) return `${subject}: ${reason}`
  if (value === undefined && issue.code !== 'custom') return `${subject} needs ${name}.`
  // A message that the schema's author wrote says more than ours could.
  const isStock = issue.message.startsWith('Invalid ')
  if (isStock && issue.code === 'invalid_value') {
    const hint = typeof value === 'string' ? didYouMean(value, issue.values.map(String), quote) : ''
    return `${subject} takes ${name} ${list(issue.values.map(quote), 'or')}, not ${quote(value)}.${hint}`
  }
  if (isStock && issue.code === 'invalid_type') {
    const kind = Object.hasOwn(KINDS, issue.expected) ? KINDS[issue.expected] : issue.expected
    return `${subject} takes ${kind} for ${name}, not ${quote(value)}.`
  }
  return `${subject} cannot take ${quote(value)} for ${name}. ${reason}`
}
