import type { $ZodType } from 'zod/v4/core'
import { DOCUMENT_START, exceptionProblem, Halt, type Report } from '../diagnostics/report.ts'
import { describeIssue } from '../schemas/issue.ts'
import { validate } from '../schemas/validate.ts'
import { innerScope, OTHERS, type Scope, Unknown } from './path.ts'

interface Given {
  data: object | undefined
  frontmatter: unknown
  /** Whether the data may be left out, as for a check. Paths are then held against the schema. */
  isOptional: boolean
}

/** The outermost scope. With a schema, content sees its output alone, and nothing of data that fails it. */
export async function scopeOf(
  { data, frontmatter, isOptional }: Given,
  schema: $ZodType | undefined,
  report: Report,
): Promise<Scope> {
  if (!schema) return innerScope(null, { ...data, frontmatter })
  const unknown = innerScope(null, { frontmatter, [OTHERS]: new Unknown(schema) })
  if (isOptional && !data) return unknown
  const { value, issues } = await validate(schema, data ?? {}).catch((error) => {
    throw new Halt(exceptionProblem('The schema of the data', error, DOCUMENT_START))
  })
  if (!issues) return innerScope(null, { ...(value as object), frontmatter })
  for (const issue of issues) report.error('invalid-data', describeIssue('The data', issue, data ?? {}), DOCUMENT_START)
  return unknown
}
