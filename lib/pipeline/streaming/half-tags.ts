// What waits of tags and templates. Each of them may span several blocks.

import { htmlTagNames } from 'html-tag-names'
import { propName, slotsGiven } from '../../shared/config/registry.ts'
import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import type { Tag } from '../../shared/tree/span.ts'
import type { Ending } from './ending.ts'
import { closerOf, openBackticks } from './half-inline.ts'
import { tagsAmong } from './paired-tags.ts'

/** The directives that the parser leaves as text for as long as their ends are missing. */
const UNENDED = /(?<![\w@])@(?:verbatim\b|blade[ \t]*(?=\n|$))/g

/** What may stand between a tag's name and its `>`. */
const IN_TAG = [
  /"[^"]*"/, // "calm"
  /'[^']*'/,
  /\{\{--.*?--\}\}/, // {{-- a comment --}}
  /[\p{L}\p{N}\t :@$.=/_-]/u, // :tone=$a.b
  /\n(?![ \t]*\n)/, // A line ending, but no blank line
].map(({ source }) => source)

/** What may follow a `<` where it ends the text. */
const HALF_TAGS = {
  nothing: '',
  comment: '!-?', // <!-
  closer: '/', // </
  tag: `/?[a-z](?:${IN_TAG.join('|')})*(?:"[^"]*|'[^']*)?`, // <x-note tone="ca
  address: String.raw`[a-z][\w+.-]+:[^\s<>]*`, // <https://exa
}
const HALF_TAG = new RegExp(`<(?:${Object.values(HALF_TAGS).join('|')})$`, 'iuy')
/** A `<` with its name and the rest of the text, apart. */
const NAME_AND_REST = /<\/?([^\s/]*)(.*)$/sy
/** After an element's name: up to one word, or an attribute with a value. Anything else is prose, as in `a <b and c.` */
const ATTRIBUTES = /^\s*[\w/-]*$|^[\s\w-]*=/
const BLANK_LINE = /\n[ \t]*\n/g
/** `="tip>`, with no quote before the tag's end. */
const VALUE_UP_TO_BRACKET = /^=["'][^"'<\n]*>/
/** A tag has few `<` in its values, so only the last ones are tried. */
const MOST_TRIED = 20

/** Cuts off a half-written tag or template, and a tag that lacks its raw body or a slot that it needs. */
export function withoutHalfTag(ending: Ending): string | undefined {
  const { text, scanner, isFinal } = ending
  const unended = scanner.areTagsLive && !isFinal && text.includes('@') ? ending.find(UNENDED) : []
  const incomplete = incompleteTags(ending).filter(({ end }) => !isFinal || !text.slice(end).trim())
  const waiting = [...unended, ...halfTags(ending), ...incomplete]
  const start = Math.min(...waiting.map((each) => each.start))
  // After an open backtick, all is code.
  return waiting.length && start < (openBackticks(ending)?.start ?? Infinity) ? text.slice(0, start) : undefined
}

/** Closes a raw body that will get no end. The parser has read it as Markdown, so it is given the closing tag. */
export function withClosedRawBody(ending: Ending): string | undefined {
  const { text, scanner, tags } = ending
  const tag = tags.open.find(({ name }) => scanner.registry.get(name)?.body === 'raw')
  if (!tag) return undefined
  const closer = closerOf(tag)
  const lastBracket = text.lastIndexOf('<')
  const endsInHalfCloser = closer.startsWith(text.slice(lastBracket).toLowerCase())
  return (endsInHalfCloser ? text.slice(0, lastBracket) : text) + closer
}

/** The closing tags for the blocks that open on the last line. A body on its tag's own line is then no paragraph. */
export function closersOnLastLine(ending: Ending): string {
  const inLine = new Set(tagsAmong(ending.openLine))
  const lineStart = ending.text.lastIndexOf('\n') + 1
  return ending.tags.open
    .filter((tag) => tag.start >= lineStart && !inLine.has(tag))
    .map((tag) => closerOf(tag))
    .reverse()
    .join('')
}

/** Each `<` from which the rest of the text is half a tag. */
function halfTags(ending: Ending): Range[] {
  if (!ending.text.includes('<')) return []
  const malformed = ending.tags.all.filter((tag) => tag.malformed)
  return [...ending.find(/</g), ...malformed, ...unknownNames(ending)]
    .sort((a, b) => a.start - b.start)
    .slice(-MOST_TRIED)
    .filter(({ start }) => ending.matches(HALF_TAG, start) && !lacksClosingQuote(start, ending))
    .filter(({ start }) => !ending.isFinal || isSurelyTag(start, ending))
}

/** Whether the tag at a `<` is broken rather than half written, so that what follows it is the rest of the page. */
function lacksClosingQuote(start: number, ending: Ending): boolean {
  const rest = ending.text.slice(start)
  const lastBlankLine = [...rest.matchAll(BLANK_LINE)].at(-1)?.index
  if (lastBlankLine === undefined) return false
  // Only our own tags may hold a blank line.
  if (!/^<\/?x-/i.test(rest)) return true
  const openValue = Math.max(rest.lastIndexOf('="'), rest.lastIndexOf("='"))
  return ending.isFinal && VALUE_UP_TO_BRACKET.test(rest.slice(openValue, lastBlankLine))
}

/** The unknown tags whose names end the text, and so may yet become known ones. */
function unknownNames(ending: Ending): Range[] {
  if (!ending.scanner.knownHtml) return []
  return ending.nodes
    .flatMap((node) => (node.type === 'span' && node.span.type === 'literal' ? node.span : []))
    .filter(({ start }) => ending.matches(/<\S*$/y, start))
}

/** Whether what stands at a `<` was on its way to a tag that would not show. A whole text may well end in `i <n`. */
function isSurelyTag(start: number, { scanner }: Ending): boolean {
  const [, written = '', rest = ''] = scanner.match(NAME_AND_REST, start) ?? []
  const name = written.toLowerCase()
  const { registry, knownHtml } = scanner
  if (name.startsWith('!') || name.startsWith('x-slot') || (name.startsWith('x-') && !knownHtml)) return true
  const components = [...registry.keys(), 'slot'].map((each) => `x-${each}`)
  const elements = htmlTagNames.filter((each) => !knownHtml || knownHtml.hasElement(each, ''))
  if (!rest) return [...components, ...elements].some((each) => each.startsWith(name))
  return components.includes(name) || (elements.includes(name) && ATTRIBUTES.test(rest))
}

/** The open tags that their component cannot do with yet. */
function incompleteTags({ scanner, tags: { open, slotsOf } }: Ending): Tag[] {
  return open.filter((tag) => {
    const component = scanner.registry.get(tag.name)
    if (!component) return false
    const given = [
      ...(slotsOf.get(tag) ?? []),
      ...slotsGiven(tag, component).map((attribute) => propName(attribute, component)),
    ]
    return (
      component.body === 'raw' || [...component.slots].some(([name, { required }]) => required && !given.includes(name))
    )
  })
}
