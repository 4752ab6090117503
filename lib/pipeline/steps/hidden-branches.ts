import { unknownScope } from '../../shared/data/scope.ts'
import type { Problem } from '../../shared/diagnostics/diagnostic.ts'
import { Lines } from '../../shared/diagnostics/lines.ts'
import { Report } from '../../shared/diagnostics/report.ts'
import { expand, type PickBranches } from '../../stages/logic/expand.ts'
import { checkEveryBranch, type Variant } from '../../stages/logic/other-branches.ts'
import type { Program } from '../../stages/logic/program.ts'
import type { Context } from '../context.ts'
import { bind } from './bind.ts'
import { compile } from './compile.ts'
import { type Expanded, evaluatorWithoutCalls, toExpanded } from './logic.ts'

/** Finds the mistakes in the branches that were not taken. They stay out of the report, since no page may show them. */
export async function checkHiddenBranches({ programToCheck }: Expanded, context: Context): Promise<Problem[]> {
  if (!programToCheck || context.report.isHalted) return []
  return checkEveryBranch((pickBranches) =>
    checkVariant(programToCheck, pickBranches, { ...context, report: new Report() }),
  )
}

async function checkVariant(program: Program, pickBranches: PickBranches, context: Context): Promise<Variant> {
  const { settings, options, partials, report } = context
  const { limits } = settings
  const scope = unknownScope(options.isPartial ? undefined : settings.data)
  const evaluator = evaluatorWithoutCalls(context)
  const { text, sourceMap } = await expand(program, { scope, evaluator, partials, limits, report, pickBranches })
  const expanded = { ...toExpanded(program, new Lines(text), sourceMap, evaluator), isBranchCheck: true }
  await bind(await compile(expanded, context), expanded, context)
  return { text, sourceMap, problems: report.problems }
}
