import type { Clues, Range } from '../../../lib/tooling/index.ts'
import type { Edit } from '../open-document.ts'

/** What a fix knows of a diagnostic: its offsets in the document, and its clues. The message is for people. */
export type Finding = Range & Clues

export interface Fix {
  title: string
  edits: Edit[]
}
