import { parseEntities } from 'parse-entities'
import type { Registry } from '../../shared/config/registry.ts'
import type { Values } from '../../shared/data/values.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import { isParent, type Node } from '../../shared/tree/nodes.ts'

export interface TextContext {
  registry: Registry
  values: Values
  /** Where the text that was parsed starts in the document. */
  offset: number
}

/** A script or a style with its content, a comment, or any other tag. */
const HTML_MARKUP = /<(script|style)\b[\s\S]*?(?:<\/\1>|$)|<!--[\s\S]*?(?:-->|$)|<\/?[a-z][^>]*>?/gi
/** A tag that parts two words. */
const BREAKING_TAG = /^<(?:\/?(?:p|div|li|td|h\d)\b|br)/i
/** `<script>` or `</style>`, as a node by itself. */
const SCRIPT_TAG = /^<(\/?)(?:script|style)\b[^>]*>$/i
const INLINE = new Set(['emphasis', 'strong', 'delete', 'link', 'linkReference', 'markup'])

/** The words that a reader gets of an mdast node, with spaces around each block. */
export function readableText(node: Node, context: TextContext): string {
  const { registry, values, offset } = context
  if (node.type === 'echo')
    return values.echo(node.expression, { start: offset + rangeOf(node).start, end: 0 }).text ?? ''
  if (node.type === 'html')
    return parseEntities(node.value.replace(HTML_MARKUP, (tag) => (BREAKING_TAG.test(tag) ? ' ' : '')))
  if (node.type === 'break') return ' '
  if (node.type === 'code') return `${node.value} `
  if (node.type === 'footnoteDefinition') return ''
  if (!isParent(node)) return 'value' in node ? node.value : ''
  const isInline = node.type === 'component' ? registry.get(node.name)?.display === 'inline' : INLINE.has(node.type)
  const inside = withoutScripts(node.children).map((child) => readableText(child, context))
  return isInline ? inside.join('') : ` ${inside.join('')} `
}

function withoutScripts(nodes: Node[]): Node[] {
  let isInScript = false
  return nodes.filter((node) => {
    const tag = node.type === 'html' && SCRIPT_TAG.exec(node.value)
    if (tag) isInScript = !tag[1]
    return !isInScript
  })
}
