import type { Element, Root } from 'hast'
import { readFragment } from '../../shared/addresses/fragment.ts'
import { eachElement } from '../../shared/tree/hast.ts'

/** Gives the prefix for an id of the document, and nothing for any other. */
type PrefixFor = (id: string) => string

/** The properties that hold ids. */
const ID_LISTS = ['ariaDescribedBy', 'ariaLabelledBy', 'ariaControls', 'htmlFor', 'headers']
/** The properties that may hold `#id`. */
const FRAGMENTS = ['href', 'xLinkHref', 'useMap']
/** `url(#arrow)` or `url("#arrow")` */
const URL_OF_ID = /(?<=\burl\(\s{0,9}["']?#)[^\s"')]+/gi
/** A run of CSS, and the sign that ends it. One that ends in `{` is a selector, where `#fff` is no colour. */
const CSS_RUN = /[^{};]+[{};]?/g
/** `#chart` in a selector, but not in `url(#chart)` or `[fill="#fff"]`. */
const ID_SELECTOR = /(?<=#)(?<!["']#|url\(#)[\w\P{ASCII}-]+/gu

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
  const prefixFor: PrefixFor = (id) => (ids.has(id) || ids.has(readFragment(id).id) ? prefix : '')
  eachElement(tree, (element) => {
    prefixReferences(element, prefixFor)
    if (element.tagName === 'style') prefixStyleSheet(element, prefixFor)
  })
}

function prefixReferences({ properties }: Element, prefixFor: PrefixFor): void {
  for (const [key, value] of Object.entries(properties)) {
    if (value === undefined) continue
    if (ID_LISTS.includes(key)) properties[key] = [value].flat().map((id) => prefixFor(String(id)) + String(id))
    else if (typeof value !== 'string' || !value.includes('#')) continue
    else if (!FRAGMENTS.includes(key)) properties[key] = value.replace(URL_OF_ID, (id) => prefixFor(id) + id)
    else if (value.startsWith('#')) properties[key] = `#${prefixFor(value.slice(1))}${value.slice(1)}`
  }
}

function prefixStyleSheet(style: Element, prefixFor: PrefixFor): void {
  const prefixRun = (run: string): string =>
    run.endsWith('{')
      ? run.replace(ID_SELECTOR, (id) => escapedForCss(prefixFor(id)) + id)
      : run.replace(URL_OF_ID, (id) => prefixFor(id) + id)
  for (const node of style.children) if (node.type === 'text') node.value = node.value.replace(CSS_RUN, prefixRun)
}

/** A prefix such as `12:` as it must be written in a selector. */
function escapedForCss(prefix: string): string {
  return prefix.replace(/^\d|[^\w\P{ASCII}-]/gu, (sign) => `\\${sign.charCodeAt(0).toString(16)} `)
}
