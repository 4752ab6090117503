import path from 'node:path'
import { didYouMean, list } from '../../../lib/tooling/index.ts'
import { refuseUnlessEmpty } from '../../create/app.ts'
import { UsageError } from '../../usage.ts'
import type { MigrateOptions } from '../results.ts'
import { convertSite } from './convert-site.ts'
import { filesIn, isFolder, isInside, shown } from './files.ts'
import type { Make } from './make.ts'
import type { MakeName } from './make-names.ts'
import { docusaurus } from './makes/docusaurus/index.ts'
import { markdoc } from './makes/markdoc/index.ts'
import { mdx } from './makes/mdx/index.ts'
import { mkdocs } from './makes/mkdocs/index.ts'
import { vitepress } from './makes/vitepress/index.ts'
import { type Destination, Site } from './site.ts'
import { Survey } from './survey.ts'
import { toApp } from './to-app/index.ts'
import { toFolder } from './to-folder.ts'

const MAKES: Record<MakeName, Make> = { docusaurus, vitepress, mkdocs, markdoc, mdx }

interface SiteOptions extends Omit<MigrateOptions, 'write'> {
  from?: string
  out?: string
  app?: string
}

/** `mdwc migrate FOLDER --from MAKE`: converts a site into an app or a folder, and gives the exit status. */
export async function migrateSite(
  given: string,
  { from = 'mdx', out, app, format, registry }: SiteOptions,
): Promise<number> {
  const names = Object.keys(MAKES)
  if (!names.includes(from))
    throw new UsageError(`--from takes ${list(names, 'or')}, not "${from}".${didYouMean(from, names, String)}`)
  if (app !== undefined) refuseUnlessEmpty(app)
  const destination = { folder: path.resolve(app ?? out ?? 'converted'), isApp: app !== undefined }
  const survey = surveyOf(path.resolve(given), destination)
  const site = new Site(survey, MAKES[from as MakeName](survey), destination)
  const converted = await convertSite(site)
  return site.isApp
    ? toApp(site, converted, format)
    : toFolder(site, converted, { format, registry, write: out !== undefined })
}

function surveyOf(folder: string, destination: Destination): Survey {
  if (!isFolder(folder)) throw new UsageError(`${shown(folder)} is no folder.`)
  if (isInside(destination.folder, folder))
    throw new UsageError(`--out must be a new folder, and ${shown(destination.folder)} holds the site itself.`)
  const files = filesIn(folder).filter((file) => !isInside(destination.folder, file))
  return new Survey(folder, files)
}
