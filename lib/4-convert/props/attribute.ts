import { decodeHTMLAttribute } from 'entities/decode'
import { camelCase, type Signature } from '../../config/registry.ts'
import { readEcho } from '../../data/echo.ts'
import type { Attribute } from '../../tree/span.ts'

/** The prop that an attribute sets. */
export function propName({ name }: Attribute, { declared }: Signature): string {
  // As in Blade, two colons give a name that starts with one.
  if (name.startsWith('::')) return name.slice(1)
  const written = name.replace(/^:\$?/, '')
  if (declared.has(written)) return written
  if (written === 'class') return 'className'
  const camel = camelCase(written)
  return /^(?:data|aria)-/.test(written) && !declared.has(camel) ? written : camel
}

/** The expression of a bound attribute; nothing for a plain one. */
export function boundExpression({ name, value }: Attribute): string | undefined {
  if (!name.startsWith(':') || name.startsWith('::')) return undefined
  if (value !== true) return decodeHTMLAttribute(value)
  return name.startsWith(':$') ? name.slice(1) : ''
}

/** A plain attribute's text, with character references decoded and echoes filled in. What data gives is not decoded. */
export function attributeText(
  value: string,
  hasLogic: boolean,
  echo: (expression: string) => string | undefined,
): string {
  let text = ''
  let copied = 0
  let lastCommentEnd: number | undefined
  for (let at = value.indexOf('{{'); at !== -1; at = value.indexOf('{{', Math.max(at + 1, copied))) {
    const isEscaped = at > copied && value[at - 1] === '@'
    let [insert, end] = ['{{', at + 2]
    if (!isEscaped && value.startsWith('{{--', at)) {
      lastCommentEnd ??= value.lastIndexOf('--}}')
      if (lastCommentEnd < at + 4) continue
      ;[insert, end] = ['', value.indexOf('--}}', at + 4) + 4]
    } else if (!isEscaped) {
      const found = readEcho(value, at, hasLogic)
      if (!found) continue
      ;[insert, end] = [echo(found.expression) ?? value.slice(at, found.end), found.end]
    }
    text += decodeHTMLAttribute(value.slice(copied, isEscaped ? at - 1 : at)) + insert
    copied = end
  }
  return text + decodeHTMLAttribute(value.slice(copied))
}
