import type { Html, Root } from 'mdast'
import { withInserts } from '../../shared/data/echo.ts'
import { mask } from '../../shared/data/masks.ts'
import type { EchoResult, Values } from '../../shared/data/values.ts'
import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import type { Lines } from '../../shared/diagnostics/lines.ts'
import { type Report, rangeOf } from '../../shared/diagnostics/report.ts'
import { type EchoNode, type Node, walk } from '../../shared/tree/nodes.ts'
import { insertsInAttributes } from './echoes-in-html.ts'

/** What one echo gave. A parsed document is good for as long as all of them give the same. */
export interface FilledEcho extends Range {
  expression: string
  result: EchoResult
}

export interface FilledEchoes {
  filledEchoes: FilledEcho[]
  /** The text for each mask in raw HTML. It goes in once the HTML is parsed, so it can never be markup. */
  attributeTexts: string[]
}

interface FillOptions {
  lines: Lines
  values: Values
  /** False where the author's HTML is shown as text. */
  readsHtml: boolean
  /** What is already known of the first echoes, so that no function is called twice. */
  knownEchoes: readonly EchoResult[]
}

/** Replaces each echo with text, which no later stage reads as markup. */
export function fillEchoes(
  tree: Root,
  { lines, values, readsHtml, knownEchoes }: FillOptions,
  report: Report,
): FilledEchoes {
  const filled: FilledEchoes = { filledEchoes: [], attributeTexts: [] }
  if (!lines.text.includes('{{')) return filled
  const textOf = (node: EchoNode): string => read(node.expression, rangeOf(node)) ?? node.value
  walk(tree, (node) => {
    if (node.type === 'echo') return { type: 'text', value: textOf(node), position: node.position }
    if (node.type === 'html' && (readsHtml || node.data?.template) && node.value.includes('{{')) fillHtml(node)
    if ('url' in node && node.data?.parts) {
      node.url = node.data.parts.map((part) => (typeof part === 'string' ? part : textOf(part))).join('')
      node.data.parts = undefined
    }
    const fill = (value: string): string => withInserts(value, true, (expression) => read(expression, rangeOf(node)))
    if (!values.hasLogic || !('title' in node || 'alt' in node) || !hasLiveBraces(node)) return undefined
    if ('title' in node) node.title &&= fill(node.title)
    if ('alt' in node) node.alt &&= fill(node.alt)
    return undefined
  })
  return filled

  /** A title and a description have lost their backslashes, so the source says whether their braces were escaped. */
  function hasLiveBraces(node: Node): boolean {
    const { start, end } = rangeOf(node)
    return lines.text.slice(start, end).replace(/\\./g, ' ').includes('{{')
  }

  function read(expression: string, range: Range): string | undefined {
    const result = knownEchoes[filled.filledEchoes.length] ?? values.echo(expression, range)
    filled.filledEchoes.push({ expression, result, ...range })
    if (result.problem) report.add({ ...result.problem, ...range })
    return result.text
  }

  function fillHtml(node: Html): void {
    const toSource = lines.align(node.value, rangeOf(node).start)
    let masked = ''
    for (const { insert, name } of insertsInAttributes(node.value, values.hasLogic)) {
      const { start, end } = insert
      const range = { start: toSource(start), end: toSource(end) }
      if (name === 'srcdoc')
        report.warn('unsafe-html', 'This echo stays as typed, since srcdoc would make its value markup.', range)
      const text = name === 'srcdoc' ? undefined : (insert.text ?? read(insert.expression, range))
      const index = filled.attributeTexts.length
      filled.attributeTexts.push(text ?? node.value.slice(start, end))
      masked += node.value.slice(masked.length, start) + mask(index, end - start)
    }
    node.value = masked + node.value.slice(masked.length)
  }
}

/** What the echoes give now, up to and with the first that gives something else. */
export function evaluateEchoesAgain(
  filledEchoes: readonly FilledEcho[],
  values: Values,
): { results: EchoResult[]; isSame: boolean } {
  const results: EchoResult[] = []
  const isSame = filledEchoes.every((echo) => {
    const now = values.echo(echo.expression, echo)
    results.push(now)
    return now.text === echo.result.text && now.problem?.message === echo.result.problem?.message
  })
  return { results, isSame }
}
