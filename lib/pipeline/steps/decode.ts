import type { SchemaOptions } from 'yaml'
import { copyOf } from '../../shared/cache/copy.ts'
import { isSource } from '../../shared/config/settings.ts'
import type { SourceFile } from '../../shared/diagnostics/diagnostic.ts'
import { Lines } from '../../shared/diagnostics/lines.ts'
import { quote } from '../../shared/diagnostics/phrasing.ts'
import { Report } from '../../shared/diagnostics/report.ts'
import { decode, type Source } from '../../stages/1-decode/decode.ts'
import { type FrontmatterBlock, NO_FRONTMATTER } from '../../stages/1-decode/frontmatter/block.ts'
import { checkFrontmatter } from '../../stages/1-decode/frontmatter/check.ts'
import { warnOfMisplacedFrontmatter } from '../../stages/1-decode/frontmatter/misplaced.ts'
import { type Parsers, parsersFor, readFrontmatter } from '../../stages/1-decode/frontmatter/read.ts'
import type { Context } from '../context.ts'

/** A source as text, with its front matter. */
export interface Document {
  sourceFile: SourceFile
  /** The schema's output, or the values as written. */
  frontmatter: unknown
  /** The front matter before its schema, which may drop keys. It may be in the cache, so it must not be changed. */
  written?: Record<string, unknown>
  /** Where the front matter ends. */
  bodyStart: number
}

/** YAML would make 3.1 of 3.10. */
const NUMBERS_AS_TYPED: SchemaOptions = {
  customTags: (types) => types.filter((type) => typeof type === 'string' || !/:(?:int|float)$/.test(type.tag)),
}

/** Stage 1: decodes the source, and reads and checks its front matter. */
export async function decodeDocument(source: Source, context: Context): Promise<Document> {
  return toDocument(await decodeText(source, context), context)
}

/** The source as text. It is empty if a limit refused the source. */
export async function decodeText(source: Source, { settings, report }: Context): Promise<string> {
  checkIsSource(source)
  return (await report.attempt(() => decode(source, settings.limits, report))) ?? ''
}

/** Reads and checks the front matter of a decoded text. */
export async function toDocument(text: string, context: Context): Promise<Document> {
  const { settings, options, report } = context
  const sourceFile = { file: options.file, lines: new Lines(text) }
  const parsers = settings.frontmatter ? await parsersFor(text) : undefined
  const block = await report.attempt(() => (parsers ? cachedFrontmatter(text, parsers, context) : NO_FRONTMATTER))
  if (!block) return { sourceFile, frontmatter: {}, bodyStart: 0 }
  if (settings.frontmatter && !parsers) warnOfMisplacedFrontmatter(text, report)

  const values = block.values && prepared(block.values, text, parsers, context)
  const schema = options.isPartial ? false : settings.frontmatter
  const frontmatter = await checkFrontmatter({ ...block, values }, schema, report)
  return { sourceFile, frontmatter, written: values, bodyStart: block.end }
}

function checkIsSource(source: unknown): void {
  if (isSource(source)) return
  const given = source instanceof Promise ? 'a promise' : quote(source)
  throw new TypeError(`The source must be a string or a Uint8Array, not ${given}.`)
}

/** Reads the front matter. The usual kind, between two lines of `---`, is cached by its text. */
function cachedFrontmatter(text: string, parsers: Parsers, { settings, cache, report }: Context): FrontmatterBlock {
  const { limits } = settings
  const closingFence = text.startsWith('---\n') ? text.indexOf('\n---\n') : -1
  if (!cache || closingFence === -1) return readFrontmatter(text, { limits, parsers }, report)
  const end = closingFence + '\n---'.length
  const key = `frontmatter ${text.slice(0, end)}`
  const cached = cache.get<FrontmatterBlock>(key)
  if (cached) return cached
  const problemsBefore = report.problems.length
  const block = readFrontmatter(text, { limits, parsers }, report)
  // A slice would keep the whole text alive, so that is what it weighs.
  if (block.end === end && report.problems.length === problemsBefore) cache.set(key, block, text.length * 2 + end * 40)
  return block
}

/** The values after a collection's `prepare`. */
function prepared(
  values: Record<string, unknown>,
  text: string,
  parsers: Parsers | undefined,
  { settings, options }: Context,
): Record<string, unknown> {
  const spelled = (): Record<string, unknown> =>
    readFrontmatter(text, { limits: settings.limits, parsers, types: NUMBERS_AS_TYPED }, new Report()).values ?? {}
  return options.prepare ? options.prepare(copyOf(values), spelled) : values
}
