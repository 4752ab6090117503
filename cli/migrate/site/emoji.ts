import { nameToEmoji } from 'gemoji'
import { rangeOf } from '../../../lib/tooling/index.ts'
import { Edits } from '../edits.ts'
import { outlineOf } from './converted-text.ts'
import type { Page } from './page.ts'

/** `:tada:` or `:+1:` */
const SHORTCODE = /:([a-z\d_+-]+):/g
/** One that stands as a word of its own, and so was surely meant as an emoji or an icon. */
const LONE_SHORTCODE = /(?<=^|[\s([|]):(?:[a-z][a-z\d_-]+|[+-]1):(?=$|[\s.,!)\]{|])/g

/** A text with `replacement` in the place of each emoji's name. By default that is the emoji. */
export function withEmojiIn(text: string, replacement?: string): string {
  return text.replace(SHORTCODE, (written, name) =>
    Object.hasOwn(nameToEmoji, name) ? (replacement ?? nameToEmoji[name] ?? '') : written,
  )
}

/** A converted page with emoji where its make shows them. A name that stays is reported. */
export function withEmoji(text: string, page: Page): string {
  if (text.search(SHORTCODE) === -1) return text
  const edits = new Edits(text)
  const { nodes } = outlineOf(text)
  // A bare address is the text of its own link.
  const addresses = new Set(
    nodes.flatMap((node) => (node.type === 'link' && text[rangeOf(node).start] !== '[' ? node.children : [])),
  )
  for (const node of nodes) {
    const isWords = node.type === 'text' ? !addresses.has(node) : node.type === 'span' && node.span.type === 'tag'
    if (!isWords) continue
    const written = edits.slice(rangeOf(node))
    const changed = page.site.plan.hasEmoji ? withEmojiIn(written) : written
    edits.replace(rangeOf(node), changed)
    for (const [name] of changed.matchAll(LONE_SHORTCODE))
      page.warn(page.lineWith(name), `${name} is shown as text. Paste the emoji or the icon itself.`)
  }
  return edits.apply()
}
