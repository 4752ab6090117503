import { type ResolveAddressAt, resolveElements } from '../shared/addresses/resolve.ts'
import { Data } from '../shared/data/evaluator.ts'
import { IS_DRY, innerScope, OTHERS, type Scope, Unknown } from '../shared/data/path.ts'
import { scopeOf } from '../shared/data/scope.ts'
import type { Diagnostic, Problem, SourceFile } from '../shared/diagnostics/diagnostic.ts'
import { toDiagnostics } from '../shared/diagnostics/format.ts'
import { Lines } from '../shared/diagnostics/lines.ts'
import { Halt, Report } from '../shared/diagnostics/report.ts'
import type { Source } from '../stages/1-decode/decode.ts'
import { type Binding, bindProps } from '../stages/4-convert/props/bind.ts'
import { Expander, type Means } from '../stages/logic/expand.ts'
import { checkEveryBranch } from '../stages/logic/other-branches.ts'
import { Partials } from '../stages/logic/partials.ts'
import type { SourceMap } from '../stages/logic/source-map.ts'
import { type Document, documentFor } from './documents.ts'
import { open } from './open.ts'
import type { PipelineOptions } from './options.ts'
import type { Setup } from './setup.ts'

/** What stage 5 puts together. */
export interface Page {
  document: Document
  bindings: Binding[]
  resolved: object[]
}

/** One document on its way through stages 1 to 4, with logic between the first two. */
export class Analysis {
  readonly report = new Report()
  /** The mistakes in branches that were not taken. No page may show them. */
  unseen: Problem[] = []
  frontmatter: unknown = {}
  readonly #toolkit: Setup
  readonly #options: PipelineOptions
  readonly #origin: SourceFile
  readonly #sources: Partials
  #expander: Expander | undefined
  #start = 0

  constructor(setup: Setup, options: PipelineOptions) {
    this.#toolkit = setup
    this.#options = options
    this.#origin = { file: options.file, lines: new Lines('') }
    this.#sources = new Partials(setup.settings, setup.syntax, setup.cache, options.partials)
  }

  locate = (problems: readonly Problem[]): Diagnostic[] =>
    toDiagnostics(this.#expander?.page.placed(problems) ?? problems, this.#origin)

  get diagnostics(): Diagnostic[] {
    return this.locate([...this.report.problems, ...this.unseen])
  }

  /** Nothing where a stage had to stop. */
  async run(source: Source, isCheck: boolean): Promise<Page | undefined> {
    const page = await halting(this.report, async () => {
      const data = await this.open(source, isCheck)
      return this.#bind(await this.expand(data, this.report), data, this.#expander?.page, false, this.report)
    })
    const { met, shown, isPartial } = this.#expander ?? {}
    const hasOthers = isPartial || [...(met ?? [])].some((branches) => branches.some((branch) => !shown?.has(branch)))
    if (page && hasOthers) this.unseen = await checkEveryBranch((choose) => this.#tryBranches(choose))
    return page
  }

  async open(source: Source, mayLackData: boolean): Promise<Data> {
    const { settings } = this.#toolkit
    const { frontmatter, start } = await open(source, this.#origin, this.#options, this.#toolkit, this.report)
    this.frontmatter = frontmatter
    this.#start = start
    const scope = await scopeOf(
      { data: this.#options.data, frontmatter, isOptional: mayLackData },
      settings.data,
      this.report,
    )
    for (const problem of this.report.problems) problem.sourceFile = this.#origin
    return this.#dataFor(this.#options.isPartial ? this.#unknownScope() : scope)
  }

  /** The text to parse, and where its front matter ends. */
  async expand(data: Data, report: Report): Promise<{ lines: Lines; start: number }> {
    const [{ lines }, start] = [this.#origin, this.#start]
    const script = this.#toolkit.settings.logic && this.#sources.script(this.#origin, start)
    if (!script || (script.steps.every(({ type }) => type === 'text') && !script.problems.length))
      return { lines, start }
    this.#expander = this.#expanderFor(data, report)
    return { lines: (await this.#expander.run(script, start)).toLines(), start }
  }

  async #tryBranches(choose: Means['choose']): Promise<{ page: SourceMap; problems: Problem[] }> {
    const [data, report, start] = [this.#dataFor(this.#unknownScope()), new Report(), this.#start]
    const expander = this.#expanderFor(data, report, choose)
    await halting(report, async () => {
      const page = await expander.run(this.#sources.script(this.#origin, start), start)
      return this.#bind({ lines: page.toLines(), start }, data, page, true, report)
    })
    return { page: expander.page, problems: report.problems }
  }

  async #bind(
    text: { lines: Lines; start: number },
    data: Data,
    page: SourceMap | undefined,
    isDry: boolean,
    report: Report,
  ): Promise<Page> {
    const { file, resolve: onSite } = this.#options
    const resolve: ResolveAddressAt | undefined =
      onSite &&
      ((address, kind, range) => {
        const { problem, ...resolved } = onSite(address, kind, page ? page.written(range).sourceFile.file : file)
        if (problem) report.add({ code: 'broken-link', ...problem, start: range.start, end: range.end })
        return resolved
      })
    const document = await documentFor(
      { ...text, file, data, resolvesAddresses: !!resolve, isDry },
      this.#toolkit,
      report,
    )
    const resolved = resolve ? resolveElements(document.withAddresses, resolve) : []
    const bindings = await bindProps(
      document.uses,
      { registry: this.#toolkit.settings.registry, data, resolve },
      report,
    )
    return { document, bindings, resolved }
  }

  #unknownScope(): Scope {
    const others = new Unknown(this.#options.isPartial ? undefined : this.#toolkit.settings.data)
    return innerScope(null, { frontmatter: new Unknown(), [OTHERS]: others, [IS_DRY]: true })
  }

  #dataFor(scope: Scope): Data {
    const { limits, logic } = this.#toolkit.settings
    return new Data(scope, limits, logic?.functions)
  }

  #expanderFor(data: Data, report: Report, choose?: Means['choose']): Expander {
    return new Expander({ sources: this.#sources, limits: this.#toolkit.settings.limits, data, report, choose })
  }
}

/** Makes the last diagnostic of what a stage throws when it cannot go on. */
export async function halting<Result>(report: Report, work: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await work()
  } catch (error) {
    if (!(error instanceof Halt)) throw error
    report.add(error.problem)
    return undefined
  }
}
