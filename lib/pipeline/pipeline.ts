// Render, check and read, each as its list of steps. A step that meets a limit says so in the context's report, and
// the steps after it then do nothing.

import type { Diagnostic } from '../shared/diagnostics/diagnostic.ts'
import { toDiagnostics } from '../shared/diagnostics/locate.ts'
import { Report } from '../shared/diagnostics/report.ts'
import type { Source } from '../stages/1-decode/decode.ts'
import type { Context } from './context.ts'
import type { ReadResult, RenderResult } from './options.ts'
import { toRenderResult } from './render-result.ts'
import { bind } from './steps/bind.ts'
import { compile } from './steps/compile.ts'
import { type Document, decodeDocument } from './steps/decode.ts'
import { checkHiddenBranches } from './steps/hidden-branches.ts'
import { highlightCode } from './steps/highlight.ts'
import { locate, runLogic } from './steps/logic.ts'
import { putCodeBack } from './steps/put-code-back.ts'
import { type Summary, summarize } from './steps/summarize.ts'
import { throwOnErrors } from './steps/throw-on-errors.ts'

export async function render(source: Source, context: Context): Promise<RenderResult<unknown>> {
  const document = await decodeDocument(source, context) // Stage 1
  const expanded = await runLogic(document, context)
  const compiled = await compile(expanded, context) // Stages 2, 3 and 4, or the cache
  const bound = await bind(compiled, expanded, context)
  const hiddenProblems = await checkHiddenBranches(document, expanded, context)
  throwOnErrors(expanded, hiddenProblems, context)
  const code = await highlightCode(bound.compiled, context)
  throwOnErrors(expanded, hiddenProblems, context)
  const content = putCodeBack(bound, code, expanded, context) // Stage 5
  const diagnostics = locate([...context.report.problems, ...hiddenProblems], expanded)
  return toRenderResult({ content, frontmatter: document.frontmatter, diagnostics }, [bound.compiled])
}

export interface CheckResult {
  diagnostics: Diagnostic[]
  /** The ids that a link can lead to. Missing where a limit stopped the check. */
  anchors: string[] | undefined
}

export async function check(source: Source, context: Context): Promise<CheckResult> {
  const document = await decodeDocument(source, context)
  const expanded = await runLogic(document, context)
  const compiled = await compile(expanded, context)
  await bind(compiled, expanded, context)
  const hiddenProblems = await checkHiddenBranches(document, expanded, context)
  const diagnostics = locate([...context.report.problems, ...hiddenProblems], expanded)
  return { diagnostics, anchors: context.report.isHalted ? undefined : compiled?.anchors }
}

/** What a list needs, and what a collection needs beside it for titles and order. */
export interface FullReadResult extends ReadResult<unknown>, Summary, Pick<Document, 'written'> {}

/** Reads what a list needs. It never throws for a mistake, and reports those of stage 1 alone. */
export async function read(source: Source, context: Context): Promise<FullReadResult> {
  const document = await decodeDocument(source, context)
  const diagnostics = toDiagnostics(context.report.problems, document.sourceFile)
  if (context.report.isHalted) return { frontmatter: document.frontmatter, excerpt: '', words: 0, diagnostics }
  const unreported = { ...context, report: new Report() }
  const expanded = await runLogic(document, unreported)
  const summary = await summarize(expanded, unreported)
  return { frontmatter: document.frontmatter, written: document.written, ...summary, diagnostics }
}
