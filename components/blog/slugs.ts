import path from 'node:path'
import { site } from '../../site.config.mjs'
import { valueIn, wordsOf } from './other-blogs.ts'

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

export const postPath = (slug: string): string => `/posts/${slug}/`

/** As in Hugo, `slug` replaces the file's name and keeps its folders. One with a slash replaces both. */
export function chosenSlug({ slug, frontmatter }: { slug: string; frontmatter: unknown }): string {
  const [chosen = ''] = wordsOf(valueIn(frontmatter, 'slug'))
  const segments = chosen
    .split('/')
    .filter((segment) => /[^\s.]/.test(segment))
    .map(slugify)
  if (!segments.length) return slug
  return [...(chosen.includes('/') ? [] : slug.split('/').slice(0, -1)), ...segments].join('/')
}

/** The paths that lead on to a post: the one that its file's name gives, and its aliases. */
export function formerPaths({
  file,
  route,
  frontmatter,
}: {
  file: string
  route: string
  frontmatter: unknown
}): string[] {
  const name = path.relative(site.contentFolder, file).replace(/(?:[\\/]index)?\.\w+$/i, '')
  const byName = postPath(name.split(path.sep).map(slugify).join('/'))
  const aliases = ['aliases', 'redirect_from'].flatMap((key) => wordsOf(valueIn(frontmatter, key)))
  const beside = new URL('..', new URL(route, site.origin))
  const paths = aliases.flatMap((alias) => (URL.canParse(alias, beside) ? new URL(alias, beside).pathname : []))
  return [...new Set([byName, ...paths])].filter((former) => former !== route)
}
