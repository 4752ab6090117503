import { type Diagnostic, isError, type Pipeline, Project, withoutRepeats } from '../lib/tooling/index.ts'
import { findFiles, readSource, shortened, skippedNotice } from './find-files.ts'
import { count, Progress, paint, printDiagnostics } from './terminal.ts'

export interface CheckOptions {
  format: string
  data: object | undefined
  /** Whether a warning fails the check too. */
  strict: boolean
}

/** `mdwc check`: prints the diagnostics of each file, and gives the exit status. */
export async function check(
  patterns: string[],
  pipeline: Pipeline,
  { format, data, strict }: CheckOptions,
): Promise<number> {
  const { files: found, skipped } = await findFiles(patterns)
  const project = new Project(pipeline, data)
  const named = new Set(patterns.map(shortened))
  const files: string[] = []
  // The build reads no hidden post, and a partial only where a post includes it. Either is checked if it is named.
  for (const file of found) {
    const member = named.has(file) ? undefined : await project.memberOf(file)
    if (!member || member.post?.isPublished) files.push(file)
  }
  const progress = new Progress()
  const seen = new Set<string>()
  let all: Diagnostic[] = []
  function print(found: Diagnostic[]): void {
    const diagnostics = withoutRepeats(found, seen)
    if (!diagnostics.length) return
    all = all.concat(diagnostics)
    progress.clear()
    if (format === 'text') printDiagnostics(process.stdout, diagnostics)
    if (format === 'github') console.log(diagnostics.map(annotation).join('\n'))
  }
  print(project.folderWarnings())
  for (const [index, file] of files.entries()) {
    progress.show(`Checking ${index + 1} of ${files.length}: ${file}`)
    print(await project.check(file, await readSource(file)))
  }
  progress.clear()
  const say = format === 'json' ? console.error : console.log
  if (skipped.length) say(skippedNotice(skipped))
  if (format === 'json') console.log(JSON.stringify(all, null, 2))
  else console.log(summary(all, files.length, found.length - files.length))
  return all.some(isError) || (strict && all.length) ? 1 : 0
}

function summary(diagnostics: Diagnostic[], checked: number, leftOut: number): string {
  const errors = diagnostics.filter(isError).length
  const warnings = diagnostics.length - errors
  const note = leftOut ? ` ${leftOut} more: hidden posts, which are not checked, or partials.` : ''
  const where = `in ${count(checked, 'file')}.${note}`
  if (!diagnostics.length) return paint(process.stdout, 'green', `No problems ${where}`)
  const findings = `${count(errors, 'error')} and ${count(warnings, 'warning')}`
  return paint(process.stdout, errors ? 'red' : 'yellow', `${findings} ${where}`)
}

/** A workflow command, which GitHub Actions shows on the line that it names. */
function annotation({ severity, file = '', line, column, code, message }: Diagnostic): string {
  const path = file.replace(/[%\r\n:,]/g, encodeURIComponent)
  return `::${severity} file=${path},line=${line},col=${column},title=${code}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`
}
