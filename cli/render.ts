import { buffer } from 'node:stream/consumers'
import { type Diagnostic, isError, type Pipeline, Project } from '../lib/tooling/index.ts'
import { readSource } from './find-files.ts'
import { printDiagnostics } from './terminal.ts'

/** `mdwc render`: prints one file as HTML, and gives the exit status. */
export async function render(file: string, pipeline: Pipeline, data: object | undefined): Promise<number> {
  const isStdin = file === '-'
  const source = isStdin ? await buffer(process.stdin) : await readSource(file)
  let diagnostics: Diagnostic[]
  try {
    const result = await new Project(pipeline, data).toHtml(isStdin ? undefined : file, source)
    console.log(result.html)
    diagnostics = result.diagnostics
  } catch (error) {
    // Not instanceof: the registry may hold another copy of the library.
    const thrown = error as Error & { diagnostics?: Diagnostic[] }
    if (!thrown?.diagnostics) {
      console.error(`mdwc: A component failed while ${file} was rendered.`, error)
      return 1
    }
    diagnostics = thrown.diagnostics
  }
  printDiagnostics(process.stderr, diagnostics)
  return diagnostics.some(isError) ? 1 : 0
}
