import type { Problem } from '../shared/diagnostics/diagnostic.ts'
import type { CodeNode } from '../shared/tree/code.ts'
import type { Use } from '../shared/tree/nodes.ts'
import type { Converted } from '../stages/4-convert/convert.ts'
import type { RenderedCode } from '../stages/5-put-code-back/code.ts'
import type { CodeFile } from '../stages/transform/code-files.ts'
import type { FilledEcho } from '../stages/transform/echoes.ts'

/** All of a document that is the same in every render, given the same echoes. */
export interface Compiled extends Converted {
  uses: Use[]
  code: CodeNode[]
  filledEchoes: FilledEcho[]
  codeFiles: CodeFile[]
  meta: Record<string, unknown>
  /** Set on a document that is in the cache. */
  cached?: CacheRecord
}

/** What the cache knows of a compiled document. */
export interface CacheRecord {
  key: string
  bytes: number
  /** What compiling it found. */
  problems: Problem[]
  renderedCode?: Promise<RenderedCode>
}
