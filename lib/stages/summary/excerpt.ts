import { decodeHTML } from 'entities/decode'
import type { Parent } from 'mdast'
import type { Values } from '../../shared/data/values.ts'
import { Lines } from '../../shared/diagnostics/lines.ts'
import { Halt, Report, rangeOf } from '../../shared/diagnostics/report.ts'
import { isParent, type Node } from '../../shared/tree/nodes.ts'
import { parse } from '../2-parse/parse.ts'
import type { Syntax } from '../2-parse/read-flat.ts'

import { simpleStart } from './simple-start.ts'

const MORE = /<!--\s*more\s*-->/i
const BLOCK_END = /\n[ \t]*\n|$/g
const DEFINITION = /^\[[^\]\n]+\]:[ \t]*\S+/gm
const HIDDEN_TEXT = /<(script|style)\b[\s\S]*?(?:<\/\1>|$)|<!--[\s\S]*?(?:-->|$)|<\/?[a-z][^>]*>?/gi
const INLINE = new Set(['emphasis', 'strong', 'delete', 'link', 'linkReference', 'markup'])
const FARTHEST = 50_000

/** The plain text up to `<!--more-->`, or else that of the first paragraph. No more of the text is parsed than that takes. */
export function excerptOf(text: string, start: number, syntax: Syntax, values: Values): string {
  const body = text.slice(start, start + FARTHEST)
  const more = body.search(MORE)
  const plain = more === -1 && !syntax.hasUnknownSyntax && simpleStart(body)
  if (plain) return collapsed(plain)

  const textOf = (node: Node): string => {
    if (node.type === 'echo')
      return values.echo(node.expression, { start: start + rangeOf(node).start, end: 0 }).text ?? ''
    if (node.type === 'html')
      return decodeHTML(
        node.value.replace(HIDDEN_TEXT, (tag) => (/^<(?:\/?(?:p|div|li|td|h\d)\b|br)/i.test(tag) ? ' ' : '')),
      )
    if (!isParent(node))
      return node.type === 'break' ? ' ' : 'value' in node ? node.value + (node.type === 'code' ? ' ' : '') : ''
    if (node.type === 'footnoteDefinition') return ''
    const isInline =
      INLINE.has(node.type) || (node.type === 'component' && syntax.registry.get(node.name)?.display === 'inline')
    const inside = withoutScripts(node.children).map(textOf).join('')
    return isInline ? inside : ` ${inside} `
  }
  const isTelling = (node: Node): boolean => node.type === 'paragraph' && /\S/.test(textOf(node))

  for (let least = Math.max(more, body.search(/\S|$/)); ; ) {
    const end = endOfBlock(body, least)
    const tree = parsePiece(body, end, syntax)
    if (!tree) return ''
    if (more !== -1 && cutAtMore(tree)) return collapsed(tree.children.map(textOf).join(''))
    const mayFollow = more !== -1 && MORE.test(body.slice(end))
    const paragraph = mayFollow
      ? undefined
      : (tree.children.find(isTelling) ?? (end === body.length && all(tree).find(isTelling)))
    if (paragraph || end === body.length) return paragraph ? collapsed(textOf(paragraph)) : ''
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

/** A mistake is for a render or a check to report. */
function parsePiece(body: string, end: number, syntax: Syntax): Parent | undefined {
  const piece = body.slice(0, end)
  const definitions = piece.includes('[') ? (body.slice(end).match(DEFINITION) ?? []) : []
  try {
    return parse({ lines: new Lines([piece, ...definitions].join('\n\n')), bodyStart: 0 }, syntax, new Report()).tree
  } catch (error) {
    if (error instanceof Halt) return undefined
    throw error
  }
}

/** Takes away all from the marker on, and tells whether there is one outside code. */
function cutAtMore(parent: Parent): boolean {
  const index = parent.children.findIndex((node) =>
    node.type === 'html' ? MORE.test(node.value) : isParent(node) && cutAtMore(node),
  )
  const holder = parent.children[index]
  if (holder?.type === 'html') holder.value = holder.value.slice(0, holder.value.search(MORE))
  if (holder) parent.children.length = index + 1
  return !!holder
}

function all({ children }: Parent): Node[] {
  return children.flatMap((node) => (isParent(node) ? [node, ...all(node)] : node))
}

function withoutScripts(nodes: Node[]): Node[] {
  let isHidden = false
  return nodes.filter((node) => {
    const [, slash] = (node.type === 'html' && /^<(\/?)(?:script|style)\b[^>]*>$/i.exec(node.value)) || []
    if (slash !== undefined) isHidden = !slash
    return !isHidden
  })
}

function collapsed(text: string): string {
  return text.replace(/[ \t\n]+/g, ' ').trim()
}
