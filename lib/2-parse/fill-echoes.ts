import type { Root } from 'mdast'
import { echo } from '../data/echo.ts'
import type { Path, Scope } from '../data/path.ts'
import { type Report, rangeOf } from '../diagnostics/report.ts'
import type { Expansion } from '../safety/expansion.ts'
import { walk } from '../tree/nodes.ts'

/** What one echo gave. A parsed document is good for as long as all of them give the same. */
export interface Reading {
  path: Path
  result: ReturnType<typeof echo>
}

/** Replaces each echo with a text node, which no later stage reads as markup. */
export function fillEchoes(tree: Root, scope: Scope, expansion: Expansion, report: Report): Reading[] {
  const readings: Reading[] = []
  walk(tree, (node) => {
    if (node.type !== 'echo') return undefined
    const result = echo(node.path, scope)
    readings.push({ path: node.path, result })
    if (typeof result !== 'string') report.warn('unknown-variable', result.missing, rangeOf(node))
    else expansion.add(result.length, rangeOf(node))
    return { type: 'text', value: typeof result === 'string' ? result : node.value, position: node.position }
  })
  return readings
}

export function readsTheSame(readings: readonly Reading[], scope: Scope): boolean {
  return readings.every(({ path, result }) => JSON.stringify(echo(path, scope)) === JSON.stringify(result))
}
