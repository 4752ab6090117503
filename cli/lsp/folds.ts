import type { FoldingRange } from 'vscode-languageserver/node'
import type { Range } from '../../lib/shared/diagnostics/diagnostic.ts'
import { rangeOf } from '../../lib/shared/diagnostics/report.ts'
import type { Page } from './page.ts'

/** Front matter, bodies, branches and fences. The line that closes one stays in sight. */
export function folds(page: Page): FoldingRange[] {
  const { head, elements, branches, nodes } = page.outline
  const lineAt = (offset: number): number => page.positionAt(offset).line
  const ranges: Range[] = [
    { start: head.opening.start, end: head.end },
    ...elements.filter(({ opener, closer }) => closer || opener.kind === 'whole'),
    ...branches,
    ...nodes.filter(({ type }) => type === 'code').map(rangeOf),
  ]
  return ranges
    .map(({ start, end }) => ({ startLine: lineAt(start), endLine: lineAt(end) - 1 }))
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine)
}
