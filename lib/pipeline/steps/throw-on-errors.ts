import { isError, type Problem } from '../../shared/diagnostics/diagnostic.ts'
import { MarkdownError } from '../../shared/diagnostics/markdown-error.ts'
import type { Context } from '../context.ts'
import { type Expanded, locate } from './logic.ts'

/** Throws a `MarkdownError` if any error was found, unless errors are shown on the page. */
export function throwOnErrors(expanded: Expanded, hiddenProblems: Problem[], context: Context): void {
  const { settings, options, report } = context
  if ((options.onError ?? settings.onError) !== 'throw') return
  const problems = [...report.problems, ...hiddenProblems]
  const errors = problems.filter(isError)
  if (!errors.length) return
  const thrown = errors.find(({ cause }) => cause !== undefined)
  throw new MarkdownError(locate(problems, expanded), thrown && { cause: thrown.cause })
}
