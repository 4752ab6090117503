import { Lines } from '../shared/diagnostics/lines.ts'
import type { Report } from '../shared/diagnostics/report.ts'
import { DEFAULT_LIMITS } from '../shared/safety/limits.ts'
import { decode } from '../stages/1-decode/decode.ts'
import type { FrontmatterBlock } from '../stages/1-decode/frontmatter/block.ts'
import * as parsers from '../stages/1-decode/frontmatter/parsers.ts'
import { readFrontmatter } from '../stages/1-decode/frontmatter/read.ts'

/** Stage 1 with no config. `frontmatter` is missing if a limit stopped it, which the report then says. */
export async function decodeFile(
  bytes: Uint8Array,
  report: Report,
): Promise<{ lines: Lines; frontmatter: FrontmatterBlock | undefined }> {
  const text = (await report.attempt(() => decode(bytes, DEFAULT_LIMITS, report))) ?? ''
  const frontmatter = await report.attempt(() => readFrontmatter(text, { limits: DEFAULT_LIMITS, parsers }, report))
  return { lines: new Lines(text), frontmatter }
}
