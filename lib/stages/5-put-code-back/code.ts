import { createElement, type ReactNode } from 'react'
import { type Cache, weigh } from '../../shared/cache/cache.ts'
import type { Highlighter } from '../../shared/config/config.ts'
import type { Problem } from '../../shared/diagnostics/diagnostic.ts'
import { exceptionProblem, rangeOf } from '../../shared/diagnostics/report.ts'
import { type CodeNode, shownCodeText } from '../../shared/tree/code.ts'

export interface RenderedCode {
  /** In the order of the code. */
  nodes: ReactNode[]
  problems: Problem[]
}

/** The code as static elements. A block on which the highlighter throws is left plain. */
export async function renderCode(
  code: readonly CodeNode[],
  highlight: Highlighter | undefined,
  cache: Cache | undefined,
  leftPlain?: ReadonlySet<CodeNode>,
): Promise<RenderedCode> {
  const problems: Problem[] = []
  if (!highlight) return { nodes: code.map(plain), problems }
  const nodes = code.map(async (piece): Promise<[ReactNode]> => {
    if (piece.type === 'inlineCode' || leftPlain?.has(piece)) return [plain(piece)]
    // By the block alone, so that an edit elsewhere in its page does not have it highlighted again.
    const key = `code ${JSON.stringify([piece.lang, piece.meta])}${piece.value}`
    try {
      const known = cache?.get<[ReactNode]>(key)
      const node = known ?? [
        (await highlight(piece.value, piece.lang ?? undefined, piece.meta ?? undefined)) ?? plain(piece),
      ]
      if (!known) cache?.set(key, node, key.length * 2 + weigh(node))
      return node
    } catch (error) {
      problems.push(exceptionProblem('The highlighter', error, rangeOf(piece)))
      return [plain(piece)]
    }
  })
  return { nodes: (await Promise.all(nodes)).map(([node]) => node), problems }
}

function plain(piece: CodeNode): ReactNode {
  if (piece.type === 'inlineCode') return createElement('code', null, shownCodeText(piece))
  return createElement(
    'pre',
    null,
    createElement('code', piece.lang ? { className: `language-${piece.lang}` } : null, shownCodeText(piece)),
  )
}
