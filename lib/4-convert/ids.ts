import GithubSlugger from 'github-slugger'
import type { Element, ElementContent, Root } from 'hast'
import { percentDecoded } from '../addresses/percent-decoded.ts'
import { type CodeNode, textOf } from '../tree/code.ts'
import { eachElement, indexOfCode } from '../tree/marks.ts'

/** A heading of the document, for a table of contents. */
export interface Heading {
  /** 1 to 6. */
  depth: number
  /** GitHub's slug, after `idPrefix`. */
  id: string
  text: string
}

const HEADING = /^h[1-6]$/
const ID_REFERENCES = ['ariaDescribedBy', 'ariaLabelledBy', 'ariaControls', 'htmlFor', 'headers']

/** Gives an id to each heading that lacks one, and lists them all. */
export function identifyHeadings(tree: Root, code: readonly CodeNode[]): Heading[] {
  const slugger = new GithubSlugger()
  const elements: Element[] = []
  eachElement(tree, (element) => {
    const { id } = element.properties
    if (id !== undefined) slugger.occurrences[String(id)] = 0
    if (HEADING.test(element.tagName) && id !== 'footnote-label') elements.push(element)
  })

  function readable(node: ElementContent): string {
    if (node.type !== 'element') return node.type === 'text' ? node.value : ''
    const piece = code[indexOfCode(node) ?? -1]
    if (piece) return textOf(piece)
    return node.properties.dataFootnoteRef ? '' : node.tagName === 'br' ? ' ' : node.children.map(readable).join('')
  }

  return elements.map((element) => {
    const text = readable(element).replaceAll('\n', ' ').trim()
    // A heading of symbols alone has an empty slug, which is no id.
    element.properties.id ||= slugger.slug(text) || slugger.slug('heading')
    return { depth: Number(element.tagName[1]), id: String(element.properties.id), text }
  })
}

/** Puts the prefix on every id, and on whatever in the document points to one. */
export function prefixIds(tree: Root, prefix: string): void {
  const ids = new Set<string>()
  eachElement(tree, ({ tagName, properties }) => {
    // A browser makes the name of a link or an image a target and a global, as it does an id.
    for (const key of tagName === 'a' || tagName === 'img' ? ['id', 'name'] : ['id']) {
      if (properties[key] === undefined) continue
      ids.add(String(properties[key]))
      properties[key] = prefix + String(properties[key])
    }
  })
  eachElement(tree, ({ properties }) => {
    const target = typeof properties.href === 'string' && properties.href.startsWith('#') && properties.href.slice(1)
    if (target && (ids.has(target) || ids.has(percentDecoded(target)))) properties.href = `#${prefix}${target}`
    for (const key of ID_REFERENCES) {
      if (properties[key] === undefined) continue
      properties[key] = [properties[key]].flat().map((id) => (ids.has(String(id)) ? prefix : '') + String(id))
    }
  })
}
