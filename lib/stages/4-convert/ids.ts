import GithubSlugger from 'github-slugger'
import type { Element, ElementContent, Root } from 'hast'
import { readFragment } from '../../shared/addresses/fragment.ts'
import { clip } from '../../shared/diagnostics/phrasing.ts'
import { type Report, rangeOf } from '../../shared/diagnostics/report.ts'
import { type CodeNode, codeText } from '../../shared/tree/code.ts'
import { eachElement, indexOfCode } from '../../shared/tree/hast.ts'
import type { OwnId } from '../transform/heading-ids.ts'

/** A heading of the document, for a table of contents. */
export interface Heading {
  /** 1 to 6. */
  depth: number
  /** GitHub's slug, after `idPrefix`. */
  id: string
  text: string
}

const HEADING = /^h[1-6]$/

/** Warns of each stated id that another element has too, and adds a number to it as to a slug. */
export function separateOwnIds(tree: Root, ownIds: ReadonlyMap<number, OwnId>, report: Report): void {
  const stated = new Map<Element, OwnId>()
  const taken = new Set<string>()
  eachElement(tree, (element) => {
    const { id } = element.properties
    const own = HEADING.test(element.tagName) ? ownIds.get(rangeOf(element).start) : undefined
    if (own && own.id === id) stated.set(element, own)
    else if (id !== undefined) taken.add(String(id))
  })

  const repeated: [Element, OwnId][] = []
  for (const [element, own] of stated) {
    if (taken.has(own.id)) repeated.push([element, own])
    taken.add(own.id)
  }
  const lastNumbers = new Map<string, number>()
  for (const [element, own] of repeated) {
    let number = (lastNumbers.get(own.id) ?? 0) + 1
    while (taken.has(`${own.id}-${number}`)) number++
    lastNumbers.set(own.id, number)
    element.properties.id = `${own.id}-${number}`
    const message = `The page already has the id "${clip(own.id)}", so a link to it will not lead here. Give this heading another.`
    report.warn('duplicate-id', message, own)
  }
}

/**
 * Gives an id to each heading that lacks one, and lists them all. GitHub and remark-toc keep the space beside an image
 * or an icon, as a hyphen; `aliases` has our id for each that they spell differently.
 */
export function identifyHeadings(
  tree: Root,
  code: readonly CodeNode[],
  takenIds: readonly string[],
): { headings: Heading[]; aliases: Map<string, string> } {
  const slugger = new GithubSlugger()
  for (const id of takenIds) slugger.occurrences[id] = 0
  const untrimmedSlugger = new GithubSlugger()
  const aliases = new Map<string, string>()
  const elements: Element[] = []
  let footnotes: Element | undefined
  eachElement(tree, (element) => {
    const { id, dataFootnotes } = element.properties
    if (id !== undefined) slugger.occurrences[String(id)] = 0
    if (dataFootnotes !== undefined) footnotes = element
    const isLabelOfFootnotes = id === 'footnote-label' && !!footnotes
    if (HEADING.test(element.tagName) && !isLabelOfFootnotes) elements.push(element)
  })

  function readable(node: ElementContent): string {
    if (node.type !== 'element') return node.type === 'text' ? node.value : ''
    const piece = code[indexOfCode(node) ?? -1]
    if (piece) return codeText(piece)
    if (node.properties.dataFootnoteRef) return ''
    return node.tagName === 'br' ? ' ' : node.children.map(readable).join('')
  }

  const headings = elements.map((element) => {
    const whole = readable(element).replaceAll('\n', ' ')
    const text = whole.trim()
    // A heading of symbols alone has an empty slug, which is no id.
    element.properties.id ||= slugger.slug(text) || slugger.slug('heading')
    const id = String(element.properties.id)
    if (whole !== text) aliases.set(untrimmedSlugger.slug(whole), id)
    return { depth: Number(element.tagName[1]), id, text }
  })
  for (const alias of aliases.keys()) if (!alias || alias in slugger.occurrences) aliases.delete(alias)
  return { headings, aliases }
}

/** Leads each in-page link that uses an alias to its heading's id. */
export function followAliases(tree: Root, aliases: ReadonlyMap<string, string>): void {
  eachElement(tree, ({ properties }) => {
    if (!String(properties.href).startsWith('#')) return
    const { id: alias, directive } = readFragment(String(properties.href).slice(1))
    const id = aliases.get(alias)
    if (id) properties.href = `#${encodeURI(id.toWellFormed())}${directive}`
  })
}

/** The ids and names that a link can lead to. */
export function anchorsIn(tree: Root): string[] {
  const anchors: string[] = []
  eachElement(tree, ({ tagName, properties: { id, name } }) => {
    for (const anchor of [id, tagName === 'a' && name]) if (anchor) anchors.push(String(anchor))
  })
  return anchors
}
