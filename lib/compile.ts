import { fillEchoes, type Reading } from './2-parse/fill-echoes.ts'
import { parse } from './2-parse/parse.ts'
import { screen } from './2-parse/screen.ts'
import { setCodeAside } from './3-set-code-aside/set-code-aside.ts'
import { type Converted, convert } from './4-convert/convert.ts'
import type { Settings } from './config/settings.ts'
import type { Scope } from './data/path.ts'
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
  scope: Scope
}

/** Stages 2 to 4, but for the props. */
export async function compile(
  { lines, file, start, scope }: Input,
  toolkit: Toolkit,
  report: Report,
): Promise<Compiled> {
  const { settings, sanitizer } = toolkit
  const expansion = new Expansion(settings.limits.maxExpansion)
  const plugins = new PluginRun(toolkit.plugins, lines, file, report)

  const { tree, uses } = parse(lines, start, { ...settings, ...toolkit.plugins.syntax }, report)
  const readings = lines.text.includes('$') ? fillEchoes(tree, scope, expansion, report) : []
  const policyOf = screen(tree, settings.html, sanitizer, report)
  const { remainder, code } = setCodeAside(await plugins.remark(tree))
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
