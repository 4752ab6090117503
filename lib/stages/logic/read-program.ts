import type { Cache } from '../../shared/cache/cache.ts'
import type { SourceFile } from '../../shared/diagnostics/diagnostic.ts'
import type { Syntax } from '../2-parse/read-flat.ts'
import { layOut } from './lay-out.ts'
import { type PairedDirectives, type Program, pairDirectives } from './program.ts'

const BYTES_PER_DIRECTIVE = 600
const BYTES_PER_RANGE = 60

/** Finds and pairs the directives of a file. The result is cached by the file's text. */
export function readProgram(
  sourceFile: SourceFile,
  bodyStart: number,
  { syntax, cache }: { syntax: Syntax; cache: Cache | undefined },
): Program {
  const { lines } = sourceFile
  const key = lines.text.includes('@', bodyStart) ? `program ${lines.text}` : undefined
  let paired = key ? cache?.get<PairedDirectives>(key) : undefined
  if (!paired) {
    const laidOut = layOut(lines, bodyStart, syntax)
    paired = pairDirectives(lines, bodyStart, laidOut, syntax.limits.maxDepth)
    const bytes = laidOut.directives.length * BYTES_PER_DIRECTIVE + laidOut.layout.length * BYTES_PER_RANGE
    if (key) cache?.set(key, paired, key.length * 2 + bytes)
  }
  const problems = paired.problems.map((problem) => ({ ...problem, sourceFile }))
  return { sourceFile, bodyStart, steps: paired.steps, problems }
}

/** Whether running the program would give anything but its own text. */
export function hasDirectives({ steps, problems }: Program): boolean {
  return problems.length > 0 || steps.some(({ type }) => type !== 'text')
}
