import { createElement, Fragment, type ReactNode } from 'react'
import { decode, type Source } from './1-decode/decode.ts'
import { type Frontmatter, NO_FRONTMATTER } from './1-decode/frontmatter/block.ts'
import { checkFrontmatter } from './1-decode/frontmatter/check.ts'
import { readFrontmatter } from './1-decode/frontmatter/read.ts'
import { readsTheSame } from './2-parse/fill-echoes.ts'
import type { Heading } from './4-convert/ids.ts'
import { type Binding, bindProps } from './4-convert/props/bind.ts'
import { assemble } from './5-put-code-back/assemble.ts'
import { broken } from './5-put-code-back/broken.ts'
import { type RenderedCode, renderCode } from './5-put-code-back/code.ts'
import { Cache, weigh } from './cache/cache.ts'
import { type Compiled, compile, type Toolkit } from './compile.ts'
import type { Settings } from './config/settings.ts'
import { Data } from './data/data.ts'
import type { Diagnostic, Problem } from './diagnostics/diagnostic.ts'
import { toDiagnostics } from './diagnostics/format.ts'
import { Lines } from './diagnostics/lines.ts'
import { MarkdownError } from './diagnostics/markdown-error.ts'
import { Halt, Report } from './diagnostics/report.ts'
import { setUpPlugins } from './plugins/plugins.ts'
import { Sanitizer } from './safety/sanitizer.ts'

/** What comes with a source. */
export interface RenderOptions {
  /** The name to show in diagnostics and to give to plugins. No file is read. */
  file?: string
  /** The values for `{{ $path }}` and `:prop="$path"`. Content can read every own property in it. */
  data?: object
}

/** A rendered document. */
export interface RenderResult<Frontmatter = Record<string, unknown>> {
  /** With no wrapper element. */
  content: ReactNode
  frontmatter: Frontmatter
  headings: Heading[]
  /** Warnings, and under `onError: 'inline'` errors too, in source order. */
  diagnostics: Diagnostic[]
}

/** What the cache keeps of a document. */
interface Document extends Compiled {
  key: string
  bytes: number
  frontmatter: Frontmatter
  problems: Problem[]
  renderedCode?: Promise<RenderedCode>
}

/** The outcome of stages 1 to 4. It has no document where one of them had to stop. */
interface Analysis {
  report: Report
  locate: (problems: readonly Problem[]) => Diagnostic[]
  frontmatter: unknown
  document?: Document
  bindings: Binding[]
}

const BYTES_PER_RECORD = 800

/** Runs the stages for one config. The cache is its own, so configs never mix. */
export class Pipeline {
  readonly #toolkit: Toolkit
  readonly #cache: Cache<Document> | undefined

  constructor(settings: Settings) {
    this.#toolkit = { settings, plugins: setUpPlugins(settings), sanitizer: new Sanitizer(settings.sanitize) }
    this.#cache = settings.cacheBytes ? new Cache(settings.cacheBytes) : undefined
  }

  async check(source: Source, options: RenderOptions): Promise<Diagnostic[]> {
    const { report, locate } = await this.#analyse(source, options)
    return locate(report.problems)
  }

  async render(source: Source, options: RenderOptions): Promise<RenderResult<unknown>> {
    const { settings } = this.#toolkit
    const { report, locate, frontmatter, document, bindings } = await this.#analyse(source, options)
    const errors = (): Problem[] => report.problems.filter(({ severity }) => severity === 'error')
    const throwOnErrors = (): void => {
      if (settings.onError === 'inline' || !errors().length) return
      const failed = errors().find(({ cause }) => cause !== undefined)
      throw new MarkdownError(locate(report.problems), failed && { cause: failed.cause })
    }
    throwOnErrors()
    const code = document && (await this.#renderCode(document))
    for (const problem of code?.problems ?? []) report.add(problem)
    throwOnErrors()

    const body =
      document &&
      code &&
      assemble(document.template, { uses: document.uses, bindings, code: code.nodes, locate }, settings)
    const marked = new Set(errors().length ? bindings.flatMap(({ problems }) => problems) : [])
    const unmarked = errors().filter((problem) => !marked.has(problem))
    return {
      content: unmarked.length
        ? createElement(Fragment, null, broken('block', locate(unmarked), []), body)
        : createElement(Fragment, null, body),
      frontmatter,
      headings: document?.headings.map((heading) => ({ ...heading })) ?? [],
      diagnostics: locate(report.problems),
    }
  }

  async #analyse(source: Source, { file, data }: RenderOptions): Promise<Analysis> {
    const { settings } = this.#toolkit
    let lines = new Lines('')
    const report = new Report()
    const analysis: Analysis = {
      report,
      locate: (problems) => toDiagnostics(problems, lines, file),
      frontmatter: {},
      bindings: [],
    }
    // What is found in the text alone is kept with the document. The rest is found again for each render.
    const found = new Report()
    try {
      lines = new Lines(decode(source, settings.limits, report))
      const key = this.#cache ? `${JSON.stringify(file)}\n${lines.text}` : ''
      let document = this.#cache?.get(key)
      const frontmatter =
        document?.frontmatter ??
        (settings.frontmatter ? readFrontmatter(lines.text, settings.limits, found) : NO_FRONTMATTER)
      analysis.frontmatter = await checkFrontmatter(frontmatter, settings.frontmatter, report)
      const values = new Data({ ...data, frontmatter: analysis.frontmatter }, settings.limits)

      if (document && readsTheSame(document.readings, values))
        for (const problem of document.problems) found.add(problem)
      else {
        const compiled = await compile({ lines, file, start: frontmatter.end, data: values }, this.#toolkit, found)
        document = { ...compiled, key, bytes: 0, frontmatter, problems: found.problems }
        // An error may come from outside the text, such as a file that a plugin misses, and be gone the next time.
        if (!found.problems.some(({ severity }) => severity === 'error')) this.#keep(document)
      }
      analysis.bindings = await bindProps(document.uses, values, settings.registry, report)
      analysis.document = document
    } catch (error) {
      if (!(error instanceof Halt)) throw error
      found.add(error.problem)
    }
    for (const problem of found.problems) report.add(problem)
    return analysis
  }

  #keep(document: Document): void {
    if (!this.#cache) return
    const { key, template, uses, code, readings, problems, headings } = document
    const attributes = uses.reduce((sum, { tag }) => sum + tag.attributes.length / 4, 0)
    const records = 1 + uses.length + attributes + code.length + readings.length + problems.length + headings.length / 4
    // The key, the text, and the copy with its front matter blanked, at two bytes to a character.
    document.bytes = key.length * 6 + document.frontmatter.end * 40 + weigh(template) + records * BYTES_PER_RECORD
    this.#cache.set(key, document, document.bytes)
  }

  async #renderCode(document: Document): Promise<RenderedCode> {
    if (document.renderedCode) return document.renderedCode
    document.renderedCode = renderCode(document.code, this.#toolkit.settings.highlight)
    const code = await document.renderedCode
    if (code.problems.length) document.renderedCode = undefined
    else if (this.#cache?.get(document.key) === document)
      this.#cache.set(document.key, document, document.bytes + weigh(code.nodes))
    return code
  }
}
