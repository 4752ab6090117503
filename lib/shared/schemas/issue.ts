import type { $ZodIssue } from 'zod/v4/core'
import { list, quote, sentence, suggesting, type Wording } from '../diagnostics/phrasing.ts'

const KINDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
  date: 'a date',
  url: 'a URL',
  email: 'an e-mail address',
}

const kindOf = (name: string): string => (Object.hasOwn(KINDS, name) ? KINDS[name] : undefined) ?? name

/** What would have passed, as the words of a list. */
function wanted(issue: $ZodIssue): string[] {
  if (issue.code === 'invalid_value') return issue.values.map(quote)
  if (issue.code === 'invalid_type') return [kindOf(issue.expected)]
  if (issue.code === 'invalid_format' && Object.hasOwn(KINDS, issue.format)) return [kindOf(issue.format)]
  if (issue.code !== 'invalid_union') return [`what passes "${issue.message}"`]
  const { options = [] } = issue as { options?: unknown[] }
  return [...new Set([...options.map(quote), ...issue.errors.flatMap(([first]) => (first ? wanted(first) : []))])]
}

/** The path of an issue, written as `options.axis[0]`. */
export function pathOf(issue: $ZodIssue): string {
  return issue.path
    .map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index ? '.' : ''}${String(key)}`))
    .join('')
}

/** The part of `input` that the issue is about. */
export function valueAt(input: unknown, issue: $ZodIssue): unknown {
  return issue.path.reduce<unknown>((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], input)
}

/** `Did you mean the key "draft"?` A schema has only its message to say that in. */
const SUGGESTED_BY_SCHEMA = /Did you mean (?:[^"?]*"([^"]+)"|([^\s?]+))\?/

/** A sentence for a zod issue, such as `<x-note> takes tone "calm" or "warn", not "wran".` */
export function describeIssue(subject: string, issue: $ZodIssue, input: unknown): Wording {
  const name = pathOf(issue)
  const value = valueAt(input, issue)
  const reason = sentence(issue.message)
  const suggestion = SUGGESTED_BY_SCHEMA.exec(reason)?.slice(1).join('')
  if (!name) return { message: `${subject}: ${reason}`, suggestion }
  if (value === undefined && issue.code !== 'custom') return { message: `${subject} needs ${name}.` }
  // A message that the schema's author wrote says more than ours could.
  const isStock = issue.message.startsWith('Invalid ')
  const choices = isStock && /^invalid_(?:value|type|union)$/.test(issue.code) ? wanted(issue) : []
  if (!choices.length) return { message: `${subject} cannot take ${quote(value)} for ${name}. ${reason}`, suggestion }

  const words = choices.flatMap((choice) => /^"(.*)"$/.exec(choice)?.[1] ?? [])
  const withHint = (message: string): Wording =>
    typeof value === 'string' ? suggesting(message, value, words, quote) : { message }
  if (issue.code === 'invalid_value' || words.length === choices.length)
    return withHint(`${subject} takes ${name} ${list(choices, 'or')}, not ${quote(value)}.`)
  const message = `${subject} takes ${list(choices, 'or')} for ${name}, not ${quote(value)}.`
  const wantsDate = choices.includes('a date') && typeof value === 'string' && !issue.message.includes('received Date')
  if (wantsDate) return { message: `${message} Content holds no Date objects, so its schema needs z.coerce.date().` }
  return withHint(message)
}
