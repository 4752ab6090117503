// What waits of tags and templates. Each of them may span several blocks.

import { propName, slotsGiven } from '../../shared/config/registry.ts'
import type { Node } from '../../shared/tree/nodes.ts'
import type { Tag } from '../../shared/tree/span.ts'
import type { Ending } from './ending.ts'
import { closerOf, openBackticks } from './half-inline.ts'

/** The directives that the parser leaves as text for as long as their ends are missing. */
const UNENDED = /(?<![\w@])@(?:verbatim\b|blade[ \t]*(?=\n|$))/g
const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|\{\{--.*?--\}\}|[\p{L}\p{N}\t :@$.=/_-]|\n(?![ \t]*\n))*`
/** From a `<` to the text's end: `<`, `<!-`, `</x-no`, `<x-note tone="ca` or `<https://exa`. */
const HALF_TAG = new RegExp(
  String.raw`<(?:!-?|\/|\/?[a-z]${ATTRIBUTES}(?:"[^"]*|'[^']*)?|[a-z][\w+.-]+:[^\s<>]*)?$`,
  'iuy',
)
/** A tag has few `<` in its values, so only the last ones are tried. */
const MOST_TRIED = 20

/** Cuts off a half-written tag or template, and a tag that lacks its raw body or a slot that it needs. */
export function withoutHalfTag(ending: Ending): string | undefined {
  const tags = tagsAmong(ending.nodes)
  const brackets = [...ending.find(/</g), ...tags.filter(({ malformed }) => malformed)].sort(
    (a, b) => a.start - b.start,
  )
  const halves = brackets.slice(-MOST_TRIED).filter(({ start }) => ending.matches(HALF_TAG, start))
  const unended = ending.scanner.areTagsLive ? ending.find(UNENDED) : []
  const waiting = [...unended, ...halves, ...incompleteTags(tags, ending)]
  const start = Math.min(...waiting.map((each) => each.start))
  // After an open backtick, all is code.
  return start < (openBackticks(ending)?.start ?? Infinity) ? ending.text.slice(0, start) : undefined
}

/** The closing tags for the blocks that open on the last line. A body on its tag's own line is then no paragraph. */
export function closersOnLastLine(ending: Ending): string {
  const inLine = new Set(tagsAmong(ending.openLine))
  const lineStart = ending.text.lastIndexOf('\n') + 1
  const { open } = pairUp(tagsAmong(ending.nodes), ending)
  return open
    .filter((tag) => tag.start >= lineStart && !inLine.has(tag))
    .map((tag) => closerOf(tag))
    .reverse()
    .join('')
}

function tagsAmong(nodes: Node[]): Tag[] {
  return nodes.flatMap((node) => (node.type === 'span' && node.span.type === 'tag' ? node.span : []))
}

/** The tags that are open at the end, and the slots in each tag's body. */
function pairUp(tags: Tag[], { scanner }: Ending): { open: Tag[]; slotsOf: Map<Tag | undefined, string[]> } {
  const open: Tag[] = []
  const slotsOf = new Map<Tag | undefined, string[]>()
  for (const tag of tags) {
    if (tag.kind === 'close') {
      const index = scanner.indexClosedBy(tag, open)
      if (index !== -1) open.length = index
      continue
    }
    const owner = open.findLast(({ slot }) => slot === undefined)
    if (tag.slot) slotsOf.set(owner, [...(slotsOf.get(owner) ?? []), tag.slot])
    if (tag.kind === 'open') open.push(tag)
  }
  return { open, slotsOf }
}

/** The open tags that their component cannot do with yet. */
function incompleteTags(tags: Tag[], ending: Ending): Tag[] {
  const { scanner } = ending
  const { open, slotsOf } = pairUp(tags, ending)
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
