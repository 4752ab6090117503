import type { JSXAttribute, JSXElement, Node } from 'estree-jsx'
import { ENDS_PARAGRAPH, type Range, VOID } from '../../lib/tooling/index.ts'
import { htmlAttribute, propAttribute } from './attributes.ts'
import type { FileConversion } from './file-conversion.ts'
import { componentFor, isHtml } from './names.ts'
import { asMarkdown } from './spelling.ts'
import type { ComponentUsage } from './usage.ts'
import { NeedsPerson, toText } from './values.ts'

export const isJsx = (node: Node | null | undefined): boolean =>
  node?.type === 'JSXElement' || node?.type === 'JSXFragment'

/** JSX that stands between braces, as one line of Markdown. In JSX, text has no markup. */
export function fromJsx(
  node: Node,
  owner: ComponentUsage | undefined,
  range: Range,
  conversion: FileConversion,
  inSvg = false,
): string {
  if (node.type === 'JSXExpressionContainer')
    return node.expression.type === 'JSXEmptyExpression'
      ? ''
      : fromJsx(node.expression, owner, range, conversion, inSvg)
  if (node.type === 'JSXFragment')
    return node.children.map((child) => fromJsx(child as Node, owner, range, conversion, inSvg)).join('')
  if (node.type === 'JSXElement') return fromElement(node, owner, range, conversion, inSvg)
  const value =
    node.type === 'JSXText'
      ? node.value.replace(/^\s*\n\s*|\s*\n\s*$/g, '').replace(/\s*\n\s*/g, ' ')
      : conversion.value(node)
  conversion.expect(toText(value, String), range)
  return toText(value, asMarkdown)
}

/** Writes a prop that holds JSX as a slot. */
export function asSlot(
  name: string,
  node: Node,
  owner: ComponentUsage,
  range: Range,
  conversion: FileConversion,
): string {
  // The name is held to the rule for props.
  propAttribute(name, true)
  if (/[-_]/.test(name)) throw new NeedsPerson("A slot's name is in camelCase. Rename the prop.")
  const slot = `<x-slot:${name}>${fromJsx(node, owner, range, conversion)}</x-slot>`
  owner.slots.add(name)
  return slot
}

function fromElement(
  { openingElement, children }: JSXElement,
  owner: ComponentUsage | undefined,
  range: Range,
  conversion: FileConversion,
  inSvg: boolean,
): string {
  const written = conversion.edits.slice(openingElement.name)
  const { tag, component } = isHtml(written)
    ? { tag: written, component: undefined }
    : componentFor(written, conversion)
  const isSvg = !component && (inSvg || written === 'svg')
  const attributes: string[] = []
  const slots: string[] = []
  const props: Record<string, unknown> = {}
  for (const attribute of openingElement.attributes) {
    if (attribute.type !== 'JSXAttribute') throw new NeedsPerson()
    const name = conversion.edits.slice(attribute.name)
    const given = givenBy(attribute)
    if (component && given && isJsx(given)) slots.push(asSlot(name, given, component, range, conversion))
    else {
      props[name] = given ? conversion.value(given) : true
      attributes.push(component ? propAttribute(name, props[name]) : htmlAttribute(name, props[name], isSvg))
    }
  }
  component?.uses.push(props)
  if (component) owner?.holds.add(component)
  else conversion.usage.needs.add('html')
  if (owner && ENDS_PARAGRAPH.has(written)) owner.holdsBlocks = true
  const body =
    slots.join('') +
    children.map((child) => fromJsx(child as Node, component ?? owner, range, conversion, isSvg)).join('')
  const opener = [tag, ...attributes.filter(Boolean)].join(' ')
  return body || !(component || VOID.has(tag)) ? `<${opener}>${body}</${tag}>` : `<${opener} />`
}

function givenBy({ value }: JSXAttribute): Node | null {
  return value?.type === 'JSXExpressionContainer' ? value.expression : value
}
