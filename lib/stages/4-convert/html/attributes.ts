import type { Properties } from 'hast'
import attributesToProps from 'html-react-parser/lib/attributes-to-props'
import type { Token } from 'parse5'
import { find, html, svg } from 'property-information'

const ATTRIBUTE_NAME = /^[a-z_][\w.:-]*$/i
// React throws on these, drops them, or reads them as instructions to itself. An event handler cannot be a string.
const REFUSED =
  /^(?:on.+|children|key|ref|is|(?:dangerouslyset)?innerhtml|default(?:value|checked)|suppress\w+|__\w+|constructor|classname|htmlfor)$/i
/** One declaration of a style: up to a `;` that is in no quotes or parentheses. */
const DECLARATION = /(?:[^;"'(]|"[^"]*"|'[^']*'|\([^)]*\)|["'(]){1,100000}/g

/** Attributes as hast properties, and the names of those that React cannot take. */
export function toProperties(
  attributes: Token.Attribute[],
  inSvg: boolean,
): { properties: Properties; refused: string[] } {
  const properties: Properties = {}
  const refused: string[] = []
  for (const { prefix, name: local, value } of attributes) {
    const name = prefix ? `${prefix}:${local}` : local
    if (!ATTRIBUTE_NAME.test(name) || REFUSED.test(name)) {
      refused.push(name)
      continue
    }
    const info = find(inSvg ? svg : html, name)
    if (info.boolean || (info.overloadedBoolean && !value)) properties[info.property] = true
    else properties[info.property] = info.spaceSeparated ? value.split(' ') : value
  }
  return { properties, refused }
}

/** hast properties as the attributes that html-react-parser reads. */
export function toAttributes(properties: Properties, inSvg: boolean): Record<string, string> {
  const attributes: Record<string, string> = {}
  for (const key in properties) {
    const value = properties[key]
    if (value === undefined || value === null) continue
    const info = find(inSvg ? svg : html, key)
    if (value === false && !info.booleanish) continue
    let text = Array.isArray(value) ? value.join(info.commaSeparated ? ', ' : ' ') : String(value)
    if (value === true && !info.booleanish) text = ''
    if (key === 'style') text = soundDeclarations(text)
    // React warns of an empty address, and a dropped one is left empty.
    if (text || (key !== 'href' && key !== 'src' && key !== 'style')) attributes[info.attribute] = text
  }
  return attributes
}

/** A style without its bad declarations. html-react-parser would drop all of it for one, which a browser does not. */
function soundDeclarations(style: string): string {
  const parses = (text: string): boolean => Object.keys(attributesToProps({ style: text }).style ?? {}).length > 0
  return parses(style) ? style : (style.match(DECLARATION) ?? []).filter(parses).join(';')
}
