import { isParent, type Node, rangeOf } from '../../lib/tooling/index.ts'
import type { FileConversion } from './file-conversion.ts'
import { asAttribute, asHtml } from './spelling.ts'

const ELEMENTS: Partial<Record<Node['type'], string>> = { emphasis: 'em', strong: 'strong', delete: 'del', link: 'a' }

/** Writes one node of inline Markdown as HTML, for a place in which Markdown is not read. Its children are left to the caller. */
export function toInlineHtml(node: Node, conversion: FileConversion): void {
  const range = rangeOf(node)
  const title = 'title' in node && node.title ? ` title="${asAttribute(node.title)}"` : ''
  const name = ELEMENTS[node.type]
  const [first, last] = isParent(node) ? [node.children[0], node.children.at(-1)] : []
  if (name && first && last) {
    const href = node.type === 'link' ? ` href="${asAttribute(node.url)}"${title}` : ''
    conversion.edits.replace({ start: range.start, end: rangeOf(first).start }, `<${name}${href}>`)
    conversion.edits.replace({ start: rangeOf(last).end, end: range.end }, `</${name}>`)
  } else if (node.type === 'inlineCode') conversion.edits.replace(range, `<code>${asHtml(node.value)}</code>`)
  else if (node.type === 'image')
    conversion.edits.replace(
      range,
      `<img src="${asAttribute(node.url)}" alt="${asAttribute(node.alt ?? '')}"${title} />`,
    )
  else if (node.type === 'break')
    conversion.edits.replace({ start: range.start, end: conversion.edits.text.indexOf('\n', range.start) }, '<br />')
  else
    conversion.leave(
      range,
      'Markdown is not read on a line that starts with this HTML tag. Put blank lines between it and the tags.',
    )
}
