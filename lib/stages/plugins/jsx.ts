// A plugin that was written for MDX may put JSX nodes in either tree. They become elements: `<Callout>` is `<x-callout>`.

import type { Element, ElementContent, Parent as HastParent, Properties } from 'hast'
import type { Parent as MdastParent } from 'mdast'
import { find, html } from 'property-information'
import type { Node } from 'unist'
import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import { clip } from '../../shared/diagnostics/phrasing.ts'
import { type Report, rangeOf } from '../../shared/diagnostics/report.ts'
import { walk } from '../../shared/tree/nodes.ts'

/** The parts of MDX's nodes that are read here. */
interface MdxNode extends Node {
  /** An element's name, which a fragment lacks. */
  name?: string | null
  attributes?: { name?: string; value?: string | { value: string } | null }[]
  children?: Node[]
  /** An expression's code. */
  value?: string
}

const ELEMENTS = new Set(['mdxJsxFlowElement', 'mdxJsxTextElement'])
const CODE = new Set(['mdxFlowExpression', 'mdxTextExpression', 'mdxjsEsm'])

/** Says how the JSX nodes in a Markdown tree become HTML, but for those of a type that the config has a handler for. */
export function adoptJsxInMdast(tree: MdastParent, handlers: object, report: Report): void {
  walk(tree, (node, parent) => {
    const isForHandler = Object.hasOwn(handlers, node.type) || !!node.data?.hName
    if (isForHandler || !isMdx(node)) return
    const { position = parent.position } = node
    const range = rangeOf({ position })
    const mdx: MdxNode = node
    if (CODE.has(node.type)) return { type: 'text', value: textOf(mdx, range, report), position }
    if (!mdx.name) return void Object.assign(node, { type: 'markup', position })
    const { tagName, properties } = elementOf(mdx, range, report)
    Object.assign(node, { position, data: { ...node.data, hName: tagName, hProperties: properties } })
  })
}

/** Replaces the JSX nodes in an HTML tree. `placed` is the nearest node that has a position. */
export function adoptJsxInHast(parent: HastParent, report: Report, placed: Node = parent): void {
  for (const node of parent.children)
    if ('children' in node) adoptJsxInHast(node, report, node.position ? node : placed)
  if (!parent.children.some(isMdx)) return
  parent.children = parent.children.flatMap((node) => {
    if (!isMdx(node)) return node
    const mdx: MdxNode = node
    const { position = placed.position } = node
    const range = rangeOf({ position })
    if (CODE.has(node.type)) return { type: 'text', value: textOf(mdx, range, report) }
    const children = (mdx.children ?? []) as ElementContent[]
    return mdx.name ? { type: 'element', ...elementOf(mdx, range, report), children, position } : children
  })
}

function isMdx({ type }: Node): boolean {
  return ELEMENTS.has(type) || CODE.has(type)
}

function elementOf(
  { name, attributes = [] }: MdxNode,
  range: Range,
  report: Report,
): Pick<Element, 'tagName' | 'properties'> {
  const written = String(name)
  const isComponent = /^[A-Z]|\./.test(written)
  const properties: Record<string, unknown> = {}
  for (const { name: attribute, value } of attributes) {
    // An attribute without a name is a spread, whose value is its code.
    const code = attribute ? typeof value === 'object' && value?.value : String(value)
    const given = typeof code === 'string' ? literalIn(code, range, report) : (value ?? true)
    if (attribute && given !== undefined) properties[isComponent ? attribute : find(html, attribute).property] = given
  }
  const kebabCase = written.replace(/(?<=[a-z\d])(?=[A-Z])/g, '-').toLowerCase()
  return { tagName: isComponent ? `x-${kebabCase}` : written, properties: properties as Properties }
}

function textOf({ value = '' }: MdxNode, range: Range, report: Report): string {
  return String(literalIn(value, range, report) ?? '')
}

/** The value of code that is JSON. Any other is reported, since nothing is run. */
function literalIn(code: string, range: Range, report: Report): unknown {
  try {
    return JSON.parse(code)
  } catch {
    const shown = code ? ` (${clip(code)})` : ''
    const message = `A plugin made JavaScript for MDX${shown}. Nothing is run, so it is left out. Use a plugin that gives plain values.`
    report.warn('plugin-message', message, range)
    return undefined
  }
}
