import { find, html, svg } from 'property-information'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { isReserved } from '../../lib/tooling/index.ts'
import { asAttribute, asBound } from './spelling.ts'
import { isLiteral, Joined, NeedsPerson, Path, toExpression, toText } from './values.ts'

/** A component's prop, as an attribute here. */
export function propAttribute(name: string, value: unknown): string {
  if (isReserved(name) || !/^[\p{L}_][\p{L}\p{N}_-]*$/u.test(name))
    throw new NeedsPerson(
      name === 'children'
        ? 'Write it between the tags.'
        : 'Content cannot set a prop of that name. Remove it, or rename it.',
    )
  if (value === true) return name
  if (typeof value === 'string' || value instanceof Joined) return `${name}="${toText(value, asAttribute)}"`
  return `:${name}=${asBound(toExpression(value))}`
}

/** An HTML element's prop, in HTML's spelling. It is empty for one that React would leave out. */
export function htmlAttribute(name: string, value: unknown, inSvg: boolean): string {
  if (/^(?:on[A-Z]|ref$|children$|dangerously|default[VC])/.test(name))
    throw new NeedsPerson('HTML has no such attribute. Make a component of this element.')
  const { attribute, booleanish } = find(inSvg ? svg : html, name)
  if (name === 'style' && Object(value) === value) {
    if (!isLiteral(value)) throw new NeedsPerson()
    // React knows which numbers are lengths.
    return /style="[^"]*"/.exec(renderToStaticMarkup(createElement('i', { style: value })))?.[0] ?? ''
  }
  if (typeof value === 'boolean' && (booleanish || /^(?:data|aria)-/.test(name))) return `${attribute}="${value}"`
  if (Object(value) === value && !(value instanceof Path || value instanceof Joined)) throw new NeedsPerson()
  if (name === 'key' || value === false || value === null || value === undefined) return ''
  return value === true ? attribute : `${attribute}="${toText(value, asAttribute)}"`
}
