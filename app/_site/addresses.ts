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
  tag: (slug: string): string => `/tags/${slug}/`,
  /** `/posts/tides.md` for `/posts/tides/`. */
  markdown: (route: string): string => route.replace(/\/?$/, '.md'),
  card: (slug?: string): string => (slug ? `/cards/posts/${slug}.png` : '/cards/site.png'),
}

/** Next hands a page its params percent-encoded, and a route handler its params decoded. */
export function pageParam(param: string | string[]): string {
  return [param].flat().map(decodeURIComponent).join('/')
}

/** An export fails on a route with no params, so such a route gets this one. scripts/finish-export.mjs removes it. */
export function orPlaceholder(params: string[]): string[] {
  return params.length ? params : ['_']
}
