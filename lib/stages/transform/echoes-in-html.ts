import { type Insert, insertsIn } from '../../shared/data/echo.ts'
import { mask } from '../../shared/data/masks.ts'
import { RAW_TEXT_END, RAW_TEXT_START } from '../2-parse/scan/inert.ts'
import { ScannedText } from '../2-parse/scan/text.ts'

const OPENER = /<(?:!--|[a-z][^\s/>]*)/gi
/** ` name="value"`, with either quote, none, or no value. */
const ATTRIBUTE = /[\s/]*([^\s/>=]+)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?/y

/** The echoes, escapes and comments in the attribute values of raw HTML, each with its attribute's name. */
export function insertsInAttributes(html: string, hasLogic: boolean): { insert: Insert; name: string }[] {
  const inserts = [...insertsIn(html, hasLogic)]
  let masked = ''
  for (const { start, end } of inserts) masked += html.slice(masked.length, start) + mask(0, end - start)
  const source = new ScannedText(masked + html.slice(masked.length))
  const found = []
  let next = 0
  for (let at = 0, tag = source.match(OPENER, at); tag; tag = source.match(OPENER, at)) {
    at = tag[0] === '<!--' ? source.find('-->', tag.index) : tag.index + tag[0].length
    for (let item = tag[0] !== '<!--' && source.match(ATTRIBUTE, at); item; item = source.match(ATTRIBUTE, at)) {
      const [whole, name = '', value = ''] = item
      at += whole.length
      for (let insert = inserts[next]; insert && insert.start < at; insert = inserts[++next])
        if (insert.start >= at - value.length) found.push({ insert, name: name.toLowerCase() })
    }
    const closer = RAW_TEXT_END[source.match(RAW_TEXT_START, tag.index)?.[1]?.toLowerCase() ?? '']
    if (closer) at = source.find(closer, at)
  }
  return found
}
