import { createElement, Fragment, type ReactNode } from 'react'
import { appBasePath } from '../../shared/addresses/base-path.ts'
import { isError } from '../../shared/diagnostics/diagnostic.ts'
import { assemble, type Parts } from '../../stages/5-put-code-back/assemble.ts'
import { errorBox } from '../../stages/5-put-code-back/error-box.ts'
import { guard } from '../../stages/5-put-code-back/guard.ts'
import { withRouterLinks } from '../../stages/5-put-code-back/router-links.ts'
import type { Context } from '../context.ts'
import type { Bound } from './bind.ts'
import { type Expanded, locate } from './logic.ts'

/** Stage 5: the page, with its code and components. Errors that belong to no tag come first on it. */
export function putCodeBack(bound: Bound, code: ReactNode[], expanded: Expanded, context: Context): ReactNode {
  const { compiled, bindings, addressProps, links } = bound
  const { settings, options, report } = context
  const parts: Parts = {
    uses: compiled.uses,
    bindings,
    code,
    addressProps,
    isStatic: !!options.isStatic,
    onError: options.onError ?? settings.onError,
    locate: (problems) => locate(problems, expanded),
    guard: options.guard ?? (compiled.uses.length ? guard : undefined),
  }
  const page = assemble(compiled.skeleton, parts, settings)
  const basePath = appBasePath()
  const body = basePath && links?.size && !options.isStatic ? withRouterLinks(page, links, basePath) : page

  const errors = report.problems.filter(isError)
  const shownAtTags = new Set(errors.length ? bindings.flatMap(({ problems }) => problems) : [])
  const others = errors.filter((problem) => !shownAtTags.has(problem))
  if (!others.length || parts.onError === 'quiet') return createElement(Fragment, null, body)
  return createElement(Fragment, null, errorBox('block', locate(others, expanded), []), body)
}
