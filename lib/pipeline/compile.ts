import type { Data, EchoResult } from '../shared/data/evaluator.ts'
import type { Lines } from '../shared/diagnostics/lines.ts'
import type { Report } from '../shared/diagnostics/report.ts'
import { Expansion } from '../shared/safety/expansion.ts'
import type { CodeNode } from '../shared/tree/code.ts'
import type { Use } from '../shared/tree/nodes.ts'
import { parse } from '../stages/2-parse/parse.ts'
import { setCodeAside } from '../stages/3-set-code-aside/set-code-aside.ts'
import { type Converted, convert } from '../stages/4-convert/convert.ts'
import { PluginRun } from '../stages/plugins/plugins.ts'
import { readAlerts } from '../stages/transform/alerts.ts'
import { type FilledEcho, fillEchoes } from '../stages/transform/echoes.ts'
import { applyHtmlMode } from '../stages/transform/html-mode.ts'
import { notReadByPlugins } from '../stages/validate/foreign/find.ts'
import type { Setup } from './setup.ts'

/** All of a document that is the same in every render, given the same echoes. */
export interface Compiled extends Converted {
  uses: Use[]
  code: CodeNode[]
  filledEchoes: FilledEcho[]
  meta: Record<string, unknown>
}

export interface Input {
  lines: Lines
  file: string | undefined
  /** Where the front matter ends. */
  start: number
  data: Data
  resolvesAddresses: boolean
  /** Whether it holds branches that no reader gets. Plugins are not shown those. */
  isDry: boolean
}

/** Stages 2 to 4, but for the props. `known` is what the first echoes give, where that was worked out already. */
export async function compile(input: Input, known: EchoResult[], setup: Setup, report: Report): Promise<Compiled> {
  const { lines, file, start, data, resolvesAddresses, isDry } = input
  const { settings, syntax, sanitizer } = setup
  const { remark, rehype } = setup.plugins
  const plugins = new PluginRun(isDry ? {} : setup.plugins, lines, file, report)
  const alert = settings.alerts && lines.text.includes('[!') && settings.registry.get(settings.alerts)

  const { tree, uses, foreign } = parse(lines, start, syntax, report)
  const { filledEchoes, attributeTexts } = fillEchoes(
    tree,
    { lines, data, known, readsHtml: settings.html !== 'escape' },
    report,
  )
  if (alert) readAlerts(tree, lines.text, settings.alerts as string, alert)
  const policyOf = applyHtmlMode(tree, settings.html, sanitizer, report)
  const changed = await plugins.remark(tree, uses)
  for (const problem of !remark ? foreign : isDry ? [] : notReadByPlugins(foreign, changed, lines.text))
    report.add(problem)
  const { remainder, code } = setCodeAside(changed)
  const converted = await convert(remainder, {
    ...settings,
    lines,
    uses,
    code,
    attributeTexts,
    policyOf,
    sanitizer,
    plugins,
    mayEmitComponents: !!(alert || remark || rehype),
    resolvesAddresses,
    expansion: new Expansion(settings.limits.maxExpansion),
    report,
  })
  return { ...converted, uses, code, filledEchoes, meta: plugins.meta }
}
