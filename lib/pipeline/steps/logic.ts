import { Evaluator } from '../../shared/data/evaluator.ts'
import { withoutCalls } from '../../shared/data/expression/evaluate.ts'
import type { Scope } from '../../shared/data/path.ts'
import { documentScope, unknownScope } from '../../shared/data/scope.ts'
import { Values } from '../../shared/data/values.ts'
import type { Diagnostic, Problem } from '../../shared/diagnostics/diagnostic.ts'
import { Lines } from '../../shared/diagnostics/lines.ts'
import { toDiagnostics } from '../../shared/diagnostics/locate.ts'
import type { ParserInput } from '../../stages/2-parse/parse.ts'
import { loadLogic } from '../../stages/logic/load.ts'
import type { Program } from '../../stages/logic/program.ts'
import { identityMap, type SourceMap } from '../../stages/logic/source-map.ts'
import type { Context } from '../context.ts'
import type { Document } from './decode.ts'

/** The text to parse: what a document's directives leave, or the document itself if it has none. */
export interface Expanded extends Document, Pick<ParserInput, 'isUnfinished' | 'spans'> {
  lines: Lines
  sourceMap: SourceMap
  values: Values
  /** The document's directives, if they hid a branch that is still to be checked. */
  programToCheck?: Program
  /** What the text is for. Those for a check hold branches that the reader does not get, so no plugin sees them. */
  purpose: 'page' | 'branch check' | 'address check'
  /** For a part of a streamed text: all that its result depends on, of what stands before it. */
  surroundings?: { takenIds: readonly string[]; head: string }
}

/** Checks the data, and runs the document's directives if `logic` is on. */
export async function runLogic(document: Document, context: Context): Promise<Expanded> {
  const { sourceFile, bodyStart } = document
  const { settings, options, partials, report } = context
  const scope = (await report.attempt(() => scopeFor(document, context))) ?? unknownScope(undefined)
  const evaluator = options.isPartial ? evaluatorWithoutCalls(context) : evaluatorFor(context)
  const asItIs = toExpanded(document, sourceFile.lines, identityMap(sourceFile, scope), evaluator)
  if (!settings.logic) return asItIs
  const { readProgram, hasDirectives, expand } = await loadLogic()
  const program = await report.attempt(() => readProgram(sourceFile, bodyStart, context))
  if (!program || !hasDirectives(program)) return asItIs

  // The problems so far have the offsets of the file as written, and those to come will have the new text's.
  for (const problem of report.problems) problem.sourceFile = sourceFile
  const result = await expand(program, { scope, evaluator, partials, limits: settings.limits, report })
  const expanded = toExpanded(document, new Lines(result.text), result.sourceMap, evaluator)
  return { ...expanded, programToCheck: result.hasHiddenBranches ? program : undefined }
}

export function toExpanded(
  { sourceFile, bodyStart, frontmatter }: Document,
  lines: Lines,
  sourceMap: SourceMap,
  evaluator: Evaluator,
): Expanded {
  const values = new Values(evaluator, (offset) => sourceMap.scopeAt(offset))
  return { sourceFile, bodyStart, frontmatter, lines, sourceMap, values, purpose: 'page' }
}

/** Whether logic put the text together, and it may define links or footnotes. */
export function hasScopedLabels({ lines, sourceFile }: Expanded): boolean {
  return lines !== sourceFile.lines && lines.text.includes(']:')
}

/** Makes diagnostics of problems in the expanded text, each at the line and column where it was written. */
export function locate(problems: readonly Problem[], { sourceMap, sourceFile }: Expanded): Diagnostic[] {
  return toDiagnostics(sourceMap.place(problems), sourceFile)
}

function scopeFor({ frontmatter }: Document, { settings, options, report }: Context): Scope | Promise<Scope> {
  return options.isPartial ? unknownScope(undefined) : documentScope(options.data, frontmatter, settings.data, report)
}

function evaluatorFor({ settings }: Context): Evaluator {
  return new Evaluator(settings.limits, settings.logic?.functions)
}

/** An evaluator for text that no reader gets, for which none of the application's functions may be called. */
export function evaluatorWithoutCalls({ settings }: Context): Evaluator {
  return new Evaluator(settings.limits, settings.logic && withoutCalls(settings.logic.functions))
}
