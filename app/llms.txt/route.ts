import { site } from '../../site.config.mjs'
import { absoluteHref } from '../_site/addresses.ts'
import { asMarkdown } from '../_site/as-markdown.ts'
import { type PlainPage, plainPages } from '../_site/plain-pages.ts'

export const dynamic = 'force-static'

function item({ title, path, summary }: PlainPage): string {
  const address = absoluteHref(path).replace(/[()]/g, '\\$&')
  return `- [${asMarkdown(title)}](${address})${summary && `: ${asMarkdown(summary)}`}`
}

/** The site's pages for a language model, in the format of llmstxt.org. */
export async function GET(): Promise<Response> {
  const pages = await plainPages()
  const sections = [...new Set(pages.map(({ section }) => section))].flatMap((name) => [
    `## ${name}`,
    pages
      .filter(({ section }) => section === name)
      .map(item)
      .join('\n'),
  ])
  const text = [`# ${asMarkdown(site.title)}`, `> ${asMarkdown(site.description)}`, ...sections].join('\n\n')
  return new Response(`${text}\n`, { headers: { 'Content-Type': 'text/plain; charset=utf-8' } })
}
