import { createScope, Unknown } from '../../shared/data/path.ts'
import { unknownScope } from '../../shared/data/scope.ts'
import type { Problem } from '../../shared/diagnostics/diagnostic.ts'
import { Lines } from '../../shared/diagnostics/lines.ts'
import { Report } from '../../shared/diagnostics/report.ts'
import type { ExpandOptions } from '../../stages/logic/expand.ts'
import { loadLogic } from '../../stages/logic/load.ts'
import type { Variant } from '../../stages/logic/other-branches.ts'
import type { Program } from '../../stages/logic/program.ts'
import type { Context } from '../context.ts'
import { bind } from './bind.ts'
import { compile } from './compile.ts'
import type { Document } from './decode.ts'
import { type Expanded, evaluatorWithoutCalls, toExpanded } from './logic.ts'

type VariantOptions = Pick<ExpandOptions, 'scope' | 'pickBranches' | 'showsUndecided'> & Pick<Expanded, 'purpose'>

/** Finds the mistakes in the branches that were not taken. They stay out of the report, since no page may show them. */
export async function checkHiddenBranches(
  document: Document,
  expanded: Expanded,
  context: Context,
): Promise<Problem[]> {
  const { programToCheck: program } = expanded
  const { settings, options, report } = context
  if (!program || report.isHalted) return []
  const scope = unknownScope(options.isPartial ? undefined : settings.data)
  const { checkEveryBranch } = await loadLogic()
  const problems = await checkEveryBranch((pickBranches) =>
    checkVariant(program, { scope, pickBranches, purpose: 'branch check' }, context),
  )
  if (!options.resolve || options.isPartial) return problems
  const isNew = (problem: Problem): boolean =>
    !problems.some(({ sourceFile, start }) => sourceFile === problem.sourceFile && start === problem.start)
  return [...problems, ...(await checkAddresses(program, document, context)).filter(isNew)]
}

/**
 * Resolves the addresses that any reader could get, with the front matter known. A collection thus learns of the files
 * that a branch names by way of the front matter or a written list, and serves them.
 */
async function checkAddresses(program: Program, { frontmatter }: Document, context: Context): Promise<Problem[]> {
  const scope = createScope({ frontmatter }, new Unknown())
  const variant = await checkVariant(program, { scope, showsUndecided: true, purpose: 'address check' }, context)
  const brokenLinks = variant.sourceMap.place(variant.problems.filter(({ code }) => code === 'broken-link'))
  // The page renders for the readers who do not take that branch.
  return brokenLinks.map((problem) => ({ ...problem, severity: 'warning' }))
}

async function checkVariant(
  program: Program,
  { purpose, ...options }: VariantOptions,
  outer: Context,
): Promise<Variant> {
  const context = { ...outer, report: new Report() }
  const { settings, partials, report } = context
  const evaluator = evaluatorWithoutCalls(context)
  const { expand } = await loadLogic()
  const { text, sourceMap } = await expand(program, {
    ...options,
    evaluator,
    partials,
    limits: settings.limits,
    report,
  })
  const document = { sourceFile: program.sourceFile, bodyStart: program.bodyStart, frontmatter: {} }
  const expanded = { ...toExpanded(document, new Lines(text), sourceMap, evaluator), purpose }
  await bind(await compile(expanded, context), expanded, context)
  return { text, sourceMap, problems: report.problems }
}
