import type { Diagnostic, Range } from '../../../lib/tooling/index.ts'
import type { Edit } from '../open-document.ts'

/** A diagnostic with its offsets in the document. */
export interface Finding extends Range, Pick<Diagnostic, 'code' | 'message'> {
  diagnostic: Diagnostic
}

export interface Fix {
  title: string
  edits: Edit[]
}
