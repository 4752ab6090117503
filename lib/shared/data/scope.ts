import type { $ZodType } from 'zod/v4/core'
import { DOCUMENT_START, exceptionProblem, Halt, type Report } from '../diagnostics/report.ts'
import { describeIssue } from '../schemas/issue.ts'
import { validate } from '../schemas/validate.ts'
import { noteWeights } from './expression/weights.ts'
import { createScope, type Scope, Unknown } from './path.ts'

/**
 * The outermost scope of a document. With a schema, content sees its output alone, and nothing of data that fails it.
 * With a schema and no data, paths are held against the schema.
 */
export async function documentScope(
  data: object | undefined,
  frontmatter: unknown,
  schema: $ZodType<object> | undefined,
  report: Report,
): Promise<Scope> {
  // Front matter is the one thing in scope whose size content decides.
  noteWeights(frontmatter)
  if (!schema) return createScope({ ...data, frontmatter })
  const withoutData = createScope({ frontmatter }, new Unknown(schema))
  if (!data) return withoutData
  const { value, issues } = await validate(schema, data).catch((error) => {
    throw new Halt(exceptionProblem('The schema of the data', error, DOCUMENT_START))
  })
  if (!issues) return createScope({ ...value, frontmatter })
  for (const issue of issues) report.error('invalid-data', describeIssue('The data', issue, data), DOCUMENT_START)
  return withoutData
}

/** A scope in which no value is known, not even the front matter. A schema of the data still tells a wrong path. */
export function unknownScope(schema: $ZodType | undefined): Scope {
  return createScope({ frontmatter: new Unknown() }, new Unknown(schema))
}
