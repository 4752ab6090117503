import { complete } from './complete/index.ts'
import { definition } from './definition.ts'
import { diagnostics } from './diagnostics.ts'
import { fixes } from './fixes/index.ts'
import { folds } from './folds.ts'
import { hover } from './hover.ts'
import { linkedNames } from './linked-names.ts'
import type { OpenDocument } from './open-document.ts'

/** What the server can be asked about a document. */
export const FEATURES = { complete, definition, diagnostics, fixes, folds, hover, linkedNames }

export type Feature = keyof typeof FEATURES
export type Params<Name extends Feature> = (typeof FEATURES)[Name] extends (
  document: OpenDocument,
  params: infer Given,
) => unknown
  ? Given
  : never
export type Answer<Name extends Feature> = Awaited<ReturnType<(typeof FEATURES)[Name]>>

export interface Question<Name extends Feature> {
  feature: Name
  file: string
  uri: string
  /** As it is in the editor. */
  text: string
  params: Params<Name>
}
