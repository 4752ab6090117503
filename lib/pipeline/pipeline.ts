import { createElement, Fragment } from 'react'
import { copyOf } from '../shared/cache/copy.ts'
import type { MarkdownConfig } from '../shared/config/config.ts'
import { isSource, resolveSettings } from '../shared/config/settings.ts'
import type { Diagnostic, Problem } from '../shared/diagnostics/diagnostic.ts'
import { MarkdownError } from '../shared/diagnostics/markdown-error.ts'
import { quote } from '../shared/diagnostics/phrasing.ts'
import { Report } from '../shared/diagnostics/report.ts'
import type { Source } from '../stages/1-decode/decode.ts'
import { assemble } from '../stages/5-put-code-back/assemble.ts'
import { errorBox } from '../stages/5-put-code-back/error-box.ts'
import { guard } from '../stages/5-put-code-back/guard.ts'
import { plainTextOf } from '../stages/5-put-code-back/text.ts'
import { excerptOf } from '../stages/summary/excerpt.ts'
import { countWords } from '../stages/summary/words.ts'
import { Analysis, halting } from './analyse.ts'
import { codeOf } from './documents.ts'
import type { PipelineOptions, ReadResult, RenderResult } from './options.ts'
import { createSetup, type Setup } from './setup.ts'
import { withText } from './with-text.ts'

/** A registered symbol, since the command line may hold another copy of this module than the registry does. */
export const PIPELINE = Symbol.for('markdown-with-components.pipeline')

/** For a subpath or a command, which needs more of a renderer than its users do. */
export function pipelineOf(markdown: unknown, caller: string): Pipeline {
  const pipeline = Object(markdown)[PIPELINE]
  if (!pipeline)
    throw new TypeError(`${caller}: markdown must be what createMarkdown(…) returns, not ${quote(markdown)}.`)
  return pipeline
}

const isError = ({ severity }: Problem): boolean => severity === 'error'

/** Runs the stages for one config. */
export class Pipeline {
  readonly config: MarkdownConfig<unknown, unknown>
  readonly setup: Setup

  constructor(config: MarkdownConfig<unknown, unknown>) {
    this.config = config
    this.setup = createSetup(resolveSettings(config))
  }

  /** It never throws for a mistake. */
  async read(source: Source, options: PipelineOptions): Promise<ReadResult<unknown>> {
    const analysis = new Analysis(this.setup, options)
    const data = await halting(analysis.report, () => analysis.open(checked(source), true))
    const { frontmatter, diagnostics } = analysis
    const unheard = new Report()
    const summary = await halting(unheard, async () => {
      if (!data) return undefined
      const { lines, start } = await analysis.expand(data, unheard)
      return {
        excerpt: excerptOf(lines.text, start, this.setup.syntax, data),
        words: countWords(lines.text.slice(start)),
      }
    })
    return { frontmatter, excerpt: '', words: 0, ...summary, diagnostics }
  }

  /** `anchors` is missing where the document could not be parsed. */
  async check(
    source: Source,
    options: PipelineOptions,
  ): Promise<{ diagnostics: Diagnostic[]; anchors: string[] | undefined }> {
    const analysis = new Analysis(this.setup, options)
    const page = await analysis.run(checked(source), true)
    return { diagnostics: analysis.diagnostics, anchors: page?.document.anchors }
  }

  async render(source: Source, options: PipelineOptions): Promise<RenderResult<unknown>> {
    const settings = options.preview ? { ...this.setup.settings, onError: 'inline' as const } : this.setup.settings
    const analysis = new Analysis(this.setup, options)
    const page = await analysis.run(checked(source), false)
    const { report, locate } = analysis
    const throwOnErrors = (): void => {
      const errors = settings.onError === 'inline' ? [] : [...report.problems, ...analysis.unseen].filter(isError)
      const failed = errors.find(({ cause }) => cause !== undefined)
      if (errors.length) throw new MarkdownError(analysis.diagnostics, failed && { cause: failed.cause })
    }
    throwOnErrors()
    const { document, bindings = [], resolved = [] } = page ?? {}
    const code = document && (await codeOf(document, this.setup))
    for (const problem of code?.problems ?? []) report.add(problem)
    throwOnErrors()

    const parts = {
      uses: document?.uses ?? [],
      bindings,
      code: code?.nodes ?? [],
      resolved,
      isStatic: !!options.isStatic,
      locate,
      guard: options.preview ?? (document?.uses.length ? guard : undefined),
    }
    const body = document && assemble(document.skeleton, parts, settings)
    const errors = report.problems.filter(isError)
    const marked = new Set(errors.length ? bindings.flatMap(({ problems }) => problems) : [])
    const unmarked = errors.filter((problem) => !marked.has(problem))
    const result = {
      content: unmarked.length
        ? createElement(Fragment, null, errorBox('block', locate(unmarked), []), body)
        : createElement(Fragment, null, body),
      frontmatter: analysis.frontmatter,
      headings: document?.headings.map((heading) => ({ ...heading })) ?? [],
      meta: copyOf(document?.meta ?? {}),
      diagnostics: analysis.diagnostics,
    }
    return withText(result, () => (document ? plainTextOf(document.skeleton, document.uses, document.code) : ''))
  }
}

function checked(source: unknown): Source {
  if (isSource(source)) return source
  throw new TypeError(
    `The source must be a string or a Uint8Array, not ${source instanceof Promise ? 'a promise' : quote(source)}.`,
  )
}
