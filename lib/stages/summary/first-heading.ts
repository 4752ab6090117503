import type { Element } from 'hast'
import { eachElement } from '../../shared/tree/hast.ts'
import { type Body, convertStart, GROWTH, parseStart } from './page-start.ts'
import { readableText } from './readable-text.ts'

/** What each form of a heading of depth 1 has in it. Whether there is one is for the parser to say. */
const SIGNS = {
  hash: /(?<![#\p{L}\p{N}])#(?:\s|$)/u, // # Tides
  underline: /^[ \t>]*=+[ \t]*$/u, // ===
  // It is read up to its end tag, since blank lines may stand in it.
  element: /<h1(?:.*?<\/h1|.*)/su,
}
const ANY_SIGN = new RegExp(
  Object.values(SIGNS)
    .map(({ source }) => source)
    .join('|'),
  'gimsu',
)

/** The text of the page's first heading of depth 1. The body is parsed only as far as there is a sign of one. */
export async function firstHeadingOf(body: Body): Promise<string | undefined> {
  let readUpTo = 0
  for (const { 0: sign, index } of body.text.matchAll(ANY_SIGN)) {
    const signEnd = index + sign.trimEnd().length
    if (signEnd <= readUpTo) continue
    const parsed = parseStart(body, Math.max(signEnd, readUpTo * GROWTH))
    const page = await convertStart(parsed, body)
    let heading: Element | undefined
    eachElement(page.tree, (element) => {
      if (element.tagName === 'h1') heading ??= element
    })
    if (heading) return readableText(heading, page) || undefined
    readUpTo = parsed.end
  }
  return undefined
}
