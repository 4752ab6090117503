import { createElement, type ReactNode } from 'react'
import type { Highlighter } from '../config/config.ts'
import type { Problem } from '../diagnostics/diagnostic.ts'
import { failure, rangeOf } from '../diagnostics/report.ts'
import { type CodeNode, textOf } from '../tree/code.ts'

export interface RenderedCode {
  /** In the order of the code. */
  nodes: ReactNode[]
  problems: Problem[]
}

/** The code as static elements. A block on which the highlighter throws is left plain. */
export async function renderCode(code: readonly CodeNode[], highlight: Highlighter | undefined): Promise<RenderedCode> {
  const problems: Problem[] = []
  if (!highlight) return { nodes: code.map(plain), problems }
  const nodes = code.map(async (piece): Promise<[ReactNode]> => {
    try {
      const highlighted =
        piece.type === 'code'
          ? await highlight(piece.value, piece.lang ?? undefined, piece.meta ?? undefined)
          : undefined
      return [highlighted ?? plain(piece)]
    } catch (error) {
      problems.push(failure('The highlighter', error, rangeOf(piece)))
      return [plain(piece)]
    }
  })
  return { nodes: (await Promise.all(nodes)).map(([node]) => node), problems }
}

function plain(piece: CodeNode): ReactNode {
  if (piece.type === 'inlineCode') return createElement('code', null, textOf(piece))
  return createElement(
    'pre',
    null,
    createElement('code', piece.lang ? { className: `language-${piece.lang}` } : null, textOf(piece)),
  )
}
