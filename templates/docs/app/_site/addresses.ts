import { site } from '../../site.config.mjs'

/** The address of a path on the site, for where Next does not add `basePath`. */
export function href(path: string): string {
  return site.basePath + path.split('/').map(encodeURIComponent).join('/')
}

export function absoluteHref(path: string): string {
  return new URL(href(path), site.origin).href
}

/** Where a page is offered as plain Markdown: `/tides.md` for `/tides/`. */
export function markdownPath({ slug }: { slug: string }): string {
  return `/${slug || 'index'}.md`
}
