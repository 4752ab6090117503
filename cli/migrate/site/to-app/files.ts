import path from 'node:path'
import { filesIn, isInside, nameIn, PAGE_FILE, shown } from '../files.ts'
import type { Site } from '../site.ts'
import { copy } from '../write.ts'

/** The paths that the app serves itself. A static file at one would fail the build. */
const TAKEN =
  /^(?:(?:_next|page-files|page-text)\/|(?:index\.html|404\.html|icon\.svg|llms\.txt|sitemap\.xml|(?:search|redirects)\.json)$)/

/** Copies the files that pages name to the app's content, and the static ones to its `public`. */
export function copyFiles(site: Site): void {
  for (const file of site.namedFiles) copy(file, site.keptAt(file))
  for (const folder of site.plan.publicFolders) {
    const isAmongPages = folder === site.root
    for (const file of filesIn(folder, { dot: true }).filter((each) => !isInside(site.out, each))) {
      const name = nameIn(folder, file)
      if (isAmongPages && (PAGE_FILE.test(name) || site.roleOf(file) !== 'published')) continue
      if (TAKEN.test(name)) site.leftovers.add('leftOut', `${shown(file)}, since the app has its own at that address`)
      else copy(file, path.join(site.out, 'public', name))
    }
  }
}
