import { decodeFile, isError, Report } from '../../../lib/tooling/index.ts'
import { readSource } from '../../find-files.ts'
import { UsageError } from '../../usage.ts'
import { asPartial } from './converted-text.ts'
import { withEmoji } from './emoji.ts'
import { isInside, PAGE_FILE, shown } from './files.ts'
import { nameUnknownKeys } from './frontmatter.ts'
import { keepHeadingIds } from './heading-ids.ts'
import { Links } from './links.ts'
import { nameWhatIsOutside } from './outside.ts'
import { Page } from './page.ts'
import { recheck } from './recheck.ts'
import { allItems, namedPages, type SidebarItem } from './sidebar.ts'
import type { Site } from './site.ts'

/** A file with its text in our syntax, unless it could not be read. */
export interface Converted {
  page: Page
  output: string
  text: string | undefined
  bytes: Uint8Array
}

export interface ConvertedSite {
  pages: Converted[]
  partials: Converted[]
  sidebar: SidebarItem[] | undefined
  redirects: Record<string, string>
}

type Source = Pick<Converted, 'page' | 'bytes'>

/** Converts all pages of a site and all that they include. It writes nothing. */
export async function convertSite(site: Site): Promise<ConvertedSite> {
  const { plan } = site
  const markdown = site.files.filter((file) => PAGE_FILE.test(file))
  const sources: Source[] = []
  for (const file of markdown.filter((each) => ['published', 'draft'].includes(site.roleOf(each))))
    sources.push(await read(site, file, await readSource(file)))
  if (!sources.length)
    throw new UsageError(`${shown(site.root)} has no .md, .mdx or .mdoc file that its settings publish.`)
  const all = sources.map(({ page }) => page)
  giveSlugs(all)
  const sidebar = plan.sidebar(all)
  hideDrafts(all, sidebar, site)
  const redirects = plan.redirects?.(all) ?? {}
  const listings = allItems(sidebar ?? []).flatMap(({ listing }) =>
    listing ? `${plan.routeBase}/${listing.slug}` : [],
  )
  const links = new Links(site, all, [...Object.keys(redirects), ...listings])

  const pages: Converted[] = []
  for (const source of sources)
    pages.push({ ...source, output: site.outputOf(source.page.file), text: await convert(source.page, links) })
  // Under `--out` a partial comes over although no page includes it.
  if (!site.isApp) for (const file of markdown) if (site.roleOf(file) === 'partial') site.include(file)
  const partials = await convertPartials(site, links)

  for (const { page, text } of [...pages, ...partials]) {
    for (const check of page.laterChecks) await check()
    if (text !== undefined && (site.isApp || !page.report.problems.some(isError))) await recheck(page, text)
  }
  nameUnknownKeys(all, site)
  nameWhatIsOutside(site)
  return { pages, partials, sidebar, redirects }
}

async function read(site: Site, file: string, bytes: Uint8Array): Promise<Source> {
  const report = new Report()
  const { lines, frontmatter } = await decodeFile(bytes, report)
  const head = frontmatter ?? { values: undefined, opening: { start: 0, end: 0 }, entries: new Map(), end: 0 }
  return { page: new Page(site, file, { lines, head, report }), bytes }
}

async function convert(page: Page, links: Links): Promise<string | undefined> {
  const { plan } = page.site
  const text = await page.report.attempt(() => plan.convert(page))
  if (!text) return text
  const withIds = plan.idRule ? keepHeadingIds(text, plan.idRule) : text
  return links.mend(withEmoji(withIds, page), page)
}

async function convertPartials(site: Site, links: Links): Promise<Converted[]> {
  const partials: Converted[] = []
  // A partial may include more, which this loop then comes to.
  for (const [name, { source, text: part }] of site.partials) {
    const { page, bytes } = await read(
      site,
      source,
      part === undefined ? await readSource(source) : Buffer.from(`${part}\n`),
    )
    page.slug = isInside(site.root, source) ? site.plan.slugOf(page) : ''
    const output = site.outputOfPartial(name)
    const text = await convert(page, links)
    partials.push({ page, bytes, output, text: text && asPartial(text, site.outputOf(source), output) })
  }
  return partials
}

/** Gives each page its slug. `/a` and `/a/` may have been two pages, and are one address here. */
function giveSlugs(pages: Page[]): void {
  const taken = new Set<string>()
  // A draft must not take the address of a page that is published.
  for (const page of pages.toSorted((a, b) => Number(isDraft(a)) - Number(isDraft(b)))) {
    const wanted = page.site.plan.slugOf(page)
    page.slug = wanted
    for (let number = 2; taken.has(page.slug); number++) page.slug = `${wanted || 'index'}-${number}`
    taken.add(page.slug)
    if (page.slug !== wanted && !isDraft(page))
      page.site.leftovers.add(
        'address',
        `${shown(page.file)} is now at ${page.route}, since another page has its address`,
      )
  }
}

export function isDraft(page: Page): boolean {
  return !!(page.newKeys.draft || page.frontmatter.draft || page.site.roleOf(page.file) === 'draft')
}

/** Marks the drafts. Where it is not known what the old site left out, that is all which its sidebar does not name. */
function hideDrafts(pages: Page[], sidebar: SidebarItem[] | undefined, { plan, leftovers }: Site): void {
  const listed = new Set(namedPages(sidebar ?? []))
  for (const page of pages) {
    const isInDoubt = !plan.knowsItsPages && !listed.has(page) && !isDraft(page)
    if (isInDoubt)
      leftovers.add(
        'hidden',
        `${shown(page.file)}: the old site may have left it out, by a setting that cannot be read. To publish it, remove its draft key.`,
      )
    if (page.frontmatter.draft && !plan.knownKeys.split(/\s+/).includes('draft'))
      leftovers.add('hidden', `${shown(page.file)}: the old site published it, but its draft key hides it here.`)
    if (isInDoubt || isDraft(page)) page.newKeys.draft = true
  }
}
