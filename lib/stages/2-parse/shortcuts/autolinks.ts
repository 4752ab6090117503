// GFM tries to read an address at every word, and once more in the finished tree. Both can be spared where there is none.

import type { Root } from 'mdast'
import type { Transform } from 'mdast-util-from-markdown'
import { gfmAutolinkLiteral } from 'micromark-extension-gfm-autolink-literal'
import type { Construct, ConstructRecord, Extension } from 'micromark-util-types'
import { isParent } from '../../../shared/tree/nodes.ts'
import type { ScannedText } from '../scan/text.ts'

/** Every address that GFM links holds one of these. */
export const AUTOLINK_HINT = /@|:\/\/|www\./gi

const HAS_HINT = new RegExp(AUTOLINK_HINT, 'i')

/** Whether a text could hold a bare address. */
function hasHint(text: string): boolean {
  return HAS_HINT.test(text)
}

/** How each of GFM's constructs starts, by its name. */
const STARTS = new Map([
  ['emailAutolink', /[\w+.-]+@/y],
  ['protocolAutolink', /https?:\/\//iy],
  ['wwwAutolink', /www\./iy],
])

export const ALL_AUTOLINKS = gfmAutolinkLiteral()
/** An e-mail address may start at any of 66 characters, and each costs something whenever micromark is set up. */
const WEB_AUTOLINKS: Extension = {
  text: mapAutolinks(ALL_AUTOLINKS.text ?? {}, (construct) => (construct.name === 'emailAutolink' ? [] : [construct])),
}

/** Those of GFM's constructs for bare addresses that could match in a text. */
export function autolinksFor(text: string): Extension {
  if (text.includes('@')) return ALL_AUTOLINKS
  return hasHint(text) ? WEB_AUTOLINKS : {}
}

export function withoutAutolinks(constructs: ConstructRecord): ConstructRecord {
  return mapAutolinks(constructs, () => [])
}

/**
 * The extension, in which only a word that starts like an address interrupts the text around it. Otherwise every word
 * does, and joining the pieces again is quadratic.
 */
export function withPickyAutolinks(extension: Extension, source: ScannedText): Extension {
  if (!extension.text) return extension
  const picky = (construct: Construct, start: RegExp): Construct => ({
    ...construct,
    previous(code) {
      return !!construct.previous?.call(this, code) && !!source.match(start, this.now().offset)
    },
  })
  return { ...extension, text: mapAutolinks(extension.text, (construct, start) => [picky(construct, start)]) }
}

function mapAutolinks(
  constructs: ConstructRecord,
  change: (construct: Construct, start: RegExp) => Construct[],
): ConstructRecord {
  const changed: ConstructRecord = {}
  for (const code in constructs) {
    const given = constructs[code] ?? []
    const list = (Array.isArray(given) ? given : [given]).flatMap((construct) => {
      const start = STARTS.get(construct.name ?? '')
      return start ? change(construct, start) : construct
    })
    if (list.length) changed[code] = list
  }
  return changed
}

/** GFM's transform, run only on the parents whose text could hold an address. */
export function onlyWhereHinted(transform: Transform): Transform {
  const visit = (parent: Root): void => {
    if (parent.children.some((node) => node.type === 'text' && hasHint(node.value))) transform(parent)
    else
      for (const node of parent.children)
        if (isParent(node) && !node.type.startsWith('link')) visit(node as unknown as Root)
  }
  return visit
}
