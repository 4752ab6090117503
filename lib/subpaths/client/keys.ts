import { cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react'
import { Boundary } from './boundary.ts'

type Element = ReactElement<Record<string, unknown>>

/** An edit touches few neighbours. Where more differ, they are paired by their order. */
const MOST_COMPARED = 1_000

const MOST_NESTED = 20

/** The errors of a tag that is still being typed. */
const OPEN: unknown[] = ['unclosed-tag', 'malformed-tag']

const texts = new WeakMap<Element, string>()
/** Each element with its keys. A stream gives its finished elements again in each frame, and they stay as they are. */
const keyedBefore = new WeakMap<Element, Element>()

/**
 * The new page, in which each element has the key of the one that it continues in the old page. Keys by position would
 * hand a component's state to its neighbour whenever the author adds a paragraph above it.
 */
export function withKeysOf(before: ReactNode, page: ReactNode): ReactNode {
  const nodes = flattened(page)
  const olds = flattened(before).filter(isElement)
  const news = nodes.filter(isElement)
  if (!news.length) return page
  const unchanged = sharedStart(olds, news)
  const partners = pair(olds.slice(unchanged), news.slice(unchanged))
  let lastKey = 0
  let seen = 0
  function newKey(): string {
    lastKey ||= olds.reduce((most, { key }) => Math.max(most, Number(key)), 0)
    return String(++lastKey)
  }
  function keyed(node: ReactNode): ReactNode {
    if (!isElement(node)) return node
    if (seen++ < unchanged) return olds[seen - 1]
    const old = partners.get(node)
    const changes: Record<string, unknown> = { key: old?.key ?? newKey() }
    for (const [name, value] of Object.entries(node.props))
      if (typeof value === 'object') changes[name] = withKeysOf(old?.props[name] as ReactNode, value as ReactNode)
    const withKeys = cloneElement(node, changes)
    keyedBefore.set(node, withKeys)
    return withKeys
  }
  return Array.isArray(page) || nodes.length > 1 ? nodes.map(keyed) : keyed(nodes[0])
}

/** How many new elements, from the first on, are the very ones of the old page. */
function sharedStart(olds: Element[], news: Element[]): number {
  const count = news.findIndex((node, index) => !olds[index] || keyedBefore.get(node) !== olds[index])
  return count === -1 ? news.length : count
}

const isElement = (node: unknown): node is Element => isValidElement(node)

/** Nested lists as one, with what follows an open tag beside it. A prop's list may hold itself, so the depth is bounded. */
function flattened(node: ReactNode, nodes: ReactNode[] = [], depth = 0): ReactNode[] {
  const moved = besideOpenTag(node)
  if (!Array.isArray(moved) || depth === MOST_NESTED) nodes.push(moved)
  else for (const child of moved) flattened(child, nodes, depth + 1)
  return nodes
}

/** Moves what follows a tag that is still being typed out of its error box, to where it was before. */
function besideOpenTag(node: ReactNode): ReactNode {
  if (!isElement(node) || !OPEN.includes(node.props['data-markdown-error'])) return node
  const children = [node.props.children].flat(MOST_NESTED) as ReactNode[]
  const isMessage = (child: ReactNode): boolean => isElement(child) && (child.type === 'mark' || child.type === 'code')
  const body = children.findIndex((child) => !isMessage(child))
  return body < 1 ? node : [cloneElement(node, undefined, children.slice(0, body)), children.slice(body)]
}

function typeOf({ type, props }: Element): unknown {
  return type === Boundary ? (props.children as Element).type : type
}

/** The value that a form control starts with. React reads it once, so a control with another is a new one. */
function startsAs({ type, props }: Element): string {
  if (type === Boundary) return startsAs(props.children as Element)
  const isControl = typeof type === 'string' || props.type === 'checkbox'
  return isControl ? `${!!props.defaultChecked} ${props.defaultValue}` : ''
}

/** All of an element that an author can have typed, with `<>` for each component. */
function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join('')
  if (!isValidElement<Element['props']>(value)) return Object(value) === value ? '' : `${String(value)} `
  const text = texts.get(value) ?? (typeof value.type === 'string' ? '' : '<> ') + textOf(Object.values(value.props))
  texts.set(value, text)
  return text
}

/**
 * Pairs new elements with old: first the unchanged ones, wherever they are now, then each with the most alike of its
 * type.
 */
function pair(olds: Element[], news: Element[]): Map<Element, Element> {
  const partners = new Map<Element, Element>()
  const free = new Set(olds)
  const take = (node: Element | undefined, old: Element | undefined): void => {
    if (node && old && !partners.has(node) && free.delete(old)) partners.set(node, old)
  }
  const isFor =
    (node: Element) =>
    (old: Element): boolean =>
      free.has(old) && typeOf(old) === typeOf(node) && startsAs(old) === startsAs(node)
  // With one of each there is nothing to compare.
  const [only, other] = news
  if (only && !other && olds.length === 1) {
    take(only, olds.find(isFor(only)))
    return partners
  }
  const byText = new Map<string, Element[]>()
  for (const old of olds) byText.set(textOf(old), [...(byText.get(textOf(old)) ?? []), old])
  // Twins are told apart by what stands before and after them.
  const isAlike = (a: Element | undefined, b: Element | undefined): boolean =>
    !!a && !!b && isFor(a)(b) && textOf(a) === textOf(b)
  for (let at = 0; isAlike(news[at], olds[at]); at++) take(news[at], olds[at])
  for (let at = -1; isAlike(news.at(at), olds.at(at)); at--) take(news.at(at), olds.at(at))
  for (const node of news) take(node, byText.get(textOf(node))?.find(isFor(node)))

  const changed = news.filter((node) => !partners.has(node))
  if (changed.length * free.size <= MOST_COMPARED) {
    const candidates = changed.flatMap((node) =>
      [...free].filter(isFor(node)).map((old) => ({ node, old, shared: likeness(node, old) })),
    )
    for (const { node, old } of candidates.sort((a, b) => b.shared - a.shared)) take(node, old)
  } else for (const node of changed) take(node, [...free].find(isFor(node)))
  return partners
}

/** The share of pairs of neighbouring characters that two elements have in common. */
function likeness(a: Element, b: Element): number {
  const pairsIn = (text: string): Set<string> => new Set(Array.from(text, (_, at) => text.slice(at, at + 2)))
  const ours = pairsIn(textOf(a))
  const theirs = pairsIn(textOf(b))
  return [...ours].filter((two) => theirs.has(two)).length / (ours.size + theirs.size || 1)
}
