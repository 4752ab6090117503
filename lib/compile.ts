import { fillEchoes, type Reading } from './2-parse/fill-echoes.ts'
import { stillShown } from './2-parse/foreign/find.ts'
import { parse } from './2-parse/parse.ts'
import { screen } from './2-parse/screen.ts'
import { setCodeAside } from './3-set-code-aside/set-code-aside.ts'
import { type Converted, convert } from './4-convert/convert.ts'
import type { Settings } from './config/settings.ts'
import type { Data } from './data/data.ts'
import type { Lines } from './diagnostics/lines.ts'
import type { Report } from './diagnostics/report.ts'
import { PluginRun, type Plugins } from './plugins/plugins.ts'
import { Expansion } from './safety/expansion.ts'
import type { Sanitizer } from './safety/sanitizer.ts'
import type { CodeNode } from './tree/code.ts'
import type { Use } from './tree/nodes.ts'

export interface Toolkit {
  settings: Settings
  plugins: Plugins
  sanitizer: Sanitizer
}

/** All of a document that is the same in every render, given the same echoes. */
export interface Compiled extends Converted {
  uses: Use[]
  code: CodeNode[]
  readings: Reading[]
}

export interface Input {
  lines: Lines
  file: string | undefined
  /** Where the front matter ends. */
  start: number
  data: Data
}

/** Stages 2 to 4, but for the props. */
export async function compile(
  { lines, file, start, data }: Input,
  toolkit: Toolkit,
  report: Report,
): Promise<Compiled> {
  const { settings, sanitizer } = toolkit
  const expansion = new Expansion(settings.limits.maxExpansion)
  const plugins = new PluginRun(toolkit.plugins, lines, file, report)

  const syntax = { ...settings, ...toolkit.plugins.syntax, hasLogic: data.hasLogic }
  const { tree, uses, foreign } = parse(lines, start, syntax, report)
  const readings = lines.text.includes('{{') ? fillEchoes(tree, data, report) : []
  const policyOf = screen(tree, settings.html, sanitizer, report)
  const changed = await plugins.remark(tree, uses)
  for (const problem of toolkit.plugins.remark ? stillShown(foreign, changed, lines.text) : foreign) report.add(problem)
  const { remainder, code } = setCodeAside(changed)
  const converted = await convert(remainder, {
    ...settings,
    lines,
    uses,
    code,
    policyOf,
    sanitizer,
    plugins,
    expansion,
    report,
  })
  return { ...converted, uses, code, readings }
}
