import type { Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { findFiles, readSource } from './find-files.ts'
import type { LoadedConfig } from './load-config.ts'
import { Progress, paint, printDiagnostic } from './terminal.ts'

export async function check(
  patterns: string[],
  { markdown }: LoadedConfig,
  format: string,
  data: object | undefined,
): Promise<number> {
  const files = await findFiles(patterns)
  const progress = new Progress()
  const all: Diagnostic[] = []
  for (const [index, file] of files.entries()) {
    progress.show(`Checking ${index + 1} of ${files.length}: ${file}`)
    for (const diagnostic of await markdown.check(await readSource(file), { file, data })) {
      all.push(diagnostic)
      progress.clear()
      if (format === 'text') printDiagnostic(process.stdout, diagnostic)
      if (format === 'github') console.log(annotation(diagnostic))
    }
  }
  progress.clear()

  const errors = all.filter(({ severity }) => severity === 'error').length
  const findings = all.length ? `${count(errors, 'error')} and ${count(all.length - errors, 'warning')}` : 'No problems'
  const summary = `${findings} in ${count(files.length, 'file')}.`
  if (format === 'json') console.log(JSON.stringify(all, null, 2))
  else console.log(paint(process.stdout, errors ? 'red' : all.length ? 'yellow' : 'green', summary))
  return errors ? 1 : 0
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}

/** A workflow command, which GitHub Actions shows on the line that it names. */
function annotation({ severity, file = '', line, column, code, message }: Diagnostic): string {
  const path = file.replace(/[%\r\n:,]/g, encodeURIComponent)
  return `::${severity} file=${path},line=${line},col=${column},title=${code}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`
}
