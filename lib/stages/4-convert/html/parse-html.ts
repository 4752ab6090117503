import type { Element, ElementContent, Parent, Properties } from 'hast'
import { type DefaultTreeAdapterTypes as Dom, html } from 'parse5'
import { find, html as htmlSpace } from 'property-information'
import { clip, list } from '../../../shared/diagnostics/phrasing.ts'
import type { Sanitizer } from '../../../shared/safety/sanitizer.ts'
import { indexOfUse } from '../../../shared/tree/hast.ts'
import type { HtmlPolicy } from '../../transform/html-mode.ts'
import type { Unparsed } from '../to-hast.ts'
import { unparsedIn } from '../to-hast.ts'
import { toProperties } from './attributes.ts'
import { type BuilderContext, type ElementOrigin, TreeBuilder } from './tree-builder.ts'

export interface HtmlContext extends BuilderContext {
  sanitizer: Sanitizer
}

type RawOrigin = Exclude<ElementOrigin, { element: Element }>

/** Their content is no text for readers, so it goes with them. */
const DROPPED_WHOLE = new Set(['script', 'style', 'template'])

/** Parses and sanitises the raw HTML below `body`. Each component is a body of its own, so no HTML crosses its border. */
export function parseHtml(body: Parent, context: HtmlContext): void {
  const withRaw = new Set<Parent>()
  if (!prepare(body)) return
  const builder = new TreeBuilder(context)
  write(body)
  body.children = read(builder.finish(), 'allow')

  /** Parses the bodies below, and tells whether any raw HTML is left. */
  function prepare(parent: Parent): boolean {
    let hasRaw = false
    for (const node of unparsedIn(parent)) {
      if (node.type === 'element' && indexOfUse(node) !== undefined) parseHtml(node, context)
      else if (node.type === 'raw' || (node.type === 'element' && prepare(node))) hasRaw = true
    }
    if (hasRaw) withRaw.add(parent)
    return hasRaw
  }

  function write(parent: Parent): void {
    const nodes = unparsedIn(parent)
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index]
      if (node?.type === 'raw') builder.raw(node)
      else if (node?.type === 'text') builder.text(node.value)
      else if (node?.type !== 'element') continue
      else if (!builder.isAtRest || withRaw.has(node)) builder.element(node, () => write(node))
      else {
        const last = lastWithoutRaw(nodes, index)
        builder.whole(nodes.slice(index, last + 1) as ElementContent[])
        index = last
      }
    }
  }

  /** The last element of the run that starts at `first`, in which there is nothing to parse. */
  function lastWithoutRaw(nodes: Unparsed[], first: number): number {
    let last = first
    for (let index = first + 1; index < nodes.length; index++) {
      const node = nodes[index]
      if (node?.type === 'element' && !withRaw.has(node)) last = index
      else if (node?.type !== 'text' || index > last + 1) break
    }
    return last
  }

  /** An element that the parser implied, such as `tbody`, goes by the policy of the HTML around it. */
  function read(nodes: Dom.ChildNode[], around: HtmlPolicy): ElementContent[] {
    const content: ElementContent[] = []
    for (const node of nodes) {
      if ('value' in node) content.push({ type: 'text', value: node.value })
      else if ('data' in node) for (const whole of builder.opaque[Number(node.data)] ?? []) content.push(whole)
      else if ('tagName' in node) for (const result of readElement(node, around)) content.push(result)
    }
    return content
  }

  function readElement(node: Dom.Element, around: HtmlPolicy): ElementContent[] {
    const origin = builder.origins.get(node.attrs)
    if (origin && 'element' in origin) return [{ ...origin.element, children: read(node.childNodes, around) }]
    const policy = origin?.policy ?? around
    const implied = policy === 'strip' ? undefined : {}
    const properties = origin ? sanitizeElement(node, origin, context) : implied
    if (!properties) return DROPPED_WHOLE.has(node.tagName) ? [] : read(node.childNodes, policy)
    const { start = 0, end = 0 } = origin?.range ?? {}
    const position = origin && { start: context.lines.pointAt(start), end: context.lines.pointAt(end) }
    return [{ type: 'element', tagName: node.tagName, properties, children: read(node.childNodes, policy), position }]
  }
}

/** The properties with which an element stays, or nothing where it goes. Whatever is dropped is reported. */
function sanitizeElement(
  node: Dom.Element,
  origin: RawOrigin,
  { sanitizer, report }: HtmlContext,
): Properties | undefined {
  const { tagName } = node
  const { properties, refused } = toProperties(node.attrs, node.namespaceURI === html.NS.SVG)
  const kept = allowedProperties(tagName, properties, origin.policy, sanitizer)
  const lost = Object.keys(properties).filter(
    (name) => kept?.[name] === undefined || words(kept[name]) < words(properties[name]),
  )
  if (origin.reported || (kept && !refused.length && !lost.length)) return kept
  origin.reported = true

  const tag = `<${clip(tagName)}>`
  const names = [...refused, ...lost.map((name) => find(htmlSpace, name).attribute)].map(clip)
  const what = kept
    ? `${list(names, 'and')} ${names.length > 1 ? 'were' : 'was'} dropped from ${tag}`
    : `${tag} was dropped${DROPPED_WHOLE.has(tagName) ? ' with its content' : ', and its text kept'}`
  const why = {
    allow: 'React cannot render that from HTML. Use a component.',
    strip: 'HTML is turned off here. To show a tag as text, put it in backticks.',
    sanitize: kept
      ? 'That is not on the allow-list.'
      : 'It is not on the allow-list. To show a tag as text, put it in backticks.',
  }[origin.policy]
  report.warn('unsafe-html', `${what}. ${why}`, origin.range)
  return kept
}

function allowedProperties(
  tagName: string,
  properties: Properties,
  policy: HtmlPolicy,
  sanitizer: Sanitizer,
): Properties | undefined {
  // React cannot hydrate a `<template>`, whose content is a document of its own.
  if (policy === 'strip' || tagName === 'template') return undefined
  return policy === 'allow' ? properties : sanitizer.element(tagName, properties)
}

/** How many values a property has. The sanitiser may drop some of an element's classes. */
function words(value: Properties[string]): number {
  return Array.isArray(value) ? (value.join(' ').match(/\S+/g)?.length ?? 0) : 1
}
