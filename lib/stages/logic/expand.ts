import type { Evaluator } from '../../shared/data/evaluator.ts'
import { entriesOf, isCollection, isTrue, sizeOf } from '../../shared/data/expression/php.ts'
import { innerScope, type Scope, Unknown } from '../../shared/data/path.ts'
import type { DiagnosticCode, Range } from '../../shared/diagnostics/diagnostic.ts'
import { quote, suggesting } from '../../shared/diagnostics/phrasing.ts'
import { exceptionProblem, Halt, limitExceeded, type Report, tooDeep } from '../../shared/diagnostics/report.ts'
import type { Limits } from '../../shared/safety/limits.ts'
import { includeOf, loopOf, loopVariable, testOf, writtenName } from './arguments.ts'
import type { Directive } from './directives.ts'
import type { Partials } from './partials.ts'
import type { Branch, Branches, Program, Step } from './program.ts'
import type { SegmentMap } from './source-map.ts'
import { type Frame, STEP_COST, Writer } from './writer.ts'

/** Picks the branches of a block that a check shows, whatever their conditions. */
export type PickBranches = (branches: Branches) => Branch[]

export interface ExpandOptions {
  scope: Scope
  evaluator: Evaluator
  partials: Partials
  limits: Limits
  report: Report
  /** Given for a branch check. Each loop and each partial is then shown once. */
  pickBranches?: PickBranches
  /** Whether to show the branches that need data, all of them and each once, beside those that every reader gets. */
  showsUndecided?: boolean
}

export interface ExpandResult {
  text: string
  sourceMap: SegmentMap
  /** Whether a branch was not taken, or an include was left out for want of data. */
  hasHiddenBranches: boolean
}

/** Runs the directives of a document. Where a limit stops it, the text goes as far as it got. */
export async function expand(program: Program, options: ExpandOptions): Promise<ExpandResult> {
  const { sourceFile, bodyStart } = program
  const { scope, evaluator, limits, report } = options
  const frame = { sourceFile, includers: [], scope, depth: 0, prefix: '', end: Infinity }
  const writer = new Writer({ ...frame, step: 0, start: 0, end: bodyStart }, evaluator.expansion, limits.maxBytes)
  const expander = new Expander(writer, options)
  report.addAll(program.problems)
  await report.attempt(() => expander.run(program.steps, frame))
  return { text: writer.text, sourceMap: writer.sourceMap, hasHiddenBranches: expander.hasHiddenBranches() }
}

class Expander {
  readonly #writer: Writer
  readonly #options: ExpandOptions
  readonly #blocksMet = new Set<Branches>()
  readonly #branchesShown = new Set<Branch>()
  readonly #included = new Set<Program>()
  /** The directives that have had their error. In a loop, each would have it again. */
  readonly #failed = new Set<Directive>()
  #hasSkippedInclude = false
  #passes = 0

  constructor(writer: Writer, options: ExpandOptions) {
    this.#writer = writer
    this.#options = options
  }

  hasHiddenBranches(): boolean {
    return this.#hasSkippedInclude || [...this.#blocksMet].flat().some((branch) => !this.#branchesShown.has(branch))
  }

  async run(steps: Step[], frame: Frame): Promise<void> {
    try {
      for (const step of steps) {
        if (step.type === 'text') this.#writer.writeText(step, frame)
        else if (step.type === 'lineEnding') this.#writer.endLine(step, frame)
        else if (step.type === 'escape') this.#writer.writeAtSign(step, frame)
        else if (step.type === 'include') await this.#include(step.directive, frame)
        else if (step.type === 'condition') await this.#condition(step.branches, frame)
        else await this.#loop(step.branches, frame)
      }
    } catch (error) {
      if (error instanceof Halt) error.problem.sourceFile ??= frame.sourceFile
      throw error
    }
  }

  async #show(branch: Branch, frame: Frame, variables?: object): Promise<void> {
    this.#branchesShown.add(branch)
    const scope = variables ? innerScope(frame.scope, variables) : frame.scope
    await this.run(branch.steps, { ...frame, scope, depth: this.#depthInside(frame, branch.directive) })
  }

  async #condition(branches: Branches, frame: Frame): Promise<void> {
    const { pickBranches } = this.#options
    this.#blocksMet.add(branches)
    if (pickBranches) {
      for (const { directive } of branches) this.#holds(directive, frame)
      for (const branch of pickBranches(branches)) await this.#show(branch, frame)
      return
    }
    for (const branch of branches) {
      const holds = this.#holds(branch.directive, frame)
      if (holds) return this.#show(branch, frame)
      if (holds === false) continue
      // With no answer a reader is shown no branch, since either may be a secret.
      if (!this.#options.showsUndecided) return
      await this.#show(branch, frame)
    }
  }

  /** Whether a branch's condition holds. Returns undefined if it has no value. */
  #holds(directive: Directive, frame: Frame): boolean | undefined {
    const test = testOf(directive)
    if (test === undefined) return true
    const result = this.#evaluate(test, directive, frame)
    return result && isTrue(result.value)
  }

  async #loop(branches: Branches, frame: Frame): Promise<void> {
    const [body, whenEmpty] = branches
    const { directive } = body
    const { pickBranches } = this.#options
    this.#blocksMet.add(branches)
    const loop = loopOf(directive)
    if (!loop) return this.#failUsage('takes ($items as $item), or ($items as $key => $item).', directive, frame)
    const items = this.#evaluate(loop.items, directive, frame)
    const variables = (key: unknown, item: unknown, about: unknown): object => ({
      loop: about,
      ...(loop.key && { [loop.key]: key }),
      [loop.item]: item,
    })
    const undecided = !items && this.#options.showsUndecided ? branches : []
    for (const branch of pickBranches?.(branches) ?? undecided) {
      const unknown = new Unknown()
      await this.#show(branch, frame, branch === body ? variables(unknown, unknown, unknown) : undefined)
    }
    if (!items) return
    const { value } = items
    if (!isCollection(value))
      return this.#failUsage(`takes a list or an object, not ${quote(value)}.`, directive, frame)
    if (pickBranches) return
    const count = sizeOf(value)
    this.#countPasses(count, directive)
    for (const [index, [key, item]] of entriesOf(value).entries())
      await this.#show(body, frame, variables(key, item, loopVariable(index, count, frame.scope.variables.loop)))
    if (!count && whenEmpty) await this.#show(whenEmpty, frame)
  }

  async #include(directive: Directive, frame: Frame): Promise<void> {
    const { report, pickBranches, evaluator } = this.#options
    this.#countPasses(1, directive)
    const given = this.#includeArguments(directive, frame)
    this.#hasSkippedInclude ||= !given
    if (!given) return
    const include = includeOf(given)
    if (!include)
      return this.#failUsage("takes a name, and may take values: @include('notice', ['pier' => 2]).", directive, frame)
    const partial = await this.#findPartial(include.name, directive, frame)
    if (!partial) return
    const isRepeat = this.#included.has(partial)
    // A partial that includes itself would never end where no condition is decided.
    const isRecursive = frame.sourceFile === partial.sourceFile || frame.includers.includes(partial.sourceFile)
    if ((isRepeat && pickBranches) || (isRecursive && this.#options.showsUndecided)) return
    if (!isRepeat) report.addAll(partial.problems)
    this.#included.add(partial)
    evaluator.expansion.add(sizeOf(include.variables) * STEP_COST, directive)

    const scope = innerScope(frame.scope, include.variables)
    // In a branch check, a partial may use values that another include gives it.
    if (pickBranches) scope.otherVariables = new Unknown()
    const { sourceFile } = partial
    const { text } = sourceFile.lines
    await this.run(partial.steps, {
      sourceFile,
      includers: [frame.sourceFile, ...frame.includers],
      scope,
      depth: this.#depthInside(frame, directive),
      prefix: frame.prefix + (directive.indent ?? ''),
      end: text.endsWith('\n') ? text.length - 1 : text.length,
    })
  }

  /** What stands in an include's parentheses, as a list. Where that needs data, a branch check takes the name alone. */
  #includeArguments(directive: Directive, frame: Frame): unknown {
    const all = this.#evaluate(`[${directive.argument}]`, directive, frame)
    if (all) return all.value
    const { pickBranches, showsUndecided } = this.#options
    const name = (pickBranches || showsUndecided) && writtenName(directive)
    return name ? [this.#evaluate(name, directive, frame)?.value] : undefined
  }

  /** Returns undefined, and reports why, if there is no such partial. */
  async #findPartial(name: string, directive: Directive, frame: Frame): Promise<Program | undefined> {
    const { partials, report } = this.#options
    try {
      const partial = await partials.find(name)
      if (partial) return partial
    } catch (error) {
      if (error instanceof Halt) throw error
      const problem = exceptionProblem(`Finding the partial ${quote(name)}`, error, directive)
      report.add({ ...problem, sourceFile: frame.sourceFile })
      return undefined
    }
    const { message, suggestion } = suggesting(
      `names ${quote(name)}, which is no partial.`,
      name,
      partials.names(),
      quote,
    )
    this.#fail({ code: 'unknown-partial', complaint: message, suggestion }, directive, frame)
    return undefined
  }

  #depthInside({ depth }: Frame, directive: Directive): number {
    const { maxDepth } = this.#options.limits
    if (depth + 1 > maxDepth) throw tooDeep('Includes and directives are nested', maxDepth, directive)
    return depth + 1
  }

  #countPasses(count: number, range: Range): void {
    const { maxPasses } = this.#options.limits
    this.#passes += count
    if (this.#passes <= maxPasses) return
    const message = `By here, loops and includes have made more than ${maxPasses} passes. Repeat less, or raise limits.maxPasses.`
    throw limitExceeded(message, range)
  }

  /** Evaluates an expression of a directive. Returns undefined if it has an error, or needs data. */
  #evaluate(expression: string, directive: Directive, frame: Frame): { value: unknown } | undefined {
    const { evaluator, report } = this.#options
    const { start, end } = directive
    evaluator.expansion.add(STEP_COST + expression.length, directive)
    const { value, error, needsData, warnings } = evaluator.evaluate(expression, frame.scope, directive)
    for (const message of warnings)
      report.add({ code: 'invalid-expression', severity: 'warning', message, start, end, sourceFile: frame.sourceFile })
    if (error)
      this.#fail(
        {
          code: error.code,
          complaint: `has no value. ${error.message}`,
          suggestion: error.suggestion,
          cause: error.cause,
        },
        directive,
        frame,
      )
    return error || needsData ? undefined : { value }
  }

  #failUsage(complaint: string, directive: Directive, frame: Frame): void {
    this.#fail({ code: 'invalid-expression', complaint }, directive, frame)
  }

  #fail({ code, complaint, suggestion, cause }: Failure, directive: Directive, { sourceFile }: Frame): void {
    if (this.#failed.has(directive)) return
    this.#failed.add(directive)
    const { name, start, end } = directive
    const message = `@${name} ${complaint}`
    this.#options.report.add({ code, severity: 'error', message, suggestion, start, end, sourceFile, cause })
  }
}

interface Failure {
  code: DiagnosticCode
  /** The message, after the directive's name. */
  complaint: string
  suggestion?: string
  cause?: unknown
}
