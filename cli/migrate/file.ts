import type { Root } from 'mdast'
import {
  type Diagnostic,
  decodeBytes,
  decodeFile,
  type FrontmatterBlock,
  isError,
  Lines,
  Report,
  toDiagnostics,
} from '../../lib/tooling/index.ts'
import { convert } from './convert.ts'
import { FileConversion } from './file-conversion.ts'
import { noteImports, readModules, removeModules } from './modules.ts'
import { readMdx } from './read-mdx.ts'
import type { Usage } from './usage.ts'
import { verify } from './verify.ts'

export interface Converted {
  /** Missing where the file could not be read. */
  text: string | undefined
  /** The file's diagnostics. Call it once all files are converted: whether a component is inline depends on them all. */
  diagnose(): Promise<Diagnostic[]>
}

/** Docusaurus's `{#id}` is no expression that MDX could parse, so MDX is shown Nextra's `[#id]`, which is as long. */
const BRACED_ID = /(?<=^ {0,3}#{1,6} .*[^\\])\{(#[\w:.-]+)\}(?=[ \t]*$)/gm

/** Converts one MDX file, and adds what it needs of a config to `usage`. */
export async function convertFile(
  file: string,
  bytes: Uint8Array,
  usage: Usage,
  partialFor: FileConversion['partialFor'],
): Promise<Converted> {
  const report = new Report()
  const { lines, frontmatter } = await decodeFile(bytes, report)
  const mdx = frontmatter && (await report.attempt(() => readMdx(new Lines(forMdx(lines.text)), frontmatter.end)))
  if (!mdx) return { text: undefined, diagnose: async () => toDiagnostics(report.problems, { file, lines }) }

  const { tree, hasMath } = mdx
  const conversion = new FileConversion(file, lines.text, usage, partialFor, 'html')
  if (hasMath) usage.needs.add('math')
  noteImports(tree, conversion)
  const output = convertTree(tree, frontmatter, conversion)

  async function diagnose(): Promise<Diagnostic[]> {
    const hasErrors = report.problems.some(isError) || conversion.report.problems.some(isError)
    if (!hasErrors) await verify(conversion, output, hasMath)
    return toDiagnostics([...report.problems, ...conversion.report.problems], { file, lines })
  }
  return { text: savedLike(bytes, output), diagnose }
}

/** The text as MDX is shown it. It is as long as the source. */
export function forMdx(text: string): string {
  return text.replace(BRACED_ID, '[$1]')
}

/** The converted text, once the imports are noted. */
export function convertTree(tree: Root, head: FrontmatterBlock, conversion: FileConversion): string {
  const done = readModules(tree, head, conversion)
  convert(tree, conversion)
  removeModules(tree, done, conversion)
  return conversion.edits.apply()
}

/** The text with the byte-order mark and the line endings of the original. */
export function savedLike(original: Uint8Array, text: string): string {
  const byteOrderMark = original[0] === 0xef && original[1] === 0xbb ? '\ufeff' : ''
  const hasCrlf = decodeBytes(original).text.includes('\r\n')
  return byteOrderMark + (hasCrlf ? text.replaceAll('\n', '\r\n') : text)
}
