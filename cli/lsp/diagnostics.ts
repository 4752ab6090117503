import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { DiagnosticSeverity, Range as Place, type Diagnostic as Shown } from 'vscode-languageserver/node'
import { type Diagnostic, endOf } from '../../lib/tooling/index.ts'
import type { OpenDocument } from './open-document.ts'

/** What `mdwc check` would say of the text. A mistake in a partial is shown at its `@include`. */
export async function diagnostics(document: OpenDocument): Promise<Shown[]> {
  const found = await document.project.check(document.file, document.text)
  return Promise.all(
    found.map((diagnostic) => (isOwn(diagnostic, document) ? shown(diagnostic) : atInclude(diagnostic, document))),
  )
}

/** Whether a diagnostic is about the document itself, and not one of its partials. */
export function isOwn({ file = '' }: Diagnostic, document: OpenDocument): boolean {
  return path.resolve(file) === path.resolve(document.file)
}

/** A diagnostic in the protocol's form. */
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

async function atInclude(diagnostic: Diagnostic, document: OpenDocument): Promise<Shown> {
  const { file = '', line, column, message } = diagnostic
  const includes = document.outline.directives.filter(({ name }) => name === 'include')
  const files = await Promise.all(includes.map((include) => document.project.partialFileOf(include, document.file)))
  // A partial that another partial includes is not named in this document.
  const include =
    includes[files.indexOf(file)] ?? includes.find(({ argument }) => argument?.includes(file)) ?? includes[0]
  const there = shown(diagnostic)
  const isFile = !!(await document.project.memberOf(file))
  return {
    ...there,
    range: document.placeOf(include ?? { start: 0, end: 0 }),
    message: `In ${file}:${line}:${column}: ${message}`,
    relatedInformation: isFile ? [{ location: { uri: pathToFileURL(file).href, range: there.range }, message }] : [],
  }
}
