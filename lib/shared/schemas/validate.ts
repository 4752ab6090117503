import type { $ZodIssue, $ZodType } from 'zod/v4/core'
import { withOwnDefaults } from './defaults.ts'
import { valueAt } from './issue.ts'

export type Validated<Value> = { value: Value; issues?: undefined } | { value?: undefined; issues: $ZodIssue[] }

/** The schema's output, or its issues. Whatever the schema throws is thrown. */
export async function validate<Value>(schema: $ZodType<Value>, input: unknown): Promise<Validated<Value>> {
  const result = await safeParse(schema, input)
  if (result.success) return { value: withOwnDefaults(result.data, schema) }
  return { issues: result.error.issues.flatMap((issue) => narrowed(issue, input)) }
}

type ParseResult<Value> = { success: true; data: Value } | { success: false; error: { issues: $ZodIssue[] } }

/** Parses with the schema's own means, so that none of zod is loaded for it. One from zod's core has only the standard's. */
async function safeParse<Value>(
  schema: $ZodType<Value> & { safeParseAsync?(input: unknown): Promise<ParseResult<Value>> },
  input: unknown,
): Promise<ParseResult<Value>> {
  if (schema.safeParseAsync) return schema.safeParseAsync(input)
  const result = await schema['~standard'].validate(input)
  if (result.issues) return { success: false, error: { issues: result.issues as $ZodIssue[] } }
  return { success: true, data: result.value }
}

/** How far the input is from passing. A wrong tag of a union weighs most, and a missing key more than a wrong one. */
export function distance(issues: readonly $ZodIssue[], input: unknown): number {
  function weigh(issue: $ZodIssue): number {
    if (issue.code === 'invalid_value' && issue.values.length === 1) return 10
    return valueAt(input, issue) === undefined ? 1.1 : 1
  }
  return issues.reduce((sum, issue) => sum + weigh(issue), 0)
}

/** Narrows a union's issue to those of the option that came closest, if one took the value's kind but not what it holds. */
function narrowed(issue: $ZodIssue, input: unknown): $ZodIssue[] {
  if (issue.code !== 'invalid_union') return [issue]
  const options = issue.errors.map((issues) =>
    issues.flatMap((inner) => narrowed({ ...inner, path: [...issue.path, ...inner.path] }, input)),
  )
  const deeper = options.filter((issues) => issues.every(({ path }) => path.length > issue.path.length))
  const [closest] = deeper.toSorted((a, b) => distance(a, input) - distance(b, input))
  if (!closest) return [issue]
  // Where every option refuses the same key, that key takes any of their values.
  return closest.map((inner) => {
    const alike = deeper.map((issues) => issues.find(({ path }) => String(path) === String(inner.path)))
    const values = alike.map((other) => (other?.code === 'invalid_value' ? other.values : undefined))
    return values.every((choices) => !!choices) ? { ...inner, values: [...new Set(values.flat())] } : inner
  })
}
