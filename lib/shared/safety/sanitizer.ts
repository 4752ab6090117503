import type { Properties } from 'hast'
import { defaultSchema, type Schema, sanitize } from 'hast-util-sanitize'
import { find, html } from 'property-information'
import { parseSrcset } from '../addresses/srcset.ts'

/** Additions to the sanitiser's allow-list, in HTML's spelling. */
export interface AllowList {
  /** Such as `['video']`. */
  elements?: readonly string[]
  /** By element, or `'*'` for all: `{ video: ['src', 'controls'], '*': ['class', 'data-*'] }`. */
  attributes?: Record<string, readonly string[]>
  /** For links and sources, such as `['tel']`. */
  schemes?: readonly string[]
}

// GitHub allows these too; the package's copy of its list lacks them.
const MORE_ELEMENTS = 'abbr bdo caption cite dfn figcaption figure mark small time wbr'.split(' ')
const LINKS = ['href', 'xLinkHref', 'action', 'formAction']
const SOURCES = ['src', 'cite', 'longDesc', 'poster', 'data', 'background']
const SCHEME = /^[a-z][a-z\d+.-]*:/i

/** Decides which elements, attributes and addresses content may have. */
export class Sanitizer {
  readonly #schema: Schema

  constructor({ elements = [], attributes = {}, schemes = [] }: AllowList) {
    const allowed = { ...defaultSchema.attributes }
    for (const [element, names] of Object.entries(attributes)) {
      const added = names.map((name) => (name === 'data-*' ? 'data*' : find(html, name).property))
      // An entry for the same attribute that limits its values would be found first.
      allowed[element] = [...added, ...(Object.hasOwn(allowed, element) ? (allowed[element] ?? []) : [])]
    }
    const more = schemes.map((scheme) => scheme.toLowerCase().replace(/:$/, ''))
    const { href, src } = defaultSchema.protocols ?? {}
    this.#schema = {
      tagNames: [...(defaultSchema.tagNames ?? []), ...MORE_ELEMENTS, ...elements],
      attributes: allowed,
      protocols: Object.fromEntries([
        ...LINKS.map((name) => [name, [...(href ?? []), ...more]]),
        ...SOURCES.map((name) => [name, [...(src ?? []), ...more]]),
      ]),
      // The HTML parser has already put table parts where they belong, and ids are left to `idPrefix`.
      ancestors: {},
      clobber: [],
    }
  }

  /** The properties that the element may keep, or nothing where it is not allowed at all. */
  element(tagName: string, given: Properties): Properties | undefined {
    const properties = { ...given }
    for (const name of Object.keys(given)) {
      const value = given[name]
      // Each class is checked by itself, whatever white space parts it from the next.
      if (Array.isArray(value)) properties[name] = value.join(' ').split(/\s+/).filter(Boolean)
      if (typeof value === 'string' && (LINKS.includes(name) || SOURCES.includes(name)))
        properties[name] = normalize(value)
    }
    const sources = parseSrcset(String(given.srcSet ?? ''))
    if (!sources.every(({ address }) => this.allowsAddress('src', address))) delete properties.srcSet
    // The package would turn any other input into a checkbox.
    if (tagName === 'input' && given.type !== 'checkbox') return undefined
    const result = sanitize({ type: 'element', tagName, properties, children: [] }, this.#schema)
    return result.type === 'element' ? result.properties : undefined
  }

  allowsAddress(attribute: 'href' | 'src', address: string): boolean {
    if (address.startsWith('https://') || !address.includes(':')) return true
    return this.element(attribute === 'href' ? 'a' : 'img', { [attribute]: address })?.[attribute] !== undefined
  }
}

/**
 * An address without the space around it, and with its scheme in lower case. Browsers ignore both; the package does
 * not.
 */
function normalize(address: string): string {
  return address.trim().replace(SCHEME, (scheme) => scheme.toLowerCase())
}
