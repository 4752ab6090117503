// GFM tries to read an address at every word, and once more in the finished tree. Both can be spared where there is none.
import type { Root } from 'mdast'
import type { Transform } from 'mdast-util-from-markdown'
import type { Construct, ConstructRecord } from 'micromark-util-types'

/** Every address that GFM links holds one of these. */
export const AUTOLINK_HINT = /@|:\/\/|www\./gi

export function withoutAutolinks(constructs: ConstructRecord): ConstructRecord {
  const lean: ConstructRecord = {}
  for (const code in constructs) {
    const kept = (constructs[code] as Construct[]).filter(
      ({ name }) => !/^(?:email|protocol|www)Autolink$/.test(name ?? ''),
    )
    if (kept.length) lean[code] = kept
  }
  return lean
}

export function onlyWhereHinted(transform: Transform): Transform {
  const visit = (parent: Root): void => {
    if (parent.children.some((node) => node.type === 'text' && node.value.search(AUTOLINK_HINT) !== -1))
      transform(parent)
    else
      for (const node of parent.children)
        if ('children' in node && !node.type.startsWith('link')) visit(node as unknown as Root)
  }
  return visit
}
