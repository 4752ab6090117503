import type { Data, Echoed } from '../shared/data/evaluator.ts'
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
import { fillEchoes, type Reading } from '../stages/transform/echoes.ts'
import { screen } from '../stages/transform/html-mode.ts'
import { stillShown } from '../stages/validate/foreign/find.ts'
import type { Toolkit } from './setup.ts'

/** All of a document that is the same in every render, given the same echoes. */
export interface Compiled extends Converted {
  uses: Use[]
  code: CodeNode[]
  readings: Reading[]
  meta: Record<string, unknown>
}

export interface Input {
  lines: Lines
  file: string | undefined
  /** Where the front matter ends. */
  start: number
  data: Data
  marksAddresses: boolean
  /** Whether it holds branches that no reader gets. Plugins are not shown those. */
  isDry: boolean
}

/** Stages 2 to 4, but for the props. `known` is what the first echoes give, where that was worked out already. */
export async function compile(input: Input, known: Echoed[], toolkit: Toolkit, report: Report): Promise<Compiled> {
  const { lines, file, start, data, marksAddresses, isDry } = input
  const { settings, syntax, sanitizer } = toolkit
  const { remark, rehype } = toolkit.plugins
  const plugins = new PluginRun(isDry ? {} : toolkit.plugins, lines, file, report)
  const alert = settings.alerts && lines.text.includes('[!') && settings.registry.get(settings.alerts)

  const { tree, uses, foreign } = parse(lines, start, syntax, report)
  const { readings, fills } = fillEchoes(tree, { lines, data, known, readsHtml: settings.html !== 'escape' }, report)
  if (alert) readAlerts(tree, lines.text, settings.alerts as string, alert)
  const policyOf = screen(tree, settings.html, sanitizer, report)
  const changed = await plugins.remark(tree, uses)
  for (const problem of !remark ? foreign : isDry ? [] : stillShown(foreign, changed, lines.text)) report.add(problem)
  const { remainder, code } = setCodeAside(changed)
  const converted = await convert(remainder, {
    ...settings,
    lines,
    uses,
    code,
    fills,
    policyOf,
    sanitizer,
    plugins,
    mayEmit: !!(alert || remark || rehype),
    marksAddresses,
    expansion: new Expansion(settings.limits.maxExpansion),
    report,
  })
  return { ...converted, uses, code, readings, meta: plugins.meta }
}
