import { weigh } from '../shared/cache/cache.ts'
import type { EchoResult } from '../shared/data/values.ts'
import { isError, type Problem } from '../shared/diagnostics/diagnostic.ts'
import { Report } from '../shared/diagnostics/report.ts'
import { areCodeFilesUnchanged } from '../stages/transform/code-files.ts'
import { evaluateEchoesAgain } from '../stages/transform/echoes.ts'
import type { Compiled } from './compiled.ts'
import type { Context } from './context.ts'
import { codeReaderFor } from './steps/code-files.ts'
import { type Expanded, hasScopedLabels } from './steps/logic.ts'

type Compile = (expanded: Expanded, context: Context, knownEchoes: EchoResult[]) => Promise<Compiled>

const BYTES_PER_RECORD = 800

/**
 * The cached document, if its echoes and the files of its fences still give the same, or else a newly compiled one.
 * The key is the text that logic left, so the branches that were taken are part of it.
 */
export async function throughCache(expanded: Expanded, context: Context, compile: Compile): Promise<Compiled> {
  const { cache, settings, options, report } = context
  if (!cache) return compile(expanded, context, [])
  const scopes = hasScopedLabels(expanded) ? expanded.sourceMap.describeScopes() : ''
  const variant = JSON.stringify([
    options.file,
    settings.idPrefix,
    !!expanded.isUnfinished,
    !!options.resolve,
    !!options.renderBlock,
    expanded.purpose,
    scopes,
    expanded.surroundings,
  ])
  const key = `document ${variant}${expanded.lines.text}`
  const known = cache.get<Compiled>(key)
  const echoes = known && evaluateEchoesAgain(known.filledEchoes, expanded.values)
  const readCode = codeReaderFor(expanded, context)
  if (known?.cached && echoes?.isSame && (await areCodeFilesUnchanged(known.codeFiles, readCode))) {
    report.addAll(known.cached.problems)
    return known
  }

  const own = new Report()
  const compiled = await compile(expanded, { ...context, report: own }, echoes?.results ?? []).finally(() =>
    report.addAll(own.problems),
  )
  if (own.problems.some(isError) && !areErrorsLasting(expanded, context)) return compiled
  compiled.cached = { key, bytes: weightOf(compiled, key, own.problems), problems: own.problems }
  cache.set(key, compiled, compiled.cached.bytes)
  return compiled
}

/**
 * Whether the same text would give the same errors again. A plugin's may come from outside the text, such as a file that
 * it misses. And a message may name a line, which moves when a branch above it is edited.
 */
function areErrorsLasting({ purpose, lines, sourceFile }: Expanded, { plugins }: Context): boolean {
  return purpose !== 'page' || (!plugins.remark && !plugins.rehype && lines === sourceFile.lines)
}

function weightOf(compiled: Compiled, key: string, problems: Problem[]): number {
  const { skeleton, uses, code, filledEchoes, codeFiles, headings, withAddresses } = compiled
  const attributes = uses.reduce((sum, { tag }) => sum + tag.attributes.length, 0)
  const wholeRecords = 1 + uses.length + code.length + filledEchoes.length + problems.length + withAddresses.length
  const smallRecords = attributes + headings.length
  // The key, the text, and the copy with its front matter blanked, at two bytes to a character.
  const textBytes = key.length * 6 + codeFiles.reduce((sum, { found }) => sum + (found.code?.length ?? 0) * 4, 0)
  return textBytes + weigh(skeleton) + (wholeRecords + smallRecords / 4) * BYTES_PER_RECORD
}
