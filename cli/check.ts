import { type Diagnostic, isError, type Pipeline, Project, withoutRepeats } from '../lib/tooling/index.ts'
import { findFiles, readSource, shortened, skippedNotice } from './find-files.ts'
import { count, Progress, paint, printDiagnostics } from './terminal.ts'

export interface CheckOptions {
  format: string
  data: object | undefined
  /** Whether a warning fails the check too. */
  strict: boolean
}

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
  for (const [index, file] of files.entries()) {
    progress.show(`Checking ${index + 1} of ${files.length}: ${file}`)
    const refusals = index ? [] : project.collections.flatMap((site) => site.symlinkWarnings())
    const diagnostics = withoutRepeats([...refusals, ...(await project.check(file, await readSource(file)))], seen)
    if (!diagnostics.length) continue
    all = all.concat(diagnostics)
    progress.clear()
    if (format === 'text') printDiagnostics(process.stdout, diagnostics)
    if (format === 'github') console.log(diagnostics.map(annotation).join('\n'))
  }
  progress.clear()
  if (skipped.length) (format === 'json' ? console.error : console.log)(skippedNotice(skipped))

  const errors = all.filter(isError).length
  const findings = all.length ? `${count(errors, 'error')} and ${count(all.length - errors, 'warning')}` : 'No problems'
  const unpublished =
    found.length > files.length
      ? ` ${found.length - files.length} more: hidden posts, which are not checked, or partials.`
      : ''
  const summary = `${findings} in ${count(files.length, 'file')}.${unpublished}`
  if (format === 'json') console.log(JSON.stringify(all, null, 2))
  else console.log(paint(process.stdout, errors ? 'red' : all.length ? 'yellow' : 'green', summary))
  return errors || (strict && all.length) ? 1 : 0
}

/** A workflow command, which GitHub Actions shows on the line that it names. */
function annotation({ severity, file = '', line, column, code, message }: Diagnostic): string {
  const path = file.replace(/[%\r\n:,]/g, encodeURIComponent)
  return `::${severity} file=${path},line=${line},col=${column},title=${code}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`
}
