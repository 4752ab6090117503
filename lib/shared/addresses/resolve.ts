import type { Root } from 'hast'
import type { RegisteredComponent } from '../config/registry.ts'
import type { Range } from '../diagnostics/diagnostic.ts'
import { rangeOf } from '../diagnostics/report.ts'
import { eachElement } from '../tree/hast.ts'
import { mapSrcset } from './srcset.ts'

/** What an address is used for. Only a link may lead to something that is no file. */
export type AddressKind = 'link' | 'image' | 'file'

export interface ResolvedAddress {
  address: string
  image?: { width: number; height: number; srcSet?: string; sizes?: (shownWidth: number) => string }
}

/** Says what an address written at `range` is on the site, and reports what is wrong with it: as `severity`, if given. */
export type ResolveAddressAt = (
  address: string,
  kind: AddressKind,
  range: Range,
  severity?: 'warning',
) => ResolvedAddress

/** An element with addresses in it. */
export interface ElementWithAddresses extends Range {
  tagName: string
  properties: Record<string, unknown>
}

/** The attribute that holds an element's index among those with addresses, until it is assembled. */
export const ADDRESS_INDEX = 'data-mdwc-addressed'
const ADDRESS_PROPERTIES = ['href', 'src', 'poster', 'srcSet', 'data']
/** The comma in `a.png,b.png 2x`. A browser would read one address there, and the author means two. */
const COMMA_BETWEEN_FILES = /(?<=\.(?:avif|gif|jpe?g|png|svg|webp)),(?=\S)/gi

/** What an element's `src` is, where that is not just any file. */
const SOURCE_KINDS = new Map<string, AddressKind>([
  ['img', 'image'],
  ['iframe', 'link'],
])

/** Lists and numbers the elements with addresses. They are resolved for each render, since files change under a cached document. */
export function collectAddresses(tree: Root): ElementWithAddresses[] {
  const found: ElementWithAddresses[] = []
  eachElement(tree, (element) => {
    const { tagName, properties } = element
    if (!ADDRESS_PROPERTIES.some((name) => properties[name])) return
    element.properties = { ...properties, [ADDRESS_INDEX]: found.length }
    found.push({ tagName, properties, ...rangeOf(element) })
  })
  return found
}

/** The props that each element gets in the place of its own. */
export function resolveElements(elements: readonly ElementWithAddresses[], resolve: ResolveAddressAt): object[] {
  return elements.map((element) => {
    const { tagName, properties } = element
    const { href, src, poster, srcSet, data } = properties
    const props: Record<string, unknown> = {}
    const of = (address: unknown, kind: AddressKind): ResolvedAddress => resolve(String(address), kind, element)
    if (href) props.href = of(href, 'link').address
    if (poster) props.poster = of(poster, 'file').address
    if (src) {
      const resolved = of(src, SOURCE_KINDS.get(tagName) ?? 'file')
      Object.assign(props, { src: resolved.address }, imageProps(resolved, properties))
    }
    // Pages with these two have rendered with a file missing, so that stays no error.
    const leniently = (address: string): string => resolve(address, 'file', element, 'warning').address
    const strictly = (address: string): string => of(address, 'file').address
    if (data && tagName === 'object') props.data = leniently(String(data))
    if (srcSet) {
      const sources = String(srcSet).replace(COMMA_BETWEEN_FILES, ', ')
      props.srcSet = mapSrcset(sources, sources.includes('data:') ? leniently : strictly)
    }
    return props
  })
}

/** An image's size goes to a component whose schema has a `width` and a `height`. */
export function resolveProps(
  given: object,
  { addresses, declared }: Pick<RegisteredComponent, 'addresses' | 'declared'>,
  placeOf: (name: string) => Range,
  resolve: ResolveAddressAt,
): object {
  const props: Record<string, unknown> = { ...given }
  for (const [name, kind] of addresses) {
    const of = (address: unknown): ResolvedAddress | undefined =>
      typeof address === 'string' ? resolve(address, kind, placeOf(name)) : undefined
    const value = props[name]
    const resolved = of(value)
    if (Array.isArray(value)) props[name] = value.map((item) => of(item)?.address ?? item)
    if (!resolved) continue
    props[name] = resolved.address
    if (declared.has('width') && declared.has('height')) Object.assign(props, imageProps(resolved, props))
  }
  return props
}

/** The size and sources that an image gets. The author may have set one side, both, or the sources. */
function imageProps({ image }: ResolvedAddress, given: Record<string, unknown>): object {
  const width = Number(given.width)
  const height = Number(given.height)
  if (!image || (given.width && !width) || (given.height && !height)) return {}
  const scale = width / image.width || height / image.height || 1
  const size = { width: width || Math.round(image.width * scale), height: height || Math.round(image.height * scale) }
  return image.srcSet && !given.srcSet
    ? { ...size, srcSet: image.srcSet, sizes: given.sizes ?? image.sizes?.(size.width) }
    : size
}
