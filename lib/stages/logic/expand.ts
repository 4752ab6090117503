import type { Data } from '../../shared/data/evaluator.ts'
import { entriesOf, isCollection, isTrue, sizeOf } from '../../shared/data/expression/php.ts'
import { innerScope, OTHERS, type Scope, Unknown } from '../../shared/data/path.ts'
import type { DiagnosticCode, Range, SourceFile } from '../../shared/diagnostics/diagnostic.ts'
import { quote } from '../../shared/diagnostics/phrasing.ts'
import { exceptionProblem, Halt, limitExceeded, type Report, tooDeep } from '../../shared/diagnostics/report.ts'
import type { Limits } from '../../shared/safety/limits.ts'
import { loopOf, loopVariable, testOf, writtenName } from './arguments.ts'
import type { Directive } from './directives.ts'
import type { Partials, Script } from './partials.ts'
import type { Branch, Step } from './program.ts'
import { SourceMap } from './source-map.ts'

export interface Means {
  sources: Partials
  data: Data
  limits: Limits
  report: Report
  /** For a check: picks the branches to show, in the place of their conditions. Each loop and partial then shows once. */
  choose?: (branches: Branch[]) => Branch[]
}

/** Where in which text the expansion stands. */
interface Frame {
  sourceFile: SourceFile
  scope: Scope
  /** The blocks and includes around it. */
  depth: number
  /** Goes before each line, so that a partial stays in the list item or quote of its include. */
  indent: string
  /** The partial's last line ending is left to the line of its include. */
  end: number
}

/** What running one step costs toward `maxExpansion`, beside the length of its expression. */
const STEP = 20

/** Runs the directives of a document whose front matter ends at `start`. */
export class Expander {
  readonly page = new SourceMap()
  /** The branches that were shown, and those that were passed by. */
  readonly shown = new Set<Branch>()
  readonly met = new Set<Branch[]>()
  /** Whether an include was left out for want of data. */
  isPartial = false
  readonly #means: Means
  readonly #included = new Set<Script>()
  readonly #reported = new Set<Directive>()
  #passes = 0
  #isAtLineStart = true
  #isAtPageStart = true

  constructor(means: Means) {
    this.#means = means
  }

  async run({ sourceFile, steps, problems }: Script, start: number): Promise<SourceMap> {
    const { data } = this.#means
    const scope = data.scopeAt(0)
    data.scopeAt = (offset) => this.page.scopeAt(offset)
    for (const problem of problems) this.#means.report.add(problem)
    this.page.add(sourceFile.lines.text.slice(0, start), { sourceFile, scope, start: 0, end: start })
    await this.#steps(steps, { sourceFile, scope, depth: 0, indent: '', end: Infinity })
    return this.page
  }

  async #steps(steps: Step[], frame: Frame): Promise<void> {
    try {
      for (const step of steps) {
        if (step.type === 'text' || (step.type === 'lineEnding' && this.page.hasOpenLine)) this.#write(step, frame)
        // A character reference is the sign in Markdown, in HTML and in an attribute, and starts nothing.
        else if (step.type === 'escape') this.#add('&#64;', step, frame)
        else if (step.type === 'include') await this.#include(step.directive, frame)
        else if (step.type === 'condition') await this.#condition(step.branches, frame)
        else if (step.type === 'loop') await this.#loop(step.branches, frame)
      }
    } catch (error) {
      if (error instanceof Halt) error.problem.sourceFile ??= frame.sourceFile
      throw error
    }
  }

  #write({ start, end: last, followsDirective }: Range & { followsDirective?: boolean }, frame: Frame): void {
    const { text } = frame.sourceFile.lines
    const end = Math.min(last, frame.end)
    // The space after a directive is no indentation, and as in Blade, neither is that at the very start of a page.
    const isSpacing = followsDirective && (text[start - 1] === '\n' ? this.#isAtPageStart : !this.page.hasOpenLine)
    let at = start
    while (isSpacing && at < end && ' \t'.includes(text.charAt(at))) at++
    while (at < end) {
      const lineEnd = frame.indent ? Math.min(end, text.indexOf('\n', at) + 1 || end) : end
      this.#add(text.slice(at, lineEnd), { start: at, end: lineEnd }, frame)
      at = lineEnd
    }
  }

  #add(text: string, { start, end }: Range, { sourceFile, scope, indent }: Frame): void {
    const { limits, data } = this.#means
    if (indent && this.#isAtLineStart) this.page.add(indent, { sourceFile, scope, start, end: start })
    this.page.add(text, { sourceFile, scope, start, end })
    this.#isAtLineStart = text.endsWith('\n')
    this.#isAtPageStart &&= !text.trim()
    data.expansion.add(STEP, { start, end })
    if (this.page.text.length <= limits.maxBytes) return
    const message = `By here, loops and includes have made more than ${limits.maxBytes} characters. Repeat less, or raise limits.maxBytes.`
    throw limitExceeded(message, { start, end })
  }

  async #show(branch: Branch | undefined, frame: Frame, variables?: object): Promise<void> {
    if (!branch) return
    this.shown.add(branch)
    const scope = variables ? innerScope(frame.scope, variables) : frame.scope
    await this.#steps(branch.steps, this.#deeper({ ...frame, scope }, branch.directive))
  }

  #deeper(frame: Frame, range: Range): Frame {
    const { maxDepth } = this.#means.limits
    if (++frame.depth > maxDepth) throw tooDeep('Includes and directives are nested', maxDepth, range)
    return frame
  }

  async #condition(branches: Branch[], frame: Frame): Promise<void> {
    const { choose } = this.#means
    this.met.add(branches)
    for (const branch of branches) {
      const test = testOf(branch.directive)
      const outcome = test === undefined ? { value: true } : this.#value(test, branch.directive, frame)
      if (choose) continue
      // With no answer no branch is shown, since either may be a secret.
      if (!outcome) return
      if (isTrue(outcome.value)) return this.#show(branch, frame)
    }
    for (const branch of choose?.(branches) ?? []) await this.#show(branch, frame)
  }

  async #loop(branches: [Branch, ...Branch[]], frame: Frame): Promise<void> {
    const [body, whenEmpty] = branches
    const { directive } = body
    const { choose } = this.#means
    this.met.add(branches)
    const loop = loopOf(directive)
    if (!loop)
      return this.#fail(
        'invalid-expression',
        'takes ($items as $item), or ($items as $key => $item).',
        directive,
        frame,
      )
    const outcome = this.#value(loop.items, directive, frame)
    const variables = (key: unknown, item: unknown, about: unknown): object => ({
      loop: about,
      ...(loop.key && { [loop.key]: key }),
      [loop.item]: item,
    })
    const unknown = variables(new Unknown(), new Unknown(), new Unknown())
    for (const branch of choose?.(branches) ?? [])
      await this.#show(branch, frame, branch === body ? unknown : undefined)
    if (!outcome) return
    const { value } = outcome
    if (!isCollection(value))
      return this.#fail('invalid-expression', `takes a list or an object, not ${quote(value)}.`, directive, frame)
    if (choose) return
    const count = sizeOf(value)
    this.#pass(count, directive)
    for (const [index, [key, item]] of entriesOf(value).entries())
      await this.#show(body, frame, variables(key, item, loopVariable(index, count, frame.scope.loop)))
    if (!count) await this.#show(whenEmpty, frame)
  }

  async #include(directive: Directive, frame: Frame): Promise<void> {
    const { sources, report, choose, data } = this.#means
    this.#pass(1, directive)
    const outcome = this.#value(`[${directive.argument}]`, directive, frame)
    const literal = choose && !outcome && writtenName(directive)
    const values = literal ? [this.#value(literal, directive, frame)?.value] : outcome?.value
    this.isPartial ||= !values
    if (!values) return
    const [name, given = [], ...more] = Array.isArray(values) ? values : []
    if (typeof name !== 'string' || !isCollection(given) || (Array.isArray(given) && given.length) || more.length)
      return this.#fail(
        'invalid-expression',
        "takes a name, and may take values: @include('notice', ['pier' => 2]).",
        directive,
        frame,
      )
    let script: Script | undefined
    try {
      script = await sources.partial(name)
    } catch (error) {
      if (error instanceof Halt) throw error
      report.add({
        ...exceptionProblem(`Finding the partial ${quote(name)}`, error, directive),
        sourceFile: frame.sourceFile,
      })
      return
    }
    if (!script)
      return this.#fail(
        'unknown-partial',
        `names ${quote(name)}, which is no partial.${sources.adviceFor(name)}`,
        directive,
        frame,
      )
    if (this.#included.has(script) && choose) return
    for (const problem of this.#included.has(script) ? [] : script.problems) report.add(problem)
    this.#included.add(script)
    data.expansion.add(sizeOf(given) * STEP, directive)
    // In a check, a partial may use values that another include gives it.
    const scope = innerScope(frame.scope, choose ? { [OTHERS]: new Unknown(), ...given } : given)
    const { sourceFile } = script
    const end = sourceFile.lines.text.length - Number(sourceFile.lines.text.endsWith('\n'))
    const indent = frame.indent + (directive.indent ?? '')
    await this.#steps(script.steps, this.#deeper({ sourceFile, scope, depth: frame.depth, indent, end }, directive))
  }

  #pass(count: number, range: Range): void {
    const { maxPasses } = this.#means.limits
    this.#passes += count
    if (this.#passes <= maxPasses) return
    throw limitExceeded(
      `By here, loops and includes have made more than ${maxPasses} passes. Repeat less, or raise limits.maxPasses.`,
      range,
    )
  }

  /** Nothing where it has no value. */
  #value(expression: string, directive: Directive, frame: Frame): { value: unknown } | undefined {
    const { data, report } = this.#means
    const { start, end } = directive
    data.expansion.add(STEP + expression.length, directive)
    const { value, error, needsData, warnings } = data.evaluate(expression, frame.scope, directive)
    for (const message of warnings)
      report.add({ code: 'invalid-expression', severity: 'warning', message, start, end, sourceFile: frame.sourceFile })
    if (error) this.#fail(error.code, `has no value. ${error.message}`, directive, frame, error.cause)
    return error || needsData ? undefined : { value }
  }

  #fail(code: DiagnosticCode, complaint: string, directive: Directive, { sourceFile }: Frame, cause?: unknown): void {
    if (this.#reported.has(directive)) return
    this.#reported.add(directive)
    const { name, start, end } = directive
    this.#means.report.add({ code, severity: 'error', message: `@${name} ${complaint}`, start, end, sourceFile, cause })
  }
}
