// Under `unknownTags: 'text'`, what looks like a tag and would not be kept is a literal span, so no HTML starts there.

import type { Registry } from '../../../shared/config/registry.ts'
import type { KeptHtml } from '../../../shared/safety/kept-html.ts'
import type { Span } from '../../../shared/tree/span.ts'
import type { ScannedText } from './text.ts'

/** `<plan`, `</x-axis` or `<std::string` */
const NAME = /<\/?([a-z][^\s/<>]*)/iy
/** `<?php`, `<!DOCTYPE` or `<![CDATA[`, which a browser would take for comments. */
const INSTRUCTION = /<(?:\?|![a-z[])/iy
/** `<https://example.com>` */
const ADDRESS = /<([a-z][a-z\d+.-]{1,31}:[^\s<>]*)>/iy
/** `<ferry@example.com>` */
const EMAIL = /<[^\s<>@]+@[a-z\d.-]+>/iy
const ATTRIBUTE = String.raw`[ \t]+[\w.:-]+(?:=(?:"[^"\n|]*"|'[^'\n|]*'))?`
/** A tag on one line, in which no Markdown is read: `<plan glob="*.js">`. A pipe could end a table's cell. */
const WHOLE_TAG = new RegExp(String.raw`<\/?[\w.:-]+(?:${ATTRIBUTE}){0,64}[ \t]*\/?>`, 'y')
/** `x-slot` or `x-slot:title` */
const SLOT = /^x-slot(?::|$)/

/** A bare tag between words, as in `Copy <source> to`. Those of these elements would vanish there, or take what follows. */
const IN_SENTENCE = /(?<=[^\s>] )<(\/?)(source|table|t[dhr]|thead|tbody|details|summary|section|div)>(?![^\s.,;:!?)])/iy
/** The parts of a table, which need no closing tags of their own. */
const TABLE_PART = /^t(?:[dhr]|head|body)$/i

/** At a `<`. Returns the tag as text, or undefined if it is known, or is no tag. */
export function readUnknownTag(
  source: ScannedText,
  start: number,
  registry: Registry,
  kept: KeptHtml,
): Span | undefined {
  if (!isUnknown(source, start, registry, kept)) return undefined
  const end = Math.max(start + 1, source.skip(WHOLE_TAG, start))
  return { type: 'literal', value: source.text.slice(start, end), start, end }
}

function isUnknown(source: ScannedText, start: number, registry: Registry, kept: KeptHtml): boolean {
  const name = source.match(NAME, start)?.[1]?.toLowerCase()
  if (!name) return !!source.match(INSTRUCTION, start)
  if (SLOT.test(name) || source.match(EMAIL, start)) return false
  const address = source.match(ADDRESS, start)?.[1]
  if (address) return !kept.hasAddress(address)
  if (name.startsWith('x-')) return !registry.has(name.slice('x-'.length))
  return !kept.hasElement(name, source.match(WHOLE_TAG, start)?.[0] ?? '') || isOnlyMentioned(source, start)
}

/** Whether an allowed element's tag is a word of its sentence, since it has no partner. */
function isOnlyMentioned(source: ScannedText, start: number): boolean {
  const [, slash, name] = source.match(IN_SENTENCE, start) ?? []
  if (!name) return false
  if (slash) return source.find(`<${name}`, 0) > start
  const closer = `</${TABLE_PART.test(name) ? 'table' : name}>`
  return source.find(closer, start) === source.text.length
}
