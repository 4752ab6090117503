import type { ElementContent, Properties, Root } from 'hast'
import { type DefaultTreeAdapterTypes as Dom, parseFragment } from 'parse5'
import { find, html } from 'property-information'

/** Finished HTML as the tree that the converter takes. */
export function fromHtml(text: string): Root {
  return { type: 'root', children: toHast(parseFragment(text, { scriptingEnabled: false }).childNodes) }
}

function toHast(nodes: Dom.ChildNode[]): ElementContent[] {
  return nodes.flatMap((node): ElementContent[] => {
    if ('value' in node) return [{ type: 'text', value: node.value }]
    if (!('attrs' in node)) return []
    const properties = Object.fromEntries(node.attrs.map(toProperty))
    return [{ type: 'element', tagName: node.tagName, properties, children: toHast(node.childNodes) }]
  })
}

function toProperty({ name, value }: { name: string; value: string }): [string, Properties[string]] {
  const { property, boolean, overloadedBoolean, number, spaceSeparated } = find(html, name)
  if (boolean || (overloadedBoolean && !value)) return [property, true]
  if (spaceSeparated) return [property, value.split(/\s+/)]
  return [property, number && /^\d+$/.test(value) ? Number(value) : value]
}
