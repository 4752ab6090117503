import type { Outline } from '../pipeline/outline.ts'
import type { Registry } from '../shared/config/registry.ts'
import type { Attribute, Tag } from '../shared/tree/span.ts'
import { readTag } from '../stages/2-parse/scan/tag.ts'
import { ScannedText } from '../stages/2-parse/scan/text.ts'

/** An opening tag as far as it is typed. */
export interface HalfTag {
  start: number
  /** Its last attribute is the one at the cursor, and its offsets are from `start`. */
  tag: Tag
  /** As typed so far. */
  name: string
  /** Missing while the name is typed. */
  value: string | undefined
  isQuoted: boolean
}

/** A letter for the cursor, then each way in which a tag could end there. */
const ENDINGS = ['z>', 'z">', "z'>"]

/** The tag among whose attributes the cursor is. It is finished at the cursor, so that the library's scanner can read it. */
export function halfTagAt(cursor: number, outline: Outline, registry: Registry): HalfTag | undefined {
  const { text } = outline
  const start = [...text.slice(0, cursor).matchAll(/<x-/gi)].at(-1)?.index
  if (start === undefined || /\n[ \t>]*\n/.test(text.slice(start, cursor)) || !outline.isProse(start)) return undefined
  for (const ending of ENDINGS) {
    const source = new ScannedText(text.slice(start, cursor) + ending)
    source.quotes = outline.nodesAt(start).filter(({ type }) => type === 'blockquote').length
    const tag = readTag(source, 0, registry, Infinity)
    const last = tag?.attributes.at(-1) ?? (tag?.name === 'slot' && tag.slot ? slotName(source.text) : undefined)
    if (!tag || tag.malformed || tag.end < source.text.length || !last) continue
    const { name, value, isQuoted = false } = last
    return value === true
      ? { start, tag, name: name.slice(0, -1), value: undefined, isQuoted }
      : { start, tag, name, value: value.slice(0, -1), isQuoted }
  }
  return undefined
}

/** The `name="…"` at the end of a slot's tag, which the scanner takes out of its attributes. */
function slotName(written: string): Pick<Attribute, 'name' | 'value' | 'isQuoted'> | undefined {
  const [, quote, value] = /name=(["']?)([^"'\s]*)\1>$/.exec(written) ?? []
  return value ? { name: 'name', value, isQuoted: !!quote } : undefined
}
