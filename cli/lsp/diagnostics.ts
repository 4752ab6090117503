import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { DiagnosticSeverity, Range as Place, type Diagnostic as Shown } from 'vscode-languageserver/node'
import type { Diagnostic } from '../../lib/shared/diagnostics/diagnostic.ts'
import { endOf } from '../../lib/shared/diagnostics/format.ts'
import type { Page } from './page.ts'
import { partialFileOf } from './targets.ts'

/** What `mdwc check` would say of the text. A mistake in a partial is shown at its `@include`. */
export async function diagnostics(page: Page): Promise<Shown[]> {
  const found = await page.project.check(page.file, page.text)
  return Promise.all(
    found.map((diagnostic) => (isOwn(diagnostic, page) ? shown(diagnostic) : atInclude(diagnostic, page))),
  )
}

export function isOwn({ file = '' }: Diagnostic, page: Page): boolean {
  return path.resolve(file) === path.resolve(page.file)
}

export function shown(diagnostic: Diagnostic): Shown {
  const { code, message, line, column } = diagnostic
  const end = endOf(diagnostic)
  return {
    range: Place.create(line - 1, column - 1, end.line - 1, end.column - 1),
    severity: diagnostic.severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: 'mdwc',
    message,
  }
}

async function atInclude(diagnostic: Diagnostic, page: Page): Promise<Shown> {
  const { file = '', line, column, message } = diagnostic
  const includes = page.outline.directives.filter(({ name }) => name === 'include')
  const files = await Promise.all(includes.map((include) => partialFileOf(include, page)))
  // One that another partial includes is not named in this page.
  const include =
    includes[files.indexOf(file)] ?? includes.find(({ argument }) => argument?.includes(file)) ?? includes[0]
  const there = shown(diagnostic)
  const isFile = !!(await page.project.memberOf(file))
  return {
    ...there,
    range: page.placeOf(include ?? { start: 0, end: 0 }),
    message: `In ${file}:${line}:${column}: ${message}`,
    relatedInformation: isFile ? [{ location: { uri: pathToFileURL(file).href, range: there.range }, message }] : [],
  }
}
