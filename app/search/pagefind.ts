import { asQuery, unspaced } from './characters.mjs'

export interface Hit {
  url: string
  title: string
  /** Plain text and matched words in turn, starting with plain text. */
  excerpt: string[]
}

interface Pagefind {
  options(options: { baseUrl: string }): Promise<void>
  search(
    query: string,
  ): Promise<{ results: { data(): Promise<{ url: string; excerpt: string; meta: { title: string } }> }[] }>
}

let loading: Promise<Pagefind> | undefined

/** Pagefind is written beside the pages after the export, so no bundler can know it. */
async function load(root: string): Promise<Pagefind> {
  const pagefind: Pagefind = await import(
    /* turbopackIgnore: true */ /* webpackIgnore: true */ `${root}pagefind/pagefind.js`
  )
  await pagefind.options({ baseUrl: root })
  return pagefind
}

export async function search(query: string, root: string, most: number): Promise<{ hits: Hit[]; total: number }> {
  loading ??= load(root)
  const { results } = await (await loading).search(asQuery(query))
  const pages = await Promise.all(results.slice(0, most).map((result) => result.data()))
  const hits = pages.map(({ url, meta, excerpt }) => ({
    url,
    title: unspaced(meta.title),
    excerpt: unspaced(excerpt)
      .split(/<\/?mark>/)
      .map(toText),
  }))
  return { hits, total: results.length }
}

function toText(html: string): string {
  // In a textarea nothing is markup, and only character references are read.
  const field = document.createElement('textarea')
  field.innerHTML = html
  return field.value
}
