// Text must stay text when the result is rendered here, with any option on.

import type { Unsafe } from 'mdast-util-to-markdown'
import { BARE_NAMES, NAMES_WITH_ARGUMENT } from '../../shared/directives.ts'

/** `if|else` as `[iI][fF]|…`, since the serializer takes patterns with no flags. */
function inAnyCase(names: string): string {
  return names.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)
}

/** A name that ends a text may be followed by its parenthesis in the next node, so none is asked for. */
const DIRECTIVE = `(?:${inAnyCase(`${NAMES_WITH_ARGUMENT}|${BARE_NAMES}|(?:end)?(?:verbatim|blade)`)})\\b`

/** Where the serializer writes text. It takes a backslash in each of them. */
const IN_TEXT: Unsafe['inConstruct'] = [
  'phrasing',
  'label',
  'destinationRaw',
  'destinationLiteral',
  'titleQuote',
  'titleApostrophe',
]

/** The characters that get a backslash, beside those that GFM asks for. */
export const OUR_SYNTAX: Unsafe[] = [
  // An echo or a comment. In `{{{`, the second brace would start one too.
  { character: '{', after: '\\{', inConstruct: IN_TEXT },
  { character: '@', after: `@|${DIRECTIVE}`, inConstruct: IN_TEXT },
  // A heading's id
  { character: '{', after: '[ \\t]*#', inConstruct: 'headingAtx' },
  // Front matter in JSON, with or without its fence
  { character: '{', after: '\\s*"', atBreak: true },
  { character: ';', after: ';;', atBreak: true },
  { character: '+', after: '\\+\\+', atBreak: true },
]
