import type { Parent } from 'mdast'
import type { Values } from '../../shared/data/values.ts'
import { Lines } from '../../shared/diagnostics/lines.ts'
import { Halt, Report } from '../../shared/diagnostics/report.ts'
import { isParent, type Node, walk } from '../../shared/tree/nodes.ts'
import { parse } from '../2-parse/parse.ts'
import type { Syntax } from '../2-parse/read-flat.ts'
import { takeAlert } from '../transform/alerts.ts'
import { applyHeadingIds } from '../transform/heading-ids.ts'
import { readableText } from './readable-text.ts'
import { simpleStart } from './simple-start.ts'

const MORE = /<!--\s*more\s*-->/i
const BLOCK_END = /\n[ \t]*\n|$/g
/** `[label]: /address`, which may be indented or stand in a quote or a list item. */
const DEFINITION = /^[ \t>]{0,200}(?:(?:[-*+]|\d{1,9}[.)]) +)?(\[[^\]\n]{1,999}\]:[ \t]*(?:\n[ \t]*)?\S+)/gm
/** How far into the body an excerpt is looked for. */
const MAX_LENGTH = 50_000

/** The plain text up to `<!--more-->`, or else that of the first paragraph. No more of the text is parsed than that takes. */
export function excerptOf(text: string, bodyStart: number, syntax: Syntax, values: Values): string {
  const body = text.slice(bodyStart, bodyStart + MAX_LENGTH)
  const more = body.search(MORE)
  const simple = more === -1 && !syntax.hasUnknownSyntax && simpleStart(body)
  if (simple) return collapsed(simple)

  const textOf = (node: Node): string => readableText(node, { registry: syntax.registry, values, offset: bodyStart })
  const isParagraphWithText = (node: Node): boolean => node.type === 'paragraph' && /\S/.test(textOf(node))
  // Each round parses three times as much as the one before.
  for (let least = Math.max(more, body.search(/\S|$/)); ; ) {
    const end = endOfBlock(body, least)
    const tree = parseStart(body, end, syntax)
    if (!tree) return ''
    if (more !== -1 && cutAtMore(tree)) return collapsed(tree.children.map(textOf).join(''))
    const mayHaveMore = more !== -1 && MORE.test(body.slice(end))
    const paragraph = mayHaveMore ? undefined : tree.children.find(isParagraphWithText)
    if (paragraph) return collapsed(textOf(paragraph))
    if (end === body.length) {
      const nested = descendantsOf(tree).find(isParagraphWithText)
      return nested ? collapsed(textOf(nested)) : ''
    }
    least = Math.min(body.length, end * 3)
  }
}

/** The first blank line from `least` on that stands in no comment. */
function endOfBlock(body: string, least: number): number {
  BLOCK_END.lastIndex = least
  const end = BLOCK_END.exec(body)?.index ?? body.length
  const open = body.lastIndexOf('{{--', end)
  const close = open === -1 ? -1 : body.indexOf('--}}', open)
  return close > end ? endOfBlock(body, close) : end
}

/** Parses the body up to `end`, with the definitions that follow. A mistake is left for a render or a check to report. */
export function parseStart(body: string, end: number, syntax: Syntax): Parent | undefined {
  const start = body.slice(0, end)
  const definitions = start.includes('[') ? [...body.slice(end).matchAll(DEFINITION)].map((match) => match[1]) : []
  const text = [start, ...definitions].join('\n\n')
  try {
    const { tree } = parse({ lines: new Lines(text), bodyStart: 0 }, syntax, new Report())
    walk(tree, (node) => {
      if (node.type === 'blockquote') takeAlert(node, text, { titles: 'leave' })
    })
    applyHeadingIds(tree, text)
    return tree
  } catch (error) {
    if (error instanceof Halt) return undefined
    throw error
  }
}

/** Takes away all from `<!--more-->` on, and returns whether there is one outside code. */
function cutAtMore(parent: Parent): boolean {
  const index = parent.children.findIndex((node) =>
    node.type === 'html' ? MORE.test(node.value) : isParent(node) && cutAtMore(node),
  )
  const holder = parent.children[index]
  if (holder?.type === 'html') holder.value = holder.value.slice(0, holder.value.search(MORE))
  if (holder) parent.children.length = index + 1
  return !!holder
}

function descendantsOf({ children }: Parent): Node[] {
  return children.flatMap((node) => (isParent(node) ? [node, ...descendantsOf(node)] : node))
}

export function collapsed(text: string): string {
  return text.replace(/[ \t\n]+/g, ' ').trim()
}
