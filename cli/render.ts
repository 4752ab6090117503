import { buffer } from 'node:stream/consumers'
import type { Pipeline } from '../lib/pipeline/create-pipeline.ts'
import type { Diagnostic } from '../lib/shared/diagnostics/diagnostic.ts'
import { renderHtml } from '../lib/subpaths/html/to-html.ts'
import { readSource } from './find-files.ts'
import { Project } from './project.ts'
import { printDiagnostics } from './terminal.ts'

export async function render(file: string, pipeline: Pipeline, data: object | undefined): Promise<number> {
  const source = file === '-' ? await buffer(process.stdin) : await readSource(file)
  let diagnostics: Diagnostic[]
  try {
    const result = await renderHtml(
      pipeline,
      source,
      await new Project(pipeline, data).optionsFor(file === '-' ? undefined : file),
    )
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
  return diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0
}
