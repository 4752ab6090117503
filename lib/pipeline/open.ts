import type { SchemaOptions } from 'yaml'
import { copyOf } from '../shared/cache/copy.ts'
import type { SourceFile } from '../shared/diagnostics/diagnostic.ts'
import { Lines } from '../shared/diagnostics/lines.ts'
import { Report } from '../shared/diagnostics/report.ts'
import { decode, type Source } from '../stages/1-decode/decode.ts'
import { type FrontmatterBlock, NO_FRONTMATTER } from '../stages/1-decode/frontmatter/block.ts'
import { checkFrontmatter } from '../stages/1-decode/frontmatter/check.ts'
import { readFrontmatter } from '../stages/1-decode/frontmatter/read.ts'
import type { PipelineOptions } from './options.ts'
import type { Setup } from './setup.ts'

/** YAML would make 3.1 of 3.10. */
const NUMBERS_AS_TYPED: SchemaOptions = {
  customTags: (types) => types.filter((type) => typeof type === 'string' || !/:(?:int|float)$/.test(type.tag)),
}

/** Stage 1. It gives `origin` its text, also where it then has to stop. `start` is where the front matter ends. */
export async function open(
  source: Source,
  origin: SourceFile,
  { prepare, isPartial }: PipelineOptions,
  setup: Setup,
  report: Report,
): Promise<{ frontmatter: unknown; start: number }> {
  const { limits, frontmatter: schema } = setup.settings
  origin.lines = new Lines(decode(source, limits, report))
  const { text } = origin.lines
  const head = schema ? headOf(text, setup, report) : NO_FRONTMATTER
  const spelled = (): Record<string, unknown> =>
    readFrontmatter(text, limits, new Report(), NUMBERS_AS_TYPED).values ?? {}
  const values = head.values && prepare ? prepare(copyOf(head.values), spelled) : head.values
  return { frontmatter: await checkFrontmatter({ ...head, values }, !isPartial && schema, report), start: head.end }
}

function headOf(text: string, { settings, cache }: Setup, report: Report): FrontmatterBlock {
  const end = cache && text.startsWith('---\n') ? text.indexOf('\n---\n') + '\n---'.length : 0
  const key = `head ${text.slice(0, end)}`
  const known = end ? cache?.get<FrontmatterBlock>(key) : undefined
  if (known) return known
  const found = report.problems.length
  const head = readFrontmatter(text, settings.limits, report)
  // A slice would keep the whole text alive, so that is what it weighs.
  if (end && head.end === end && report.problems.length === found) cache?.set(key, head, text.length * 2 + end * 40)
  return head
}
