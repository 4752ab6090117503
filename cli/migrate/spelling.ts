// How a value is written here, so that it is read back as the same value.

import { BARE_NAMES, NAMES_WITH_ARGUMENT } from '../../lib/tooling/index.ts'

/** The at-signs that would start a directive, `@verbatim`, `@blade` or the escape `@@`. */
export const LIVE_AT_SIGN = new RegExp(
  String.raw`(?<![\w\\])@(?=@\w|(?:${NAMES_WITH_ARGUMENT})[ \t]*\(|(?:${BARE_NAMES}|(?:end)?(?:verbatim|blade))\b)`,
  'gi',
)

export const reference = (character: string): string =>
  ({ '&': '&amp;', '<': '&lt;', '"': '&quot;' })[character] ?? `&#${character.codePointAt(0)};`

/** Text with no meaning in Markdown. */
export function asMarkdown(text: string): string {
  return text
    .replace(/[\\`*_~[\]<&{|$]|^[#>+=-]|(?<=^\d+)[.)]/g, '\\$&')
    .replace(LIVE_AT_SIGN, '\\@')
    .replaceAll('\n', '&#10;')
}

/** Text with no meaning in raw HTML. */
export function asHtml(text: string): string {
  return text.replace(/[&<\n]|\{(?=\{)/g, reference).replace(LIVE_AT_SIGN, reference)
}

/** What stands between the double quotes of an attribute. */
export function asAttribute(text: string): string {
  return text.replace(/["\n]|&(?=#?\w)|\{(?=\{)/g, reference).replace(LIVE_AT_SIGN, reference)
}

/** A string of a bound value. Every sign that PHP and JavaScript read differently is left out of single quotes. */
export function asString(text: string): string {
  return /^[^\\\p{Cc}]*$/u.test(text) ? `'${text.replaceAll("'", "\\'")}'` : JSON.stringify(text).replaceAll('$', '\\$')
}

/** The quoted value of a bound attribute. */
export function asBound(expression: string): string {
  const text = expression.replace(/&(?=#?\w)|\{(?=\{)/g, reference).replace(LIVE_AT_SIGN, reference)
  return text.includes('"') && !text.includes("'") ? `'${text}'` : `"${text.replaceAll('"', '&quot;')}"`
}
