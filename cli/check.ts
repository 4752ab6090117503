import type { Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { findFiles, readSource, skippedNotice } from './find-files.ts'
import type { LoadedConfig } from './load-config.ts'
import { count, Progress, paint, printDiagnostics } from './terminal.ts'

export interface CheckOptions {
  format: string
  data: object | undefined
  /** Whether a warning fails the check too. */
  strict: boolean
}

export async function check(
  patterns: string[],
  { markdown }: LoadedConfig,
  { format, data, strict }: CheckOptions,
): Promise<number> {
  const { files, skipped } = await findFiles(patterns)
  const progress = new Progress()
  let all: Diagnostic[] = []
  for (const [index, file] of files.entries()) {
    progress.show(`Checking ${index + 1} of ${files.length}: ${file}`)
    const diagnostics = await markdown.check(await readSource(file), { file, data })
    if (!diagnostics.length) continue
    all = all.concat(diagnostics)
    progress.clear()
    if (format === 'text') printDiagnostics(process.stdout, diagnostics)
    if (format === 'github') console.log(diagnostics.map(annotation).join('\n'))
  }
  progress.clear()
  if (skipped.length) (format === 'json' ? console.error : console.log)(skippedNotice(skipped))

  const errors = all.filter(({ severity }) => severity === 'error').length
  const findings = all.length ? `${count(errors, 'error')} and ${count(all.length - errors, 'warning')}` : 'No problems'
  const summary = `${findings} in ${count(files.length, 'file')}.`
  if (format === 'json') console.log(JSON.stringify(all, null, 2))
  else console.log(paint(process.stdout, errors ? 'red' : all.length ? 'yellow' : 'green', summary))
  return errors || (strict && all.length) ? 1 : 0
}

/** A workflow command, which GitHub Actions shows on the line that it names. */
function annotation({ severity, file = '', line, column, code, message }: Diagnostic): string {
  const path = file.replace(/[%\r\n:,]/g, encodeURIComponent)
  return `::${severity} file=${path},line=${line},col=${column},title=${code}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`
}
