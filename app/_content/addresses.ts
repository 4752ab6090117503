import { site } from '../../site.config.mjs'

/** The address of a path on the site. Next adds `basePath` to none of the links, images and feeds that we write. */
export function href(path: string): string {
  return site.basePath + path.split('/').map(encodeURIComponent).join('/')
}

export function absoluteHref(path: string): string {
  return new URL(href(path), site.origin).href
}

export const paths = {
  page: (number: number): string => (number === 1 ? '/' : `/page/${number}/`),
  post: (slug: string): string => `/posts/${slug}/`,
  tag: (slug: string): string => `/tags/${slug}/`,
  card: (slug?: string): string => (slug ? `/cards/posts/${slug}.png` : '/cards/site.png'),
  media: (file: string): string => `/media/${file}`,
}

/** A name as a segment of an address. Letters of any script stay. */
export function slugify(name: string): string {
  const slug = name
    .normalize('NFC')
    .toLowerCase()
    // Or C, C++ and C# would be one tag.
    .replace(/(?<=[\p{L}+])\+(?![\p{L}\p{N}])/gu, '-plus')
    .replace(/(?<=\p{L})#/gu, '-sharp')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
  return /[\p{L}\p{N}]/u.test(slug) ? slug : Buffer.from(name).toString('hex')
}

/** Next hands a page its params percent-encoded, and a route handler its params decoded. */
export function pageParam(param: string | string[]): string {
  return [param].flat().map(decodeURIComponent).join('/')
}

/** An export fails on a route with no params, so such a route gets this one. scripts/finish-export.mjs removes it. */
export function orPlaceholder(params: string[]): string[] {
  return params.length ? params : ['_']
}
