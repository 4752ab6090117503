import type { FoldingRange } from 'vscode-languageserver/node'
import { type Range, rangeOf } from '../../lib/tooling/index.ts'
import type { OpenDocument } from './open-document.ts'

/** Front matter, bodies, branches and fences. The line that closes one stays in sight. */
export function folds(document: OpenDocument): FoldingRange[] {
  const { frontmatter, elements, branches, nodes } = document.outline
  const lineAt = (offset: number): number => document.positionAt(offset).line
  const ranges: Range[] = [
    { start: frontmatter.opening.start, end: frontmatter.end },
    ...elements.filter(({ opener, closer }) => closer || opener.kind === 'whole'),
    ...branches,
    ...nodes.filter(({ type }) => type === 'code').map(rangeOf),
  ]
  return ranges
    .map(({ start, end }) => ({ startLine: lineAt(start), endLine: lineAt(end) - 1 }))
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine)
}
