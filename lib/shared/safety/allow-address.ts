// The config's `allowAddress`, applied to every place from which a browser takes an address.

import type { Element, Root } from 'hast'
import { parseSrcset } from '../addresses/srcset.ts'
import type { MarkdownConfig } from '../config/config.ts'
import type { RegisteredComponent } from '../config/registry.ts'
import type { Range } from '../diagnostics/diagnostic.ts'
import { quote } from '../diagnostics/phrasing.ts'
import { type Report, rangeOf } from '../diagnostics/report.ts'
import { eachElement, plainText } from '../tree/hast.ts'

type AllowAddress = NonNullable<MarkdownConfig['allowAddress']>
type Kind = Parameters<AllowAddress>[1]

/** The properties that lead somewhere when the reader acts. So does `href`, on a link. */
const FOLLOWED = new Set(['action', 'formAction', 'cite', 'longDesc', 'ping'])
const LOADED = new Set(['src', 'poster', 'data', 'background', 'href', 'xLinkHref'])
const SRCSETS = new Set(['srcSet', 'imageSrcSet'])
/** The properties whose value is CSS. */
const STYLES = /^(?:style|fill|stroke|filter|mask|clipPath|cursor|marker(?:Start|Mid|End)?)$/
const CSS_URL = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^)]*))/gi
/** CSS that can load from an address in a way that is not read here. */
const CSS_UNREAD = /\\|@import|(?:image|image-set|src)\(/i

/** Drops the addresses of a tree that are refused, each with a warning. */
export function dropRefusedAddresses(tree: Root, allowAddress: AllowAddress, report: Report): void {
  eachElement(tree, (element) => {
    const { tagName, properties } = element
    // A component's props are checked once its schema has passed them.
    if (tagName.startsWith('x-')) return
    const isOfFootnote = 'dataFootnoteRef' in properties || 'dataFootnoteBackref' in properties
    const allows = checker(allowAddress, rangeOf(element), report)
    for (const [name, value] of Object.entries(properties)) {
      const isOurLink = isOfFootnote && name === 'href' && String(value).startsWith('#')
      if (value && !isOurLink && !isAllowed(element, name, [value].flat().join(' '), allows)) delete properties[name]
    }
    if (tagName === 'style' && !isAllowedCss(plainText(element), allows)) element.children = []
  })
}

/** The props less the refused addresses, among those that the definition names. */
export function withoutRefusedProps(
  given: object,
  addresses: RegisteredComponent['addresses'],
  placeOf: (name: string) => Range,
  { allowAddress, report }: { allowAddress: AllowAddress; report: Report },
): object {
  const props: Record<string, unknown> = { ...given }
  for (const [name, kind] of addresses) {
    const allows = checker(allowAddress, placeOf(name), report)
    const isKept = (value: unknown): boolean =>
      !(typeof value === 'string' || value instanceof URL) || allows(String(value), kind)
    const value = props[name]
    if (Array.isArray(value)) props[name] = value.filter(isKept)
    else if (!isKept(value)) delete props[name]
  }
  return props
}

/** Asks about one address, and reports a refusal. With no address, it refuses what may hold one. */
type Check = (address: string | undefined, kind: Kind) => boolean

function checker(allowAddress: AllowAddress, range: Range, report: Report): Check {
  return (written, kind) => {
    // A browser ignores these characters.
    const address = written?.replace(/[\t\n\r]|^[\0- ]+|[\0- ]+$/g, '')
    if (address === '' || (address && allowAddress(address, kind))) return true
    const message = address
      ? `The address ${quote(address)} was dropped, since this site does not allow it.`
      : 'This was dropped, since it could load from an address that this site does not allow.'
    report.warn('unsafe-html', message, range)
    return false
  }
}

function isAllowed({ tagName, properties }: Element, name: string, value: string, allows: Check): boolean {
  const isLink = /^(?:a|area)$/.test(tagName) && (name === 'href' || name === 'xLinkHref')
  if (name === 'ping') return value.split(/\s+/).every((address) => allows(address, 'link'))
  if (isLink || FOLLOWED.has(name)) return allows(value, 'link')
  if (LOADED.has(name)) return allows(value, 'image')
  if (SRCSETS.has(name)) return parseSrcset(value).every(({ address }) => allows(address, 'image'))
  if (STYLES.test(name)) return isAllowedCss(value, allows)
  const setsAnAddress = name === 'attributeName' && /href|src/i.test(value)
  const holdsADocument = name === 'srcDoc' || (name === 'content' && 'httpEquiv' in properties)
  return !(setsAnAddress || holdsADocument) || allows(undefined, 'image')
}

function isAllowedCss(css: string, allows: Check): boolean {
  if (CSS_UNREAD.test(css)) return allows(undefined, 'image')
  const addresses = [...css.matchAll(CSS_URL)].map((match) => match.slice(1).join(''))
  return addresses.every((address) => address.startsWith('#') || allows(address, 'image'))
}
