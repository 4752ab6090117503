import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { type Diagnostic, isError } from '../../lib/tooling/index.ts'
import { count, paint, printDiagnostics } from '../terminal.ts'
import { UsageError } from '../usage.ts'

export interface MigrateOptions {
  format: string
  write: boolean
  /** Where to write a starter config. */
  registry: string | undefined
}

/** What became of one source. */
export interface Conversion {
  file: string
  output: string
  /** Missing where the file could not be read. */
  text: string | undefined
  diagnostics: Diagnostic[]
}

interface ReportOptions extends MigrateOptions {
  /** The source of the starter config, given where it goes. */
  starter(file: string): string
  notes: string[]
  /** The option that would have had the files written. */
  howToWrite: string
}

/** Writes the converted files if that is asked for, prints what became of each, and gives the exit status. */
export function saveAndReport(conversions: Conversion[], options: ReportOptions): number {
  const { format, write, registry, starter, notes, howToWrite } = options
  for (const { file, output, text, diagnostics } of conversions) {
    const state = text === undefined ? 'not converted' : save(output, text, write)
    if (state === 'kept') {
      const message = `${output} is there already, with other text, and was kept. To convert the file anew, remove that.`
      diagnostics.unshift({ code: 'output-exists', severity: 'warning', message, file, line: 1, column: 1 })
    }
    if (format !== 'text') continue
    const arrow = text === undefined ? '' : ` → ${output}`
    console.log(`${file}${arrow}  ${paint(process.stdout, 'dim', state)}${diagnostics.length ? '\n' : ''}`)
    printDiagnostics(process.stdout, diagnostics)
  }

  const say = format === 'json' ? console.error : console.log
  const results = conversions.map(({ file, output, text, diagnostics }) => ({
    file,
    output: text === undefined ? null : output,
    diagnostics,
  }))
  if (format === 'json') console.log(JSON.stringify(results, null, 2))
  for (const note of notes) say(note)
  if (registry) say(`The starter config ${registry}: ${save(registry, starter(registry), true)}.`)
  const failed = results.filter(({ diagnostics }) => diagnostics.some(isError)).length
  const summary = `${results.length - failed} of ${count(results.length, 'file')} come over with no hand work.`
  const hint = write ? '' : ` No .md file was written: add ${howToWrite}.`
  if (format === 'text') say(`\n${paint(process.stdout, failed ? 'yellow' : 'green', summary)}${hint}`)
  return failed ? 1 : 0
}

/** Writes a file unless it exists, and says what became of it. */
export function save(file: string, text: string, write: boolean): 'written' | 'to write' | 'up to date' | 'kept' {
  try {
    if (existsSync(file)) return statSync(file).isFile() && readFileSync(file, 'utf8') === text ? 'up to date' : 'kept'
    if (!write) return 'to write'
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, text, { flag: 'wx' })
    return 'written'
  } catch (error) {
    throw new UsageError(`Cannot write ${file}: ${(error as Error).message}`)
  }
}
