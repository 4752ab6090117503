import type { List, Parent, Root } from 'mdast'
import { type Report, rangeOf } from '../../shared/diagnostics/report.ts'
import { type Component, isParent, type Node, type SpanNode, type Use } from '../../shared/tree/nodes.ts'
import { closes, type Tag, tagLabel, type VerbatimSwitch } from '../../shared/tree/span.ts'
import type { Scanner } from './scan/scanner.ts'

/** A tag that is open, with the node that gets its body. */
interface Frame {
  node: Component
  use: Use
}

/** A parent while its children are placed. Both numbers are indexes in the stack of open tags. */
interface Level {
  parent: Parent
  /** From here on, the tags were opened in this parent. */
  base: number
  /** From here on, a closing tag in this parent can close them. It is at most `base`. */
  reach: number
}

/** Containers that a closing tag ends, when it closes a component around them. */
const CONTAINERS = new Set(['list', 'listItem', 'blockquote', 'footnoteDefinition'])

/** The line of a tag, for a message that names it. */
type LineOf = (tag: Tag) => number

/** Pairs the flat tags of a tree into components, and gives their uses. */
export function nest(
  tree: Root,
  scanner: Scanner,
  options: { lineOf: LineOf; isUnfinished?: boolean },
  report: Report,
): Use[] {
  const nester = new Nester(scanner, options.lineOf, report)
  const uses = nester.run(tree)
  if (!options.isUnfinished) nester.reportWhatIsOpen()
  return uses
}

class Nester {
  readonly #scanner: Scanner
  readonly #lineOf: LineOf
  readonly #report: Report
  readonly #uses: Use[] = []
  readonly #open: Frame[] = []
  /**
   * The tags that were still open where their parent ended, innermost first. Their closing tags may yet follow at once:
   *
   *     - <x-note>an item
   *     </x-note>
   */
  #dangling: Frame[] = []
  /** How many tags of each name were reported as unclosed. A late closing tag is the same mistake. */
  readonly #reported = new Map<string, number>()
  #verbatim: VerbatimSwitch | undefined
  #inTable = false

  constructor(scanner: Scanner, lineOf: LineOf, report: Report) {
    this.#scanner = scanner
    this.#lineOf = lineOf
    this.#report = report
  }

  run(tree: Root): Use[] {
    this.#nest(tree, 0)
    return this.#uses
  }

  reportWhatIsOpen(): void {
    this.#giveUpOnDangling()
    if (this.#verbatim)
      this.#report.error('unclosed-tag', '@verbatim is never closed. Add @endverbatim, outside code.', this.#verbatim)
  }

  /**
   * Pairs the tags among a parent's children. A tag that closes a component around the parent ends the parent there:
   *
   *     <x-note>
   *     - an item </x-note> more
   *               ^
   *
   * The nodes from that tag on are then left over, and are returned for the parent's own parent to take.
   */
  #nest(parent: Parent, reach: number): Node[] {
    const level: Level = { parent, base: this.#open.length, reach }
    /** The nodes that are still to be placed, the next one last. */
    const waiting = parent.children.reverse()
    parent.children = []
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      const tag = node.type === 'span' ? this.#tagOf(node) : undefined
      if (tag && this.#closeDangling(tag)) continue
      this.#giveUpOnDangling()
      if (tag && this.#closesOutside(tag, level)) return this.#leave(level, [node, ...waiting.reverse()])
      if (node.type === 'span') {
        this.#placeSpan(node, tag, level)
        continue
      }
      const leftovers = this.#placeNode(node, level)
      // A list holds only items, so it ends too. Its later items become a list of their own.
      if (leftovers.length && parent.type === 'list')
        return this.#leave(level, [...leftovers, ...restOf(parent as List, waiting.reverse())])
      for (const leftover of leftovers.reverse()) waiting.push(leftover)
    }
    return this.#leave(level, [])
  }

  /** Ends a parent. The tags that were opened in it and are still open now dangle. */
  #leave({ base }: Level, leftovers: Node[]): Node[] {
    this.#dangling.push(...this.#open.splice(base).reverse())
    return leftovers
  }

  /** Closes the innermost dangling tag, if this is its closing tag. Returns whether it is. */
  #closeDangling(tag: Tag): boolean {
    const [innermost] = this.#dangling
    if (tag.kind !== 'close' || !innermost || !closes(tag, innermost.use.tag)) return false
    this.#dangling.shift()
    return true
  }

  /** Whether a tag closes one that was opened outside the parent, and is within its reach. */
  #closesOutside(tag: Tag, { base, reach }: Level): boolean {
    const index = tag.kind === 'close' ? this.#indexClosedBy(tag) : -1
    return reach <= index && index < base
  }

  #indexClosedBy(tag: Tag): number {
    return this.#open.findLastIndex(({ use }) => closes(tag, use.tag))
  }

  /** The innermost tag that was opened in the parent and is still open. */
  #innermostIn({ base }: Level): Frame | undefined {
    return this.#open.length > base ? this.#open.at(-1) : undefined
  }

  /** The list that the next node joins: the body of that tag, or else the parent's children. */
  #siblingsIn(level: Level): Node[] {
    return (this.#innermostIn(level)?.node ?? level.parent).children
  }

  /** Places a span. `tag` is what it is as a tag, if it is one. */
  #placeSpan(node: SpanNode, tag: Tag | undefined, level: Level): void {
    const siblings = this.#siblingsIn(level)
    const isFlow = level.parent.type === 'root' || CONTAINERS.has(level.parent.type)
    if (!tag) siblings.push(this.#fromSpan(node))
    else if (tag.kind !== 'close') siblings.push(this.#start(tag, node, isFlow))
    else if (this.#indexClosedBy(tag) >= level.base) this.#close(this.#indexClosedBy(tag), node)
    else this.#stray(tag, node, siblings, this.#innermostIn(level))
  }

  /** Places any other node, and pairs the tags in it. Returns what is left over of its children. */
  #placeNode(node: Node, level: Level): Node[] {
    this.#siblingsIn(level).push(node)
    if (!isParent(node)) return []
    if (node.type === 'table') this.#inTable = true
    // From inside a paragraph, a heading or a table, a closing tag reaches nothing that is open around it.
    const leftovers = this.#nest(node, CONTAINERS.has(node.type) ? level.reach : this.#open.length)
    if (node.type === 'table') this.#inTable = false
    return leftovers
  }

  #tagOf(node: SpanNode): Tag | undefined {
    const { span } = node
    if (span.type !== 'tag' || this.#isSlotOfUnknownTag(span)) return undefined
    if (rangeOf(node).end < span.end && !span.malformed) {
      const hint = this.#inTable
        ? 'In a table, write a "|" inside a tag as "\\|".'
        : 'Keep all of it in the same heading, list item or quote.'
      return { ...span, attributes: [], raw: undefined, malformed: `Its block ends before it does. ${hint}` }
    }
    if (!this.#inTable) return span
    const withPipes = (text: string): string => text.replaceAll('\\|', '|')
    const attributes = span.attributes.map((item) => ({ ...item, value: item.value === true || withPipes(item.value) }))
    return { ...span, attributes, raw: span.raw && withPipes(span.raw) }
  }

  /** Whether it is a slot in no component, where unknown tags are text. Its component is then most likely text too. */
  #isSlotOfUnknownTag({ slot }: Tag): boolean {
    return !!this.#scanner.knownHtml && slot !== undefined && !this.#open.length
  }

  #fromSpan({ span, value, position }: SpanNode): Node {
    if (span.type === 'verbatim') this.#verbatim = span.opens ? span : undefined
    if (span.type === 'echo') return { type: 'echo', expression: span.expression, value, position }
    if (span.type === 'tag') return { type: 'text', value, position }
    return { type: 'text', value: span.type === 'literal' ? span.value : '', position }
  }

  #use(tag: Tag, { position }: SpanNode, flow: boolean): Frame {
    const owner = tag.slot === undefined ? undefined : this.#open.findLast(({ use }) => use.tag.slot === undefined)
    const display = this.#scanner.registry.get(tag.name)?.display ?? owner?.use.display ?? (flow ? 'block' : 'inline')
    const use: Use = { tag, display, owner: owner?.node.use, problems: [] }
    const index = this.#uses.length
    this.#uses.push(use)
    return { use, node: { type: 'component', name: tag.name, use: index, flow, children: [], position } }
  }

  #start(tag: Tag, source: SpanNode, flow: boolean): Component {
    const frame = this.#use(tag, source, flow)
    if (tag.malformed) this.#malformed(frame.use, source)
    if (tag.kind !== 'open') return frame.node
    this.#open.push(frame)
    this.#scanner.checkOpen(this.#open.length, tag)
    return frame.node
  }

  #malformed(use: Use, { value }: SpanNode): void {
    use.source = value
    use.problems.push(
      this.#report.error('malformed-tag', `${tagLabel(use.tag)} cannot be read. ${use.tag.malformed}`, use.tag),
    )
  }

  #close(index: number, closer: SpanNode): void {
    const [closed, ...inner] = this.#open.splice(index)
    if (!closed) return
    const { node, use } = closed
    for (const frame of inner) this.#unclosed(frame)
    if (node.position && closer.position) node.position = { start: node.position.start, end: closer.position.end }
    const { span, value } = closer
    if (span.type === 'tag' && span.malformed) {
      use.problems.push(
        this.#report.error('malformed-tag', `${tagLabel(span)} cannot be read. ${span.malformed}`, span),
      )
      use.source ??= value
    }
  }

  /** Reports a closing tag that closes nothing. `innermost` is the open tag in the same parent, if there is one. */
  #stray(tag: Tag, source: SpanNode, siblings: Node[], innermost: Frame | undefined): void {
    const reported = this.#reported.get(nameOf(tag))
    if (reported) {
      this.#reported.set(nameOf(tag), reported - 1)
      return
    }
    const opener = innermost?.use.tag
    if (innermost && opener && this.#scanner.isMeantFor(tag, opener)) {
      const closer = tagLabel({ ...opener, kind: 'close' })
      const message = `${tagLabel(tag)} closes nothing. Did you mean ${closer}, for the tag on line ${this.#lineOf(opener)}?`
      const suggestion = closer.slice('</'.length, -'>'.length)
      innermost.use.problems.push(this.#report.error('unexpected-closing-tag', { message, suggestion }, tag))
      this.#open.pop()
      return
    }
    const outer = this.#open.findLast(({ use }) => closes(tag, use.tag))
    const { node, use } = this.#use({ ...tag, slot: undefined }, source, false)
    use.display = 'inline'
    siblings.push(node)
    const message = outer
      ? `${tagLabel(tag)} cannot close the tag on line ${this.#lineOf(outer.use.tag)} from here. Move it to a line of its own.`
      : `${tagLabel(tag)} closes nothing. Remove it, or add the opening tag before it.`
    use.problems.push(this.#report.error('unexpected-closing-tag', message, tag))
    outer?.use.problems.push(...use.problems)
  }

  #giveUpOnDangling(): void {
    if (!this.#dangling.length) return
    for (const frame of this.#dangling) this.#unclosed(frame)
    this.#dangling = []
  }

  #unclosed({ use }: Frame): void {
    const { tag } = use
    this.#reported.set(nameOf(tag), (this.#reported.get(nameOf(tag)) ?? 0) + 1)
    if (use.problems.length) return
    const advice =
      this.#scanner.registry.get(tag.name)?.body === 'none'
        ? 'It takes no body, so end it with "/>".'
        : `Add ${tagLabel({ ...tag, kind: 'close' })}, in the same list item, quote or cell and outside code, or end it with "/>".`
    use.problems.push(this.#report.error('unclosed-tag', `${tagLabel(tag)} is never closed. ${advice}`, tag))
  }
}

const nameOf = ({ name, slot }: Tag): string => (slot === undefined ? name : 'slot')

/** The items after the one in which a closing tag ended the list, as a list if there are any. */
function restOf(list: List, items: Node[]): List[] {
  if (!items.length) return []
  const start = typeof list.start === 'number' ? list.start + list.children.length : list.start
  return [{ ...list, start, children: items as List['children'] }]
}
