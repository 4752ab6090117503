import type { Lines } from './lines.ts'
import type { Wording } from './phrasing.ts'

/** What went wrong. Each code has an entry in docs/diagnostics.md. Later releases may add codes. */
export type DiagnosticCode =
  | 'unknown-component'
  | 'missing-prop'
  | 'invalid-prop'
  | 'unknown-prop'
  | 'duplicate-prop'
  | 'invalid-expression'
  | 'malformed-tag'
  | 'unclosed-tag'
  | 'unexpected-closing-tag'
  | 'unexpected-children'
  | 'misplaced-component'
  | 'unknown-slot'
  | 'missing-slot'
  | 'duplicate-slot'
  | 'invalid-frontmatter'
  | 'limit-exceeded'
  | 'unknown-variable'
  | 'unreadable-source'
  | 'render-failed'
  | 'plugin-message'
  | 'unsafe-html'
  | 'guessed-encoding'
  | 'foreign-syntax'
  | 'broken-link'
  | 'duplicate-route'
  | 'duplicate-id'
  | 'invalid-data'
  | 'unknown-partial'
  | 'output-exists'

/** One mistake in a document. */
export interface Diagnostic {
  code: DiagnosticCode
  /** An error fails the render unless `onError` is `'inline'`. A warning never does. */
  severity: 'error' | 'warning'
  message: string
  /** The `file` that was passed with the source, or that of the partial in which the mistake is. */
  file: string | undefined
  /** From 1, in the file as saved. */
  line: number
  /** From 1, in UTF-16 code units. A tab counts as one. */
  column: number
}

export function isError({ severity }: Pick<Diagnostic, 'severity'>): boolean {
  return severity === 'error'
}

/** A stretch of the decoded text. */
export interface Range {
  start: number
  end: number
}

/** A document or a partial, as it was written. */
export interface SourceFile {
  file: string | undefined
  lines: Lines
}

/** What an editor needs to offer a fix. */
export interface Clues extends Pick<Wording, 'suggestion'> {
  /** For another tool's syntax: how it can be converted. */
  construct?: 'MDX import' | 'MDX' | 'value' | 'tag'
}

/** A diagnostic before it has a file, a line and a column. */
export interface Problem extends Range, Clues, Pick<Diagnostic, 'code' | 'severity' | 'message'> {
  cause?: unknown
  /** Set once its range is one of a text as written, rather than of the text that is parsed. */
  sourceFile?: SourceFile
}
