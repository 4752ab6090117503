import type { $ZodType } from 'zod/v4/core'
import { copyOf } from '../../../shared/cache/copy.ts'
import type { Range } from '../../../shared/diagnostics/diagnostic.ts'
import { followedBy, quote, suggesting, type Wording } from '../../../shared/diagnostics/phrasing.ts'
import { exceptionProblem, type Report } from '../../../shared/diagnostics/report.ts'
import { describeIssue } from '../../../shared/schemas/issue.ts'
import { declaredNames } from '../../../shared/schemas/shape.ts'
import { type Validated, validate } from '../../../shared/schemas/validate.ts'
import type { FrontmatterBlock } from './block.ts'

const HOW_TO_START = ' The file has none: start it with a line of "---", with the keys right under it.'

/** A fresh copy of the front matter: the schema's output where there is a schema and it passes, else as written. */
export async function checkFrontmatter(
  { values, opening, entries, end, isLenient }: FrontmatterBlock,
  schema: $ZodType | boolean,
  report: Report,
): Promise<unknown> {
  const input = copyOf(values ?? {})
  if (typeof schema === 'boolean' || !values) return input
  let result: Validated<unknown>
  let fallback: Validated<unknown> | undefined
  try {
    result = await validate(schema, input)
    if (!result.issues) return result.value
    if (isLenient) fallback = await validate(schema, {})
  } catch (error) {
    report.add(exceptionProblem('The front matter schema', error, opening))
    return input
  }
  const isIgnored = fallback && !fallback.issues
  // A schema may have folded the keys' letter case before it found the issue.
  const written = (key: string): string =>
    entries.has(key) ? key : ([...entries.keys()].find((other) => other.toLowerCase() === key.toLowerCase()) ?? key)
  const complain = (wording: Wording, key: string): void => {
    const place: Range = entries.get(written(key)) ?? opening
    if (isIgnored) report.warn('invalid-frontmatter', followedBy(wording, ' Until then, all of it is ignored.'), place)
    else report.error('invalid-frontmatter', wording, place)
  }
  for (const issue of result.issues) {
    if (issue.code === 'unrecognized_keys' && !issue.path.length) {
      for (const key of issue.keys)
        complain(suggesting(`The front matter takes no ${quote(key)}.`, key, declaredNames(schema), quote), key)
      continue
    }
    const key = String(issue.path[0] ?? '')
    const wording = describeIssue('The front matter', issue, { [key]: input[written(key)] })
    complain(followedBy(wording, end ? '' : HOW_TO_START), key)
  }
  return isIgnored ? fallback?.value : input
}
