import {
  type AdvancedIndex,
  createSearchAPI,
} from 'fumadocs-core/search/server'
import type { Entry } from 'markdown-with-components/content'
import { asMarkdown } from '../_site/as-markdown.ts'
import { listedPages } from '../_site/listed.ts'

export const dynamic = 'force-static'

/** The index that the search dialog loads when it is first used. */
export async function GET(): Promise<Response> {
  const indexes = await Promise.all((await listedPages()).map(indexOf))
  return createSearchAPI('advanced', { indexes }).staticGET()
}

/** A page's blocks, each under its heading. The dialog reads them as Markdown. */
async function indexOf(page: Entry<object>): Promise<AdvancedIndex> {
  // A mistake is for the page to report, so that search goes on working.
  const { text, headings } = await page.render({ onError: 'quiet' })
  const upcoming = headings.filter((heading) => heading.text)
  const contents = []
  let heading: string | undefined
  for (const block of text.split('\n\n')) {
    if (block === upcoming[0]?.text) heading = upcoming.shift()?.id
    else contents.push({ heading, content: asMarkdown(block) })
  }
  const sections = headings
    .filter(({ depth }) => depth > 1)
    .map(({ id, text }) => ({ id, content: asMarkdown(text) }))
  return {
    id: page.route,
    url: page.route,
    title: asMarkdown(page.title),
    structuredData: { headings: sections, contents },
  }
}
