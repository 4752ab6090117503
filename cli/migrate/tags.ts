// What becomes of one JSX element's own tags. Its children are Markdown, and are left to the caller.

import type { MdxJsxAttribute, MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx'
import { type Range, rangeOf, VOID } from '../../lib/tooling/index.ts'
import { htmlAttribute, propAttribute } from './attributes.ts'
import type { FileConversion } from './file-conversion.ts'
import { componentFor } from './names.ts'
import { asSlot, isJsx } from './slots.ts'
import { asString, LIVE_AT_SIGN } from './spelling.ts'
import type { ComponentUsage } from './usage.ts'
import { expressionIn, NeedsPerson, toExpression } from './values.ts'

export type JsxElement = MdxJsxFlowElement | MdxJsxTextElement

const COMPUTED = 'Nothing in content is run. Work the value out in the page and pass it in data, or in the component.'
const SPREAD = 'Write each prop as an attribute of its own.'

/** The ranges of an element's two tags. `closer` is missing where the element closes itself. */
export function tagsOf(
  node: JsxElement,
  { text }: FileConversion['edits'],
): { opener: Range; closer: Range | undefined } {
  const { start, end } = rangeOf(node)
  const last = node.attributes.at(-1)
  const quotes =
    text
      .slice(text.lastIndexOf('\n', start) + 1, start)
      .match(/^[\s>]*/)?.[0]
      .match(/>/g)?.length ?? 0
  const rest = new RegExp(`(?:\\n(?:[ \\t]*>){${quotes}}|[^>])*>`, 'y')
  rest.lastIndex = last ? rangeOf(last).end : start
  const opener = { start, end: rest.test(text) ? rest.lastIndex : end }
  return { opener, closer: opener.end < end ? { start: text.lastIndexOf('<', end - 1), end } : undefined }
}

export function valueGiven({ value }: MdxJsxAttribute, conversion: FileConversion): unknown {
  if (typeof value === 'string') return value
  return value ? conversion.value(expressionIn(value) ?? null) : true
}

/** Whether the attribute means here what it does in MDX. */
function isPlain({ value }: MdxJsxAttribute, typed: string): boolean {
  return (typeof value === 'string' || !value) && !/\n|\{\{/.test(typed) && typed.search(LIVE_AT_SIGN) === -1
}

/** Rewrites a component's tags and attributes. Returns the record of its uses, or undefined if it needs a person. */
export function convertComponent(
  node: JsxElement,
  written: string,
  conversion: FileConversion,
): ComponentUsage | undefined {
  const { edits } = conversion
  const { opener, closer } = tagsOf(node, edits)
  const { tag, component } = conversion.attempt(opener, '', () => componentFor(written, conversion)) ?? {}
  if (!component) return undefined
  const props: Record<string, unknown> = {}
  const slots: string[] = []
  let before = edits.text.indexOf(written, opener.start) + written.length
  edits.replace({ start: opener.start, end: before }, `<${tag}`)
  for (const attribute of node.attributes) {
    const range = rangeOf(attribute)
    conversion.attempt(range, COMPUTED, () => {
      if (attribute.type !== 'mdxJsxAttribute') throw new NeedsPerson(SPREAD)
      const { name, value } = attribute
      if (node.attributes.filter((other) => 'name' in other && other.name === name).length > 1)
        throw new NeedsPerson('It is given twice. Keep the last.')
      const jsx = typeof value === 'object' && value && expressionIn(value)
      if (jsx && isJsx(jsx)) {
        slots.push(asSlot(name, jsx, component, range, conversion))
        return edits.replace({ start: before, end: range.end }, '')
      }
      props[name] = valueGiven(attribute, conversion)
      const converted = propAttribute(name, props[name])
      if (!isPlain(attribute, edits.slice(range))) edits.replace(range, converted)
      if (before === range.start) edits.insert(before, ' ')
    })
    before = range.end
  }
  component.uses.push(props)
  const prefix = edits.prefixAt(opener.start)
  const isTall =
    node.type === 'mdxJsxFlowElement' && (!closer || /^[ \t]*\n/.test(edits.text.slice(opener.end, closer.start)))
  const body = slots.map((slot) => (isTall ? `\n${prefix}  ${slot}` : slot)).join('')
  if (closer) {
    edits.insert(opener.end, body)
    edits.replace(closer, `</${tag}>`)
  } else if (body) edits.replace({ start: before, end: opener.end }, `>${body}${isTall ? `\n${prefix}` : ''}</${tag}>`)
  return component
}

/**
 * Rewrites an HTML element's tags. The opening one goes on one line, since Markdown takes no other for the start of
 * HTML.
 */
export function convertHtml(node: JsxElement, name: string, inSvg: boolean, conversion: FileConversion): void {
  const { edits } = conversion
  const { opener, closer } = tagsOf(node, edits)
  conversion.usage.needs.add('html')
  if (name.startsWith('x-'))
    conversion.leave(opener, 'It would be taken for a component. Register one of that name, or rename the element.')
  const attributes = node.attributes.map((attribute) => {
    const typed = edits.slice(rangeOf(attribute))
    const convert = (): string => {
      if (attribute.type !== 'mdxJsxAttribute') throw new NeedsPerson(SPREAD)
      const converted = htmlAttribute(attribute.name, valueGiven(attribute, conversion), inSvg)
      return isPlain(attribute, typed) && converted.split('=')[0] === attribute.name ? typed : converted
    }
    return conversion.attempt(rangeOf(attribute), COMPUTED, convert) ?? typed
  })
  const isEmpty = VOID.has(name) || (inSvg && name !== 'svg' && !closer)
  const selfClosing = / ?\/>$/.exec(edits.slice(opener))?.[0] ?? '/>'
  const endWithoutCloser = isEmpty ? selfClosing : `></${name}>`
  const end = closer ? '>' : endWithoutCloser
  edits.replace(opener, `<${[name, ...attributes.filter(Boolean)].join(' ')}${end}`)
  if (closer) edits.replace(closer, isEmpty ? '' : `</${name}>`)
}

/** An imported MDX file becomes a partial, and its props the values of the include. */
export function convertPartial(node: JsxElement, from: string, conversion: FileConversion): void {
  conversion.attempt(tagsOf(node, conversion.edits).opener, COMPUTED, () => {
    const name = conversion.partialFor(from)
    if (!name) throw new NeedsPerson(`${from} is not among the files that come over. Migrate it along with this one.`)
    if (node.children.length) throw new NeedsPerson('A partial takes no body. Make a component of it.')
    const values = node.attributes.map((attribute) => {
      if (attribute.type !== 'mdxJsxAttribute') throw new NeedsPerson(SPREAD)
      return `${asString(attribute.name)} => ${toExpression(valueGiven(attribute, conversion))}`
    })
    const { start, end } = rangeOf(node)
    const include = `@include(${asString(name)}${values.length ? `, [${values.join(', ')}]` : ''})`
    // After a letter, an at-sign starts no directive.
    conversion.edits.replace(
      { start, end },
      /\w/.test(conversion.edits.text.charAt(start - 1)) ? `{{-- --}}${include}` : include,
    )
  })
}
