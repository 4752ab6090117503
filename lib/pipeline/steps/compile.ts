import type { EchoResult } from '../../shared/data/values.ts'
import { Expansion } from '../../shared/safety/expansion.ts'
import { parse } from '../../stages/2-parse/parse.ts'
import { setCodeAside } from '../../stages/3-set-code-aside/set-code-aside.ts'
import { convert } from '../../stages/4-convert/convert.ts'
import { PluginRun } from '../../stages/plugins/plugins.ts'
import { readAlerts } from '../../stages/transform/alerts.ts'
import { fillCodeFiles } from '../../stages/transform/code-files.ts'
import { fillEchoes } from '../../stages/transform/echoes.ts'
import { applyHeadingIds, unreadHeadingIds } from '../../stages/transform/heading-ids.ts'
import { applyHtmlMode } from '../../stages/transform/html-mode.ts'
import { keepLabelsLocal } from '../../stages/transform/labels.ts'
import { checkCommentsAcrossFiles, checkHtmlComments } from '../../stages/validate/comments.ts'
import { findForeignSyntax } from '../../stages/validate/foreign/find.ts'
import { notReadByPlugins } from '../../stages/validate/foreign/not-read.ts'
import { checkUses } from '../../stages/validate/uses.ts'
import type { Compiled } from '../compiled.ts'
import type { Context } from '../context.ts'
import { throughCache } from '../document-cache.ts'
import { codeReaderFor } from './code-files.ts'
import { type Expanded, hasScopedLabels } from './logic.ts'

/** Runs stages 2 to 4, or takes their result from the cache. Returns undefined if a limit stopped a step. */
export function compile(expanded: Expanded, context: Context): Promise<Compiled | undefined> {
  return context.report.attempt(() => throughCache(expanded, context, runStages))
}

/** `knownEchoes` is what the first echoes give, where the cache has worked that out already. */
async function runStages(expanded: Expanded, context: Context, knownEchoes: EchoResult[]): Promise<Compiled> {
  const { lines, values, sourceMap, purpose } = expanded
  const { settings, syntax, sanitizer, options, report } = context
  const { remark, rehype } = context.plugins
  const input = { lines, path: options.file, frontmatter: expanded.frontmatter, hidesBlocks: !!options.renderBlock }
  const plugins = new PluginRun(purpose === 'page' ? context.plugins : {}, input, report)

  // Stage 2
  const { tree, uses, prose, comments, scanner } = parse(expanded, syntax, report)
  checkUses(tree, uses, settings.registry, report)
  checkHtmlComments(tree, scanner, report)
  checkCommentsAcrossFiles(comments, sourceMap, report)
  const foreign = findForeignSyntax(prose, scanner)
  const ownIds = settings.headingIds ? applyHeadingIds(tree, lines.text) : new Map()
  if (!settings.headingIds) foreign.push(...unreadHeadingIds(tree, lines.text))
  const { codeFiles, warnings: emptyFences } = await fillCodeFiles(tree, lines.text, codeReaderFor(expanded, context))

  const readsHtml = settings.html !== 'escape'
  const { filledEchoes, attributeTexts } = fillEchoes(tree, { lines, values, knownEchoes, readsHtml }, report)
  if (hasScopedLabels(expanded)) keepLabelsLocal(tree, (offset) => sourceMap.scopeAt(offset))
  const hasAlerts = readAlerts(tree, lines.text, settings)
  const policyOf = applyHtmlMode(tree, settings.html, sanitizer, report)
  const transformed = await plugins.remark(tree, uses)
  // A remark plugin may be the very tool whose syntax was found.
  if (!remark) report.addAll(foreign)
  else if (purpose === 'page') report.addAll(notReadByPlugins(foreign, transformed, lines.text))

  report.addAll(emptyFences())

  // Stage 3
  const { remainder, code } = setCodeAside(transformed)

  // Stage 4
  const converted = await convert(remainder, {
    ...settings,
    lines,
    uses,
    code,
    attributeTexts,
    policyOf,
    sanitizer,
    plugins,
    ownIds,
    takenIds: expanded.surroundings?.takenIds ?? [],
    mayEmitComponents: hasAlerts || !!remark || !!rehype,
    resolvesAddresses: !!options.resolve,
    expansion: new Expansion(settings.limits.maxExpansion),
    report,
  })
  return { ...converted, uses, code, filledEchoes, codeFiles, meta: plugins.meta }
}

/** What stands in for a document that a limit stopped. */
export function emptyDocument(): Compiled {
  const converted = { skeleton: undefined, headings: [], withAddresses: [], anchors: [] }
  return { ...converted, uses: [], code: [], filledEchoes: [], codeFiles: [], meta: {} }
}
