import GithubSlugger from 'github-slugger'
import type { Element, ElementContent, Root } from 'hast'
import { percentDecoded } from '../../shared/addresses/percent-decoded.ts'
import { type CodeNode, codeText } from '../../shared/tree/code.ts'
import { eachElement, indexOfCode } from '../../shared/tree/hast.ts'

/** A heading of the document, for a table of contents. */
export interface Heading {
  /** 1 to 6. */
  depth: number
  /** GitHub's slug, after `idPrefix`. */
  id: string
  text: string
}

const HEADING = /^h[1-6]$/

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
  eachElement(tree, (element) => {
    const { id } = element.properties
    if (id !== undefined) slugger.occurrences[String(id)] = 0
    if (HEADING.test(element.tagName) && id !== 'footnote-label') elements.push(element)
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
    const id = String(properties.href).startsWith('#') && aliases.get(percentDecoded(String(properties.href).slice(1)))
    if (id) properties.href = `#${encodeURI(id.toWellFormed())}`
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
