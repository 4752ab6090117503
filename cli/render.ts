import { buffer, text } from 'node:stream/consumers'
import type { ReactNode } from 'react'
import { prerenderToNodeStream } from 'react-dom/static'
import type { Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { readSource } from './find-files.ts'
import type { LoadedConfig } from './load-config.ts'
import { printDiagnostics } from './terminal.ts'

export async function render(file: string, { markdown }: LoadedConfig, data: object | undefined): Promise<number> {
  const source = file === '-' ? await buffer(process.stdin) : await readSource(file)
  let diagnostics: Diagnostic[]
  try {
    const result = await markdown.render(source, { file: file === '-' ? undefined : file, data })
    console.log(await toHtml(result.content))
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

async function toHtml(content: ReactNode): Promise<string> {
  const failures: unknown[] = []
  const { prelude } = await prerenderToNodeStream(content, {
    onError: (error) => void failures.push(error),
    progressiveChunkSize: Infinity,
  })
  if (failures.length) throw failures[0]
  // React puts a hint before the content for each image. Those belong in a page's head.
  return (await text(prelude)).replace(/^(?:<link rel="preload"[^>]*>)+/, '')
}
