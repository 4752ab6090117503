import type { Node } from '../../shared/tree/nodes.ts'
import type { Tag } from '../../shared/tree/span.ts'
import type { Scanner } from '../../stages/2-parse/scan/scanner.ts'

export interface PairedTags {
  all: Tag[]
  /** Those that are open at the end, the outermost first. */
  open: Tag[]
  /** The names of the slots in each tag's body. */
  slotsOf: Map<Tag | undefined, string[]>
}

export function tagsAmong(nodes: Node[]): Tag[] {
  return nodes.flatMap((node) => (node.type === 'span' && node.span.type === 'tag' ? node.span : []))
}

export function pairUp(nodes: Node[], scanner: Scanner): PairedTags {
  const all = tagsAmong(nodes)
  const open: Tag[] = []
  const slotsOf = new Map<Tag | undefined, string[]>()
  for (const tag of all) {
    if (tag.kind === 'close') {
      const index = scanner.indexClosedBy(tag, open)
      if (index !== -1) open.length = index
      continue
    }
    const owner = open.findLast(({ slot }) => slot === undefined)
    if (tag.slot) slotsOf.set(owner, [...(slotsOf.get(owner) ?? []), tag.slot])
    if (tag.kind === 'open') open.push(tag)
  }
  return { all, open, slotsOf }
}
