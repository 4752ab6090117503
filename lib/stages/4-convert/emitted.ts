import type { Element, Parent } from 'hast'
import { find, html } from 'property-information'
import { camelCase, type Registry } from '../../shared/config/registry.ts'
import { suggesting } from '../../shared/diagnostics/phrasing.ts'
import { type Report, rangeOf } from '../../shared/diagnostics/report.ts'
import { indexOfUse, isWhitespace, plainText } from '../../shared/tree/hast.ts'
import type { Use } from '../../shared/tree/nodes.ts'
import { type Attribute, type Tag, tagLabel } from '../../shared/tree/span.ts'
import { checkSlots } from '../validate/uses.ts'

/** Makes a use of each `x-` element that a plugin has made, so that it is checked and rendered like a written tag. */
export function adoptEmitted(tree: Parent, uses: Use[], registry: Registry, report: Report): void {
  const written = uses.length
  visit(tree, undefined, tree)
  for (const [index, use] of uses.entries()) {
    const registered = index >= written ? registry.get(use.tag.name) : undefined
    if (!registered?.slots.size) continue
    checkSlots(use, registered, new Set(uses.flatMap(({ owner, tag }) => (owner === index && tag.slot) || [])), report)
  }

  /** Adopts the elements below `parent`. `placed` is the nearest node that has a position. */
  function visit(parent: Parent, owner: number | undefined, placed: Parent): void {
    for (const node of parent.children) {
      if (node.type !== 'element') continue
      const place = node.position ? node : placed
      if (/^x-/i.test(node.tagName) && indexOfUse(node) === undefined) adopt(node, owner, place)
      const index = indexOfUse(node)
      visit(node, index !== undefined && uses[index]?.tag.slot === undefined ? index : owner, place)
    }
  }

  function adopt(element: Element, owner: number | undefined, placed: Parent): void {
    const range = rangeOf(placed)
    const name = element.tagName.slice(2).toLowerCase()
    const slot = name.startsWith('slot:') ? camelCase(element.tagName.slice('x-slot:'.length)) : undefined
    const tag: Tag = { type: 'tag', kind: 'open', name, slot, attributes: attributesOf(element, range), ...range }
    const registered = registry.get(slot === undefined ? name : (uses[owner ?? -1]?.tag.name ?? ''))
    if (!registered || (slot !== undefined && !registered.slots.has(slot))) {
      // It may be meant as a custom element.
      const message = `A plugin made ${tagLabel(tag)}, which is not registered, so it stays a plain element.`
      const wording = suggesting(message, name, registry.keys(), (known) => `<x-${known}>`)
      report.warn(slot === undefined ? 'unknown-component' : 'unknown-slot', wording, range)
      return
    }
    const use: Use = { tag, display: registered.display, owner: slot === undefined ? undefined : owner, problems: [] }
    element.properties = { dataUse: uses.length }
    uses.push(use)
    if (slot !== undefined) return
    if (registered.body === 'raw') {
      tag.raw = plainText(element)
      element.children = []
    }
    const hasBody = element.children.some(
      (node) => !isWhitespace(node) && !(node.type === 'element' && /^x-slot:/.test(node.tagName)),
    )
    if (registered.body === 'none' && hasBody)
      use.problems.push(
        report.error('unexpected-children', `${tagLabel(tag)} takes no body, but a plugin gave it one.`, range),
      )
  }
}

function attributesOf({ properties }: Element, range: { start: number; end: number }): Attribute[] {
  return Object.entries(properties).flatMap(([key, value]) => {
    if (value === undefined || value === null) return []
    const name = /^(?:data|aria)[A-Z]/.test(key) ? find(html, key).attribute : key
    const given = key === 'className' && Array.isArray(value) ? value.join(' ') : value
    return { name, value: typeof given === 'string' ? given : '', given, ...range }
  })
}
