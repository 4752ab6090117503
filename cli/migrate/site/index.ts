import { constants, copyFileSync, existsSync, mkdirSync, statSync } from 'node:fs'
import path from 'node:path'
import { glob } from 'tinyglobby'
import { didYouMean, list } from '../../../lib/tooling/index.ts'
import { IGNORED } from '../../find-files.ts'
import { UsageError } from '../../usage.ts'
import { type MigrateOptions, save, saveAndReport } from '../results.ts'
import { starterConfig } from '../starter.ts'
import { convertSite } from './convert-site.ts'
import type { Make } from './make.ts'
import { docusaurus } from './makes/docusaurus.ts'
import { markdoc } from './makes/markdoc.ts'
import { mdx } from './makes/mdx.ts'
import { mkdocs } from './makes/mkdocs.ts'
import { vitepress } from './makes/vitepress.ts'
import { isInside, PAGE_FILE, Site, shown } from './site.ts'

const MAKES = new Map<string, Make>(Object.entries({ docusaurus, vitepress, mkdocs, markdoc, mdx }))

/** `mdwc migrate FOLDER --from MAKE --out FOLDER`: converts a site into a new folder, and gives the exit status. */
export async function migrateSite(
  given: string,
  { from = 'mdx', out, format, registry }: Omit<MigrateOptions, 'write'> & { from?: string; out?: string },
): Promise<number> {
  const make = MAKES.get(from)
  if (!make)
    throw new UsageError(
      `--from takes ${list([...MAKES.keys()], 'or')}, not "${from}".${didYouMean(from, MAKES.keys(), String)}`,
    )
  const site = await siteIn(path.resolve(given), path.resolve(out ?? 'converted'))
  const { conversions, additions } = await convertSite(site, make)
  const write = out !== undefined
  if (write) {
    for (const [file, text] of additions) save(file, text, write)
    for (const file of site.files.filter((each) => !PAGE_FILE.test(each))) copy(file, site.copyOf(file))
  }
  const folder = site.copyOf(site.root)
  const collection = { folder, codeFolders: site.codeFolders.size ? [folder, ...site.codeFolders] : [], ...make.routes }
  const starter = (file: string): string => starterConfig(site.usage, file, collection)
  return saveAndReport(conversions, { format, write, registry, starter, notes: site.notes, howToWrite: '--out FOLDER' })
}

async function siteIn(folder: string, out: string): Promise<Site> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`${shown(folder)} is no folder.`)
  if (isInside(out, folder))
    throw new UsageError(`--out must be a new folder, and ${shown(out)} holds the site itself.`)
  const names = await glob('**/*', { cwd: folder, ignore: IGNORED })
  const files = names.sort().map((name) => path.join(folder, name))
  const site = new Site(
    folder,
    out,
    files.filter((file) => !isInside(out, file)),
  )
  if (!site.pages.length) throw new UsageError(`${shown(folder)} has no .md, .mdx or .mdoc file.`)
  return site
}

/** Copies a file, unless one is there already. */
function copy(from: string, to: string): void {
  if (existsSync(to)) return
  try {
    mkdirSync(path.dirname(to), { recursive: true })
    copyFileSync(from, to, constants.COPYFILE_EXCL)
  } catch (error) {
    throw new UsageError(`Cannot write ${shown(to)}: ${(error as Error).message}`)
  }
}
