import { type $ZodType, safeParseAsync } from 'zod/v4/core'
import type { Range } from '../diagnostics/diagnostic.ts'
import { didYouMean, quote } from '../diagnostics/phrasing.ts'
import { failure, type Report } from '../diagnostics/report.ts'
import { describeIssue } from '../schemas/issue.ts'
import { objectDefinition } from '../schemas/shape.ts'
import type { Frontmatter } from './frontmatter.ts'

const HOW_TO_START = ' The file has none: start it with a line of "---", with the keys right under it.'

/** A fresh copy of the front matter: the schema's output where there is a schema and it passes, else as written. */
export async function checkFrontmatter(
  { values, opening, entries, end }: Frontmatter,
  schema: $ZodType | boolean,
  report: Report,
): Promise<unknown> {
  const input = structuredClone(values ?? {})
  if (typeof schema === 'boolean' || !values) return input
  let result: Awaited<ReturnType<typeof safeParseAsync>>
  try {
    result = await safeParseAsync(schema, input)
  } catch (error) {
    report.add(failure('The front matter schema', error, opening))
    return input
  }
  if (result.success) return result.data

  // A schema may have folded the keys' letter case before it found the issue.
  const written = (key: string): string =>
    entries.has(key) ? key : ([...entries.keys()].find((other) => other.toLowerCase() === key.toLowerCase()) ?? key)
  const placeOf = (key: string): Range => entries.get(written(key)) ?? opening
  for (const issue of result.error.issues) {
    if (issue.code === 'unrecognized_keys' && !issue.path.length) {
      const known = Object.keys(objectDefinition(schema)?.shape ?? {})
      for (const key of issue.keys) {
        report.error(
          'invalid-frontmatter',
          `The front matter takes no ${quote(key)}.${didYouMean(key, known, quote)}`,
          placeOf(key),
        )
      }
      continue
    }
    const key = String(issue.path[0] ?? '')
    report.error(
      'invalid-frontmatter',
      describeIssue('The front matter', issue, { [key]: input[written(key)] }) + (end ? '' : HOW_TO_START),
      placeOf(key),
    )
  }
  return input
}
