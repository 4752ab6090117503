import { slug as githubSlug } from 'github-slugger'
import { ownIdOf, rangeOf } from '../../../lib/tooling/index.ts'
import { headingText } from '../../heading-text.ts'
import { Edits } from '../edits.ts'
import { outlineOf } from './converted-text.ts'
import { withEmojiIn } from './emoji.ts'
import type { IdRule } from './make.ts'

/** Writes `{#id}` on each heading to which the old tool gave another id than we would, so that old links still lead there. */
export function keepHeadingIds(text: string, { slugOf, separator, keepsEmojiNames }: IdRule): string {
  const edits = new Edits(text)
  const taken = new Set<string>()
  for (const node of outlineOf(text).nodes) {
    const last = node.type === 'heading' && node.children.at(-1)
    if (!last) continue
    const own = ownIdOf(node, text)
    if (own) taken.add(own.id)
    // An echo's text is not known here.
    if (own || edits.slice(rangeOf(node)).includes('{{')) continue
    const words = headingText(node).trim()
    const slug = slugOf(keepsEmojiNames ? words : withEmojiIn(words, '').trim())
    let id = slug
    for (let count = 1; taken.has(id); count++) id = slug + separator + count
    taken.add(id)
    if (id && (id !== slug || id !== githubSlug(withEmojiIn(words)))) edits.insert(rangeOf(last).end, ` {#${id}}`)
  }
  return edits.apply()
}
