// `--app`: the docs app of `mdwc create`, with the site in it.

import { rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { writeApp } from '../../../create/app.ts'
import { save } from '../../results.ts'
import type { ConvertedSite } from '../convert-site.ts'
import type { Site } from '../site.ts'
import { ownComponents } from './components.ts'
import { writeSettings } from './config.ts'
import { copyFiles } from './files.ts'
import { writeNavigation } from './navigation.ts'
import { asAppPage, withMistakesMarked } from './pages.ts'
import { report } from './report.ts'
import { nameWhatWasStyled } from './styles.ts'
import { checkPages } from './verdict.ts'

/** What an app needs for formulas. */
const FOR_MATH = { katex: '^0.16.0', 'rehype-katex': '^7.0.1', 'remark-math': '^6.0.0' }

/** Writes the app, says what is left to do, and gives the exit status. */
export async function toApp(site: Site, converted: ConvertedSite, format: string): Promise<number> {
  const { pages, partials, sidebar } = converted
  writeApp('docs', site.out, site.usage.needs.has('math') ? FOR_MATH : {})
  rmSync(site.content, { recursive: true })
  for (const page of pages) save(page.output, asAppPage(page, sidebar), true)
  for (const partial of partials) save(partial.output, withMistakesMarked(partial), true)
  for (const each of [...pages, ...partials]) nameWhatWasStyled(each)
  copyFiles(site)
  writeNavigation(site, converted)

  const components = ownComponents(site)
  writeFileSync(path.join(site.out, 'components/old-site.ts'), components.source)
  writeSettings(site)
  return report(site, converted, await checkPages(site, components.definitions), format)
}
