import { site } from '../../site.config.mjs'
import { absoluteHref, markdownPath } from '../_site/addresses.ts'
import { asMarkdown } from '../_site/as-markdown.ts'
import { listedPages } from '../_site/listed.ts'

export const dynamic = 'force-static'

/** The site's pages for a language model, in the format of llmstxt.org. */
export async function GET(): Promise<Response> {
  const items = (await listedPages()).map((page) => {
    const link = `[${asMarkdown(page.title)}](${absoluteHref(markdownPath(page))})`
    const summary = page.frontmatter.description ?? page.excerpt
    return summary ? `- ${link}: ${asMarkdown(summary)}` : `- ${link}`
  })
  const blocks = [
    `# ${asMarkdown(site.title)}`,
    `> ${asMarkdown(site.description)}`,
    '## Pages',
    items.join('\n'),
  ]
  return new Response(`${blocks.join('\n\n')}\n`, {
    headers: { 'Content-Type': 'text/plain; charset=utf-8' },
  })
}
