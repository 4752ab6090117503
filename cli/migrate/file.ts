import type { Diagnostic } from '../../lib/shared/diagnostics/diagnostic.ts'
import { Lines } from '../../lib/shared/diagnostics/lines.ts'
import { toDiagnostics } from '../../lib/shared/diagnostics/locate.ts'
import { Halt, Report } from '../../lib/shared/diagnostics/report.ts'
import { DEFAULT_LIMITS } from '../../lib/shared/safety/limits.ts'
import { decode } from '../../lib/stages/1-decode/decode.ts'
import { decodeBytes } from '../../lib/stages/1-decode/encoding.ts'
import { readFrontmatter } from '../../lib/stages/1-decode/frontmatter/read.ts'
import { convert } from './convert.ts'
import { FileConversion } from './file-conversion.ts'
import { readModules, removeModules } from './modules.ts'
import { readMdx } from './read-mdx.ts'
import type { Usage } from './usage.ts'
import { verify } from './verify.ts'

export interface Converted {
  /** Missing where the file could not be read. */
  text: string | undefined
  /** Call it once all files are converted: whether a component is inline depends on them all. */
  diagnose(): Promise<Diagnostic[]>
}

/** Docusaurus's `{#id}` is no expression that MDX could parse, so MDX is shown Nextra's `[#id]`, which is as long. */
const BRACED_ID = /(?<=^ {0,3}#{1,6} .*[^\\])\{(#[\w:.-]+)\}(?=[ \t]*$)/gm

export function convertFile(
  file: string,
  bytes: Uint8Array,
  usage: Usage,
  partialFor: FileConversion['partialFor'],
): Converted {
  const report = new Report()
  let lines = new Lines('')
  try {
    lines = new Lines(decode(bytes, DEFAULT_LIMITS, report))
    const frontmatter = readFrontmatter(lines.text, DEFAULT_LIMITS, report)
    const { tree, hasMath } = readMdx(new Lines(lines.text.replace(BRACED_ID, '[$1]')), frontmatter.end)
    const conversion = new FileConversion(file, lines.text, usage, partialFor)
    if (hasMath) usage.needs.add('math')
    const done = readModules(tree, frontmatter, conversion)
    convert(tree, conversion)
    removeModules(tree, done, conversion)
    const output = conversion.edits.apply()
    const diagnose = async (): Promise<Diagnostic[]> => {
      const problems = [...report.problems, ...conversion.report.problems]
      if (problems.every(({ severity }) => severity !== 'error')) await verify(conversion, output, hasMath)
      return toDiagnostics([...report.problems, ...conversion.report.problems], { file, lines })
    }
    const byteOrderMark = bytes[0] === 0xef && bytes[1] === 0xbb ? '\ufeff' : ''
    return {
      text: byteOrderMark + (decodeBytes(bytes).text.includes('\r\n') ? output.replaceAll('\n', '\r\n') : output),
      diagnose,
    }
  } catch (error) {
    if (!(error instanceof Halt)) throw error
    return {
      text: undefined,
      diagnose: async () => toDiagnostics([...report.problems, error.problem], { file, lines }),
    }
  }
}
