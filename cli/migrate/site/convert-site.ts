import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { decodeFile, isError, Report, toDiagnostics } from '../../../lib/tooling/index.ts'
import { readSource } from '../../find-files.ts'
import { savedLike } from '../file.ts'
import { canLoad } from '../imports.ts'
import type { Conversion } from '../results.ts'
import { asPartial, keepHeadingIds } from './converted-text.ts'
import type { Make } from './make.ts'
import { folderPages, placeOf, withPlace } from './order.ts'
import { Page } from './page.ts'
import { recheck } from './recheck.ts'
import { isInside, type Site, shown } from './site.ts'

/** A page with its text in our syntax, unless it could not be read. */
interface ConvertedPage {
  page: Page
  text: string | undefined
  bytes: Uint8Array
}

export interface ConvertedSite {
  /** One for each source. */
  conversions: Conversion[]
  /** The files that have no source of their own, by their paths. */
  additions: Map<string, string>
}

/** Converts all pages of a site and all that they include. It writes nothing. */
export async function convertSite(site: Site, make: Make): Promise<ConvertedSite> {
  const root = make.rootOf?.(site)
  if (root && existsSync(root) && isInside(site.folder, root)) site.root = root
  const places = make.places?.(site) ?? new Map()
  const isPartial = (file: string): boolean =>
    !!make.isPartial?.(path.relative(site.root, file).replaceAll(path.sep, '/'))

  const pages = new Map<string, ConvertedPage>()
  for (const file of site.pages) pages.set(file, await convertPage(site, make, file, await readSource(file)))
  for (const file of site.pages.filter(isPartial)) if (pages.get(file)?.text !== undefined) site.include(file)

  const outputs = new Map<ConvertedPage, { output: string; text: string | undefined }>()
  for (const [file, converted] of pages) {
    const { page, text } = converted
    outputs.set(converted, {
      output: site.outputOf(file),
      text: text === undefined ? text : withPlace(text, page, placeOf(page, places)),
    })
  }
  const additions = new Map<string, string>()
  // A partial may include more, which this loop then comes to.
  for (const [name, { source, text: part }] of site.partials) {
    const bytes = part === undefined ? await readSource(source) : Buffer.from(`${part}\n`)
    const converted = (part === undefined && pages.get(source)) || (await convertPage(site, make, source, bytes))
    const output = site.outputOfPartial(name)
    const text = converted.text && asPartial(converted.text, site.outputOf(source), output)
    const isReportedAsPage = pages.has(source) && (part !== undefined || !isPartial(source))
    if (isReportedAsPage) additions.set(output, text ?? '')
    else outputs.set(converted, { output, text })
  }
  const published = [...pages.values()].map(({ page }) => page).filter(({ file }) => !isPartial(file))
  for (const [file, text] of folderPages(site, published, places)) additions.set(site.outputOf(file), text)
  noteWhatIsLeft(site, make, places.size > 0)

  const conversions: Conversion[] = []
  for (const [{ page, bytes }, { output, text }] of outputs) {
    for (const check of page.laterChecks) await check()
    if (text !== undefined && !page.report.problems.some(isError)) await recheck(page, text)
    const file = shown(page.file)
    const diagnostics = toDiagnostics(page.report.problems, { file, lines: page.lines })
    conversions.push({ file, output: shown(output), text: text && savedLike(bytes, text), diagnostics })
  }
  return { conversions, additions }
}

async function convertPage(site: Site, make: Make, file: string, bytes: Uint8Array): Promise<ConvertedPage> {
  const report = new Report()
  const { lines, frontmatter } = await decodeFile(bytes, report)
  const head = frontmatter ?? { values: {}, opening: { start: 0, end: 0 }, entries: new Map(), end: 0 }
  const page = new Page(site, file, { lines, head, report })
  const text = await report.attempt(() => make.convert(page))
  const idRule = make.idRule?.(site)
  return { page, bytes, text: text && idRule ? keepHeadingIds(text, idRule) : text }
}

function noteWhatIsLeft(site: Site, { sidebarCode }: Make, hasOrder: boolean): void {
  const beside = [site.root, path.dirname(site.root)].flatMap((folder) =>
    readdirSync(folder).map((name) => path.join(folder, name)),
  )
  const code = [...beside, ...site.files].find((file) => sidebarCode?.test(path.basename(file)))
  const advice = 'Give pages an order in their front matter, or write the sidebar in your layout.'
  if (code) site.notes.push(`The sidebar in ${shown(code)} is code, so its order is not carried over. ${advice}`)
  else if (!hasOrder)
    site.notes.push(`No order for the sidebar was found as data. If it is code, it is not carried over. ${advice}`)
  const lacking = [...site.usage.components].filter(([, { source }]) => !source || !canLoad(source.from))
  for (const [, component] of lacking) component.source = undefined
  if (lacking.length)
    site.notes.push(
      `The starter config has placeholders for ${lacking.map(([name]) => `<x-${name}>`).join(', ')}. Put your components there.`,
    )
  const served = beside.find((file) => /^(?:static|public)$/.test(path.basename(file)))
  if (served) site.notes.push(`Move the files of ${shown(served)} to the public folder of your app.`)
}
