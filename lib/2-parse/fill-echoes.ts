import type { Root } from 'mdast'
import type { Data, Echoed } from '../data/data.ts'
import type { Range } from '../diagnostics/diagnostic.ts'
import { type Report, rangeOf } from '../diagnostics/report.ts'
import { walk } from '../tree/nodes.ts'

/** What one echo gave. A parsed document is good for as long as all of them give the same. */
export interface Reading extends Range {
  expression: string
  result: Echoed
}

/** Replaces each echo with a text node, which no later stage reads as markup. */
export function fillEchoes(tree: Root, data: Data, report: Report): Reading[] {
  const readings: Reading[] = []
  const read = (expression: string, range: Range): string | undefined => {
    const result = data.echo(expression, range)
    readings.push({ expression, result, ...range })
    if (result.problem) report.add({ ...result.problem, ...range })
    return result.text
  }
  walk(tree, (node) => {
    if (node.type !== 'echo') return undefined
    return { type: 'text', value: read(node.expression, rangeOf(node)) ?? node.value, position: node.position }
  })
  return readings
}

export function readsTheSame(readings: readonly Reading[], data: Data): boolean {
  return readings.every((reading) => {
    const { text, problem } = data.echo(reading.expression, reading)
    return text === reading.result.text && problem?.message === reading.result.problem?.message
  })
}
