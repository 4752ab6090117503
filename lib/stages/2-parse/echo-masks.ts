import type { Parent } from 'mdast'
import { readEcho } from '../../shared/data/echo.ts'
import { indexOfMask, MASK, MASK_START, mask, replaceMasks } from '../../shared/data/masks.ts'
import type { Lines } from '../../shared/diagnostics/lines.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import { type EchoNode, isParent, type Node } from '../../shared/tree/nodes.ts'
import type { Echo } from '../../shared/tree/span.ts'
import type { Scanner } from './scan/scanner.ts'
import { ScannedText } from './scan/text.ts'

/** Where an address or an HTML attribute's value may start. */
const OPENER = /\]\([ \t]*<?|\]:[ \t]*<?|https?:\/\/|www\.|\w=["']?(?=\{\{)|@verbatim/gi
/** More of an address, up to its end or the next echo. */
const PLAIN = /(?:[^\s{()<>[\]|"'\\@]|@(?!\{)|\{(?!\{)|\([^\s(){]*\))+/y

/**
 * An address ends at a space, and an echo holds spaces. So micromark gets a mask for each echo that may be in one.
 * Whether it is in one is still for micromark to say.
 */
export function maskEchoes(text: string, hasLogic: boolean): { masked: string; echoes: Echo[] } {
  const echoes: Echo[] = []
  if (!text.includes('{{') || text.includes(MASK_START)) return { masked: text, echoes }
  const source = new ScannedText(text)
  let masked = ''
  for (let at = 0, opener = source.match(OPENER, at); opener; opener = source.match(OPENER, at)) {
    at = opener.index + opener[0].length
    if (opener[0] === '@verbatim') {
      const end = source.find('@endverbatim', at)
      if (end < text.length) at = end
      continue
    }
    const [, quote] = /=(["'])$/.exec(opener[0]) ?? []
    for (at = source.skip(PLAIN, at); ; at = source.skip(PLAIN, at)) {
      const echo = readEcho(text, at, hasLogic)
      // Quotes already keep a value whole, unless the echo holds one of them.
      if (!echo || echo.end > source.lineEnd(at) || (quote && !echo.expression.includes(quote))) break
      masked += text.slice(masked.length, at) + mask(echoes.length, echo.end - at)
      echoes.push({ type: 'echo', start: at, ...echo })
      at = echo.end
    }
  }
  return { masked: masked + text.slice(masked.length), echoes }
}

/**
 * Takes the masks out of a tree. In an address or in text, one becomes an echo node. Elsewhere it becomes what was
 * typed.
 */
export function unmaskEchoes(parent: Parent, echoes: Echo[], scanner: Scanner, lines: Lines): void {
  const typed = (index: number): string => scanner.text.slice(echoes[index]?.start, echoes[index]?.end)
  const typedIfInScript = (index: number): string | undefined =>
    scanner.isTreatedAsText(echoes[index]?.start ?? -1) ? typed(index) : undefined
  const split = (value: string): (string | EchoNode)[] =>
    replaceMasks(value, typedIfInScript)
      .split(MASK)
      .map((part, place) => {
        const echo = place % 2 ? echoes[indexOfMask(part)] : undefined
        if (!echo) return part
        const position = { start: lines.pointAt(echo.start), end: lines.pointAt(echo.end) }
        return { type: 'echo', expression: echo.expression, value: typed(indexOfMask(part)), position }
      })

  parent.children = parent.children.flatMap((node): Node | Node[] => {
    if (isParent(node)) unmaskEchoes(node, echoes, scanner, lines)
    if (node.type === 'text' && node.value.includes(MASK_START)) return asNodes(split(node.value), node, lines)
    if ('url' in node && node.url.includes(MASK_START)) node.data = { ...node.data, parts: split(node.url) }
    for (const [key, value] of Object.entries(node))
      if (typeof value === 'string') Object.assign(node, { [key]: replaceMasks(value, typed) })
    return node
  })
}

function asNodes(parts: (string | EchoNode)[], whole: Node, lines: Lines): Node[] {
  return parts.flatMap((part, index): Node | [] => {
    if (typeof part !== 'string') return part
    const before = parts[index - 1]
    const after = parts[index + 1]
    const start = typeof before === 'object' ? rangeOf(before).end : rangeOf(whole).start
    const end = typeof after === 'object' ? rangeOf(after).start : rangeOf(whole).end
    const position = whole.position && { start: lines.pointAt(start), end: lines.pointAt(end) }
    return part ? { type: 'text', value: part, position } : []
  })
}
