import type { DiagnosticCode, Problem } from '../../shared/diagnostics/diagnostic.ts'
import type { Branch, Step } from './program.ts'
import type { SourceMap } from './source-map.ts'

/** Expands the document with these branches and no data, and checks the result. */
export type TryBranches = (
  choose: (branches: Branch[]) => Branch[],
) => Promise<{ page: SourceMap; problems: Problem[] }>

/** What may be wrong only because branches that exclude each other stand side by side. */
const OF_LAYOUT = new Set<DiagnosticCode>([
  'unclosed-tag',
  'unexpected-closing-tag',
  'misplaced-component',
  'unknown-slot',
  'malformed-tag',
  'unexpected-children',
  'limit-exceeded',
])
/** What depends on which conditions hold together. */
const OF_DATA = new Set<DiagnosticCode>(['duplicate-slot', 'duplicate-prop'])
const MOST_VARIANTS = 32
const MOST_CHARACTERS = 300_000

/**
 * The mistakes in every branch, as far as finding them needs no data. All branches are checked at once, one after
 * another. Only where that is wrong in its layout are they checked apart, as often as it takes to show each once.
 */
export async function checkEveryBranch(tryBranches: TryBranches): Promise<Problem[]> {
  const certain = ({ page, problems }: Awaited<ReturnType<TryBranches>>): Problem[] =>
    problems.filter((problem) => problem.sourceFile || !(OF_DATA.has(problem.code) || page.isBroken(problem)))
  const all = await tryBranches((branches) => branches)
  const isInDoubt = ({ code, sourceFile }: Problem): boolean => !sourceFile && OF_LAYOUT.has(code)
  const found = all.page.placed(certain(all).filter((problem) => !isInDoubt(problem)))
  if (!certain(all).some(isInDoubt)) return found

  const shown = new Set<Branch>()
  const isNew = (branch: Branch): boolean => !shown.has(branch) || branch.steps.some(holdsNew)
  const holdsNew = (step: Step): boolean => 'branches' in step && step.branches.some(isNew)
  const most = Math.min(MOST_VARIANTS, Math.ceil(MOST_CHARACTERS / all.page.text.length))
  for (let round = 0, known = -1; round < most && shown.size > known; round++) {
    known = shown.size
    // Conditions that are written alike hold alike, as where one opens a tag and the other closes it.
    const choices = new Map<string, number>()
    const variant = await tryBranches((branches) => {
      const key = JSON.stringify(branches.map(({ directive }) => [directive.name, directive.argument]))
      const index = choices.get(key) ?? Math.max(0, branches.findIndex(isNew))
      choices.set(key, index)
      shown.add(branches[index] as Branch)
      return branches.slice(index, index + 1)
    })
    for (const problem of variant.page.placed(certain(variant).filter(isInDoubt)))
      if (problem.code !== 'limit-exceeded') found.push(problem)
  }
  return found
}
