import type { Diagnostic } from '../../lib/shared/diagnostics/diagnostic.ts'
import { toDiagnostics } from '../../lib/shared/diagnostics/format.ts'
import { Lines } from '../../lib/shared/diagnostics/lines.ts'
import { Halt, Report } from '../../lib/shared/diagnostics/report.ts'
import { DEFAULT_LIMITS } from '../../lib/shared/safety/limits.ts'
import { decode } from '../../lib/stages/1-decode/decode.ts'
import { decodeBytes } from '../../lib/stages/1-decode/encoding.ts'
import { readFrontmatter } from '../../lib/stages/1-decode/frontmatter/read.ts'
import { convert } from './convert.ts'
import { Job } from './job.ts'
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

export function convertFile(file: string, bytes: Uint8Array, usage: Usage, partialFor: Job['partialFor']): Converted {
  const report = new Report()
  let lines = new Lines('')
  try {
    lines = new Lines(decode(bytes, DEFAULT_LIMITS, report))
    const head = readFrontmatter(lines.text, DEFAULT_LIMITS, report)
    const { tree, hasMath } = readMdx(new Lines(lines.text.replace(BRACED_ID, '[$1]')), head.end)
    const job = new Job(file, lines.text, usage, partialFor)
    if (hasMath) usage.needs.add('math')
    const done = readModules(tree, head, job)
    convert(tree, job)
    removeModules(tree, done, job)
    const output = job.edits.apply()
    const diagnose = async (): Promise<Diagnostic[]> => {
      const problems = [...report.problems, ...job.report.problems]
      if (problems.every(({ severity }) => severity !== 'error')) await verify(job, output, hasMath)
      return toDiagnostics([...report.problems, ...job.report.problems], { file, lines })
    }
    const mark = bytes[0] === 0xef && bytes[1] === 0xbb ? '\ufeff' : ''
    return {
      text: mark + (decodeBytes(bytes).text.includes('\r\n') ? output.replaceAll('\n', '\r\n') : output),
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
