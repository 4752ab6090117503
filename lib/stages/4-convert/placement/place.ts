import type { Element, ElementContent, Root } from 'hast'
import type { Registry } from '../../../shared/config/registry.ts'
import { type Report, rangeOf } from '../../../shared/diagnostics/report.ts'
import type { Expansion } from '../../../shared/safety/expansion.ts'
import { indexOfUse, isAutolink, isWhitespace } from '../../../shared/tree/hast.ts'
import type { Use } from '../../../shared/tree/nodes.ts'
import { tagLabel } from '../../../shared/tree/span.ts'
import * as is from './elements.ts'
import { textInHtml } from './raw-text.ts'
import { splitParagraph, trimmed } from './split.ts'
import { takeStraysFromClosed, takeStraysFromTable } from './strays.ts'

/** What is open around a node. */
interface Surroundings {
  parent: string
  /** Those of `p`, `pre`, `ruby` and the never-nested elements that are open. */
  open: readonly string[]
  /** The item that another of its kind would end. */
  item: 'li' | 'dd' | undefined
  /** The innermost component, and the slots found in its body so far. */
  owner: { use: Use; slots: Element[] } | undefined
}

interface PlaceContext {
  uses: Use[]
  registry: Registry
  expansion: Expansion
  report: Report
}

const TRACKED = new Set(['p', 'pre', 'ruby', ...is.NEVER_NESTED])

/**
 * Makes the tree one that a browser would build from its own HTML, so that hydration finds what the server rendered.
 * A block component counts as a `div`, an inline one as a `span`. Slots become the first children of their component.
 */
export function place(tree: Root, { uses, registry, expansion, report }: PlaceContext): void {
  /** Blocks, and the inline elements that hold one. Neither may stand in a paragraph. */
  const blocks = new Set<ElementContent>()
  const findUse = (node: ElementContent): Use | undefined =>
    node.type === 'element' ? uses[indexOfUse(node) ?? -1] : undefined
  const isBlock = (node: ElementContent | undefined): boolean =>
    node?.type === 'element' && (is.ENDS_PARAGRAPH.has(node.tagName) || findUse(node)?.display === 'block')
  tree.children = placeAll(tree.children as ElementContent[], {
    parent: 'div',
    open: [],
    item: undefined,
    owner: undefined,
  })

  function placeAll(nodes: ElementContent[], around: Surroundings): ElementContent[] {
    const placed: ElementContent[] = []
    let hasBlock = false
    for (const node of nodes) {
      if (node.type === 'text') append(placed, node)
      else if (node.type !== 'element') continue
      else if (isSettled(node)) placed.push(node)
      else {
        for (const result of placeElement(node, around)) {
          append(placed, result)
          hasBlock ||= isBlock(result)
        }
      }
    }
    if (!hasBlock || around.open.includes('pre')) return placed
    return placed.filter(
      (node, index) => !(isWhitespace(node) && (isBlock(placed[index - 1]) || isBlock(placed[index + 1]))),
    )
  }

  function placeElement(element: Element, around: Surroundings): ElementContent[] {
    const use = findUse(element)
    if (use) return placeUse(element, use, around)
    const name = element.tagName
    if (cannotStand(name, around)) {
      if (name === 'a' && !isAutolink(element))
        report.warn(
          'unsafe-html',
          'A link cannot stand in another, so this one was dropped and its text kept.',
          rangeOf(element),
        )
      return placeAll(element.children, around)
    }
    if (around.item && itemKind(name) === around.item) {
      return placeElement(
        { type: 'element', tagName: name === 'li' ? 'ul' : 'dl', properties: {}, children: [element] },
        around,
      )
    }
    if (is.CLOSED.has(name)) return placeClosed(element, around)
    if (is.VOID.has(name) && element.children.length)
      return [...placeElement({ ...element, children: [] }, around), ...placeAll(element.children, around)]
    if (is.FALLBACK_ONLY.has(name)) element.children = []
    if (is.TEXT_ONLY.has(name)) element.children = [textInHtml(element)]
    if (name === 'table') return [...placeStrays(takeStraysFromTable(element), name, around), fill(element, around)]
    const slotsBefore = around.owner?.slots.length
    fill(element, around)
    const heldSlot = around.owner?.slots.length !== slotsBefore
    if (name === 'p' && (heldSlot || passesOnBlock(element))) return splitParagraph(element, blocks, expansion)
    return [element]
  }

  function placeClosed(element: Element, around: Surroundings): ElementContent[] {
    const outsideParagraph = { ...around, open: around.open.filter((open) => open !== 'p') }
    const placeInside = (inner: Element): void => {
      fill(inner, outsideParagraph)
    }
    return [element, ...placeStrays(takeStraysFromClosed(element, placeInside), element.tagName, around)]
  }

  /** Places an element's children. */
  function fill(element: Element, around: Surroundings): Element {
    const name = element.tagName
    element.children = placeAll(element.children, inside(name, around))
    const first = element.children[0]
    // A browser drops a line ending right after `<pre>`. React makes up for it only where the content is one string.
    if (name === 'pre' && element.children.length > 1 && first?.type === 'text' && first.value.startsWith('\n')) {
      element.children[0] = { type: 'element', tagName: 'span', properties: {}, children: [first] }
    }
    if (is.ENDS_PARAGRAPH.has(name) || passesOnBlock(element)) blocks.add(element)
    return element
  }

  /** Whether an element holds a block that would end a paragraph around it. */
  function passesOnBlock({ tagName, children }: Element): boolean {
    const isScope = is.SCOPES.has(tagName) || tagName === 'button'
    for (const node of children)
      if (node.type === 'element' && blocks.has(node) && (!isScope || findUse(node))) return true
    return false
  }

  function placeUse(element: Element, use: Use, around: Surroundings): ElementContent[] {
    const { owner } = around
    const isSlot = use.tag.slot !== undefined
    const slots: Element[] = []
    const body = trimmed(
      placeAll(element.children, { ...around, parent: 'div', owner: isSlot ? owner : { use, slots } }),
    )
    element.children = [...slots, ...body]
    if (isSlot && owner && !use.problems.length) {
      owner.slots.push(element)
      if (body.some((node) => blocks.has(node))) blocks.add(element)
      return []
    }
    const outer = owner?.use.display === 'inline' && registry.has(owner.use.tag.name) ? owner.use : undefined
    if (outer && use.display === 'block' && !use.problems.length) {
      misplace(
        use,
        `${tagLabel(use.tag)} is a block, so it cannot stand in ${tagLabel(outer.tag)}, which is inline. Move it out.`,
      )
      outer.display = 'block'
    } else if (use.display === 'inline' && element.children.some((node) => blocks.has(node))) {
      if (around.open.includes('p') && registry.has(use.tag.name) && !use.problems.length) {
        misplace(
          use,
          `${tagLabel(use.tag)} is inline, so it cannot hold a block such as <div> or <p>. Use inline markup in it.`,
        )
      }
      use.display = 'block'
    }
    if (use.display === 'block') blocks.add(element)
    return [element]
  }

  function placeStrays(strays: ElementContent[], from: string, around: Surroundings): ElementContent[] {
    for (const use of strays.map(findUse)) {
      if (!use || use.tag.slot !== undefined || use.problems.length) continue
      const where =
        from === 'table' ? 'between the cells of a <table>. Move it into a cell' : `in <${from}>. Move it out`
      misplace(use, `${tagLabel(use.tag)} cannot stand ${where}.`)
    }
    return placeAll(strays, around)
  }

  function misplace(use: Use, message: string): void {
    use.problems.push(report.error('misplaced-component', message, use.tag))
  }
}

/** Whether an element can stand anywhere as it is. Most can: they are inline code or emphasis with one run of text. */
function isSettled({ tagName, children }: Element): boolean {
  const only = children[0]
  const isPlain = !only || (children.length === 1 && only.type === 'text' && only.value !== '')
  return isPlain && (tagName === 'code' || tagName === 'strong' || tagName === 'em')
}

function cannotStand(name: string, { parent, open }: Surroundings): boolean {
  if (is.NEVER_NESTED.has(name)) return open.includes(name)
  if (is.HEADINGS.has(name)) return is.HEADINGS.has(parent)
  if (is.TABLE_PARTS.has(name)) return !is.TABLE_CHILDREN.get(parent)?.has(name)
  if (is.RUBY_PARTS.has(name)) return open.includes('ruby') && is.ENDED_BY_RUBY.has(parent)
  return is.PAGE_PARTS.has(name) || (parent === 'option' && name.startsWith('opt'))
}

function itemKind(name: string): Surroundings['item'] {
  if (name === 'li') return 'li'
  return name === 'dd' || name === 'dt' ? 'dd' : undefined
}

function inside(name: string, around: Surroundings): Surroundings {
  const outer = is.SCOPES.has(name) ? around.open.filter((open) => open === 'form' || open === 'pre') : around.open
  return {
    // A paragraph may be split, which leaves its blocks in its own parent.
    parent: name === 'p' && (is.HEADINGS.has(around.parent) || around.parent === 'option') ? around.parent : name,
    open: TRACKED.has(name) ? [...outer, name] : outer,
    item: itemKind(name) ?? (is.SHIELDS_ITEMS.has(name) ? undefined : around.item),
    owner: around.owner,
  }
}

function append(nodes: ElementContent[], node: ElementContent): void {
  const last = nodes.length ? nodes[nodes.length - 1] : undefined
  if (node.type === 'text' && last?.type === 'text')
    nodes[nodes.length - 1] = { type: 'text', value: last.value + node.value }
  else if (node.type !== 'text' || node.value) nodes.push(node)
}
