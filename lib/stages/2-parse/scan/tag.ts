import { camelCase, type Registry } from '../../../shared/config/registry.ts'
import { clip } from '../../../shared/diagnostics/phrasing.ts'
import type { Attribute, Tag } from '../../../shared/tree/span.ts'
import { dedent } from './dedent.ts'
import type { ScannedText } from './text.ts'

/** `<x-note` or `</x-forms.input` */
const NAME = /<(\/?)x-([\p{L}\p{M}\p{N}_.:-]+)/iuy
/** `<x-app:open>` or `<x-ray@a.example>`, which CommonMark takes for links. */
const AUTOLINK = /<(?:[a-z][a-z\d+.-]{1,31}:[^\s<>]*|[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d.-]+)>/iy
/** `tone`, `:points`, `:$user` or `data-id` */
const ATTRIBUTE_NAME = /[\p{L}_:@][\p{L}\p{M}\p{N}_.:$@-]*/uy
/** A value with no quotes, which ends at a space, a quote of any kind or the tag's end. */
const UNQUOTED = /(?:[^\s"'`<>/“”‘’„«»]|\/(?!>))+/y
const TAG_END = /\/?>/y
// The rest of a broken tag: its first line, and further lines as long as they look like attributes.
const REST_OF_BROKEN_TAG = /(?:[^<>\n]|\n(?=[ \t]*(?:[\w:@.-]+=|\/?>))){0,2000}>/y

/** Where a tag went wrong, and what to tell the author. */
class TagError {
  readonly at: number
  readonly reason: string

  constructor(at: number, reason: string) {
    this.at = at
    this.reason = reason
  }
}

/**
 * At a `<`. Gives nothing where the text is no tag, and a malformed tag where it was meant as one.
 *
 *     <x-note tone="calm">
 *     ^
 */
export function readTag(
  source: ScannedText,
  start: number,
  registry: Registry,
  maxAttributes: number,
): Tag | undefined {
  const [head, slash, written] = source.match(NAME, start) ?? []
  if (!head || !written) return undefined
  const nameEnd = start + head.length
  if (source.skip(TAG_END, nameEnd) === nameEnd && source.skip(AUTOLINK, start) > start) return undefined

  const name = written.toLowerCase()
  const tag: Tag = { type: 'tag', kind: slash ? 'close' : 'open', name, attributes: [], start, end: nameEnd }
  if (/^slot(:|$)/.test(name)) tag.slot = camelCase(written.slice(5))
  const end = slash ? afterClosingName(source, nameEnd) : beforeAttributes(source, tag, maxAttributes)
  if (end instanceof TagError) {
    // Prose such as "if i<x-1, stop" is no attempt at a tag.
    const isMeant =
      slash || tag.slot !== undefined || registry.has(name) || /[\w-]=/.test(source.text.slice(start, end.at + 1))
    return isMeant ? recover(source, tag, end) : undefined
  }
  tag.end = end
  if (!slash && tag.slot === '') nameSlot(tag)
  return tag
}

/**
 * After a closing tag's name.
 *
 *     </x-note>
 *             ^
 */
function afterClosingName(source: ScannedText, from: number): number | TagError {
  const at = source.skipWhitespace(from)
  return source.text[at] === '>' ? at + 1 : new TagError(from, 'A closing tag holds its name alone, then ">".')
}

/**
 * After an opening tag's name or an attribute.
 *
 *     <x-note tone="calm">
 *            ^           ^
 */
function beforeAttributes(source: ScannedText, tag: Tag, maxAttributes: number): number | TagError {
  for (let after = tag.end; ; ) {
    const at = skipComments(source, after)
    const end = source.skip(TAG_END, at)
    if (end > at) {
      if (end === at + 2) tag.kind = 'whole'
      return end
    }
    const attribute = at > after ? atAttribute(source, at) : undefined
    if (attribute instanceof TagError) return attribute
    if (!attribute) return unexpected(source, at, tag.attributes.at(-1))
    if (tag.attributes.push(attribute) > maxAttributes) {
      return new TagError(at, `It has more than ${maxAttributes} attributes. Close it with ">".`)
    }
    after = attribute.end
  }
}

/** The offset after the white space and Blade's comments at `from`. */
function skipComments(source: ScannedText, from: number): number {
  for (let at = source.skipWhitespace(from); ; ) {
    const close = source.text.startsWith('{{--', at) ? source.find('--}}', at + 4) : source.text.length
    if (close === source.text.length) return at
    at = source.skipWhitespace(close + 4)
  }
}

/**
 * At an attribute's name.
 *
 *     <x-note tone="calm">
 *             ^
 */
function atAttribute(source: ScannedText, start: number): Attribute | TagError | undefined {
  const nameEnd = source.skip(ATTRIBUTE_NAME, start)
  if (nameEnd === start) return undefined
  const name = source.text.slice(start, nameEnd)
  const equals = source.skipWhitespace(nameEnd)
  if (source.text[equals] !== '=') return { name, value: true, start, end: nameEnd }
  return atValue(source, source.skipWhitespace(equals + 1), name, start)
}

/**
 * At an attribute's value.
 *
 *     <x-note tone="calm">
 *                  ^
 */
function atValue(source: ScannedText, at: number, name: string, start: number): Attribute | TagError {
  const { text } = source
  const quote = text[at]
  if (quote === '"' || quote === "'") {
    const close = source.find(quote, at + 1)
    if (close === text.length)
      return new TagError(at, `The value of ${clip(name)} is never closed. End it with ${quote}.`)
    return { name, value: dedent(source.lines(at + 1, close), true).join('\n'), isQuoted: true, start, end: close + 1 }
  }
  const end = source.skip(UNQUOTED, at)
  if (end > at) return { name, value: text.slice(at, end), start, end }
  return new TagError(at, describeTypography(text, at) ?? `${clip(name)}= has no value. Write ${clip(name)}="…".`)
}

function unexpected({ text }: ScannedText, at: number, last: Attribute | undefined): TagError {
  const [found] = text.slice(at, at + 2)
  let reason = `It has ${JSON.stringify(found)} where an attribute or ">" should be.`
  if (last && last.value !== true) {
    const name = clip(last.name)
    const quote = text[last.end - 1]
    if (quote !== '"' && quote !== "'") {
      if (last.value.startsWith('{'))
        reason = `Braces hold no value here. Write ${name}="text", or :${name}="[1, 2]" for data.`
      else if (last.end === at) reason = `The value of ${name} holds ${JSON.stringify(found)}. Put it in quotes.`
    } else if (last.end === at && /[<>]|\n\s*\n/.test(last.value)) {
      return new TagError(last.start, `The value of ${name} seems to lack its closing ${quote}.`)
    } else if (last.end === at) {
      const other = quote === '"' ? "'…' or write &quot;" : '"…" or write &apos;'
      reason = `The value of ${name} ends at a ${quote} with no space after it. For a ${quote} inside a value, put the value in ${other}.`
    }
  }
  if (found === undefined || found === '<') reason = 'It never ends. Close it with ">".'
  return new TagError(at, describeTypography(text, at) ?? reason)
}

/** What word processors put in place of plain characters. */
function describeTypography(text: string, at: number): string | undefined {
  const found = text.charAt(at)
  if (/[“”‘’„«»＂＇]/.test(found)) return `It has a curly quote (${found}). Use straight quotes: name="value".`
  if (!/[^\S \t\n]|\p{Cf}/u.test(found)) return undefined
  const code = `U+${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
  const what = /[\u00a0\u202f]/.test(found) ? 'a no-break space' : 'an invisible character'
  return `It has ${what} (${code}). Type a plain space in its place.`
}

/** Guesses where the broken tag ends, so that its body and closing tag cause no further diagnostics. */
function recover(source: ScannedText, tag: Tag, error: TagError): Tag {
  const onSameLine = error.at < source.lineEnd(tag.start) ? source.skip(REST_OF_BROKEN_TAG, error.at) : error.at
  const end = onSameLine > error.at ? onSameLine : source.skip(REST_OF_BROKEN_TAG, tag.end)
  const closesItself = tag.kind === 'open' && source.text.startsWith('/>', end - 2)
  // A value that opens with a straight quote and closes with a curly one swallows all up to the next straight quote.
  const curly = /=["'][^"'\n]*[“”‘’](?=\s|\/?>)[^"']*$/.exec(source.text.slice(tag.start, end))
  const malformed = curly ? describeTypography('”', 0) : error.reason
  return { ...tag, kind: closesItself ? 'whole' : tag.kind, attributes: [], end, malformed }
}

/** Takes a slot's name from its attribute, as in `<x-slot name="header">`. */
function nameSlot(tag: Tag): void {
  const index = tag.attributes.findIndex(({ name }) => name === 'name')
  const value = tag.attributes[index]?.value
  if (typeof value === 'string' && value) {
    tag.slot = camelCase(value)
    tag.attributes.splice(index, 1)
  } else tag.malformed = 'A slot needs a name. Write <x-slot:header> or <x-slot name="header">.'
}
