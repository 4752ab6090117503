import type { DiagnosticCode, Problem } from '../../shared/diagnostics/diagnostic.ts'
import type { ExpandResult, PickBranches } from './expand.ts'
import type { Branch, Step } from './program.ts'

/** The document with some branches picked and no data, and the problems found in it. */
export interface Variant extends Pick<ExpandResult, 'text' | 'sourceMap'> {
  problems: Problem[]
}

export type CheckVariant = (pickBranches: PickBranches) => Promise<Variant>

/** What may be wrong only because branches that exclude each other stand side by side. */
const LAYOUT_CODES = new Set<DiagnosticCode>([
  'unclosed-tag',
  'unexpected-closing-tag',
  'misplaced-component',
  'unknown-slot',
  'malformed-tag',
  'unexpected-children',
  'limit-exceeded',
])
/** What depends on which conditions hold together. */
const DATA_CODES = new Set<DiagnosticCode>(['duplicate-slot', 'duplicate-prop'])
const MAX_VARIANTS = 32
const MAX_CHARACTERS = 300_000

/**
 * The mistakes in every branch, as far as finding them needs no data. All branches are checked at once, one after
 * another. Only where that is wrong in its layout are they checked apart, as often as it takes to show each once.
 */
export async function checkEveryBranch(checkVariant: CheckVariant): Promise<Problem[]> {
  const together = await checkVariant((branches) => branches)
  const problems = certainProblems(together)
  const found = together.sourceMap.place(problems.filter((problem) => !isOfLayout(problem)))
  if (!problems.some(isOfLayout)) return found

  const shown = new Set<Branch>()
  const rounds = Math.min(MAX_VARIANTS, Math.ceil(MAX_CHARACTERS / together.text.length))
  for (let round = 0; round < rounds; round++) {
    const shownBefore = shown.size
    const variant = await checkVariant(pickingUnshown(shown))
    for (const problem of variant.sourceMap.place(certainProblems(variant).filter(isOfLayout)))
      if (problem.code !== 'limit-exceeded') found.push(problem)
    if (shown.size === shownBefore) break
  }
  return found
}

/** The problems that do not come from how the branches were picked. A directive's own has a `sourceFile`. */
function certainProblems({ sourceMap, problems }: Variant): Problem[] {
  const dependsOnData = (problem: Problem): boolean => DATA_CODES.has(problem.code) || sourceMap.spansDirective(problem)
  return problems.filter((problem) => problem.sourceFile || !dependsOnData(problem))
}

function isOfLayout({ code, sourceFile }: Problem): boolean {
  return !sourceFile && LAYOUT_CODES.has(code)
}

/** Picks one branch of each block, if it can one with something new in it, and adds that to `shown`. */
function pickingUnshown(shown: Set<Branch>): PickBranches {
  const hasUnshown = (branch: Branch): boolean => !shown.has(branch) || branch.steps.some(holdsUnshown)
  const holdsUnshown = (step: Step): boolean => 'branches' in step && step.branches.some(hasUnshown)
  // Conditions that are written alike hold alike, as where one opens a tag and the other closes it.
  const choices = new Map<string, number>()
  return (branches) => {
    const key = JSON.stringify(branches.map(({ directive }) => [directive.name, directive.argument]))
    const index = choices.get(key) ?? Math.max(0, branches.findIndex(hasUnshown))
    choices.set(key, index)
    const branch = branches[index] ?? branches[0]
    shown.add(branch)
    return [branch]
  }
}
