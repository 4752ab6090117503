// What lies beside a site's docs, and so does not come over.

import path from 'node:path'
import { count } from '../../terminal.ts'
import { isInside, nameIn, PAGE_FILE, shown, textOf } from './files.ts'
import type { Site } from './site.ts'

/** The files in which a host is told of redirects. */
const FOR_THE_HOST = new Set(['_redirects', 'netlify.toml', 'vercel.json', 'firebase.json'])

export function nameWhatIsOutside(site: Site): void {
  nameOtherMarkdown(site)
  nameRedirectsOfTheHost(site)
}

/** Names each such file in or above the site's own folder. One among the static files comes over with those. */
function nameRedirectsOfTheHost({ files, plan, leftovers }: Site): void {
  for (const file of files.filter((each) => FOR_THE_HOST.has(path.basename(each)))) {
    const isOfThisSite = isInside(path.dirname(file), plan.home)
    const hasRedirects = file.endsWith('_redirects') || /redirects|rewrites/.test(textOf(file))
    if (isOfThisSite && hasRedirects) leftovers.add('leftOut', `The host's redirects in ${shown(file)}`)
  }
}

/** Names the Markdown that is no part of the docs, by the folders that hold it. */
function nameOtherMarkdown(site: Site): void {
  const included = new Set([...site.partials.values()].map(({ source }) => source))
  const outside = site.files.filter((file) => PAGE_FILE.test(file) && !isInside(site.root, file) && !included.has(file))
  const byFolder = new Map<string, string[]>()
  for (const file of outside) {
    const [first = '', ...deeper] = nameIn(site.folder, file).split('/')
    const folder = path.join(site.folder, deeper.length ? first : '')
    byFolder.set(folder, [...(byFolder.get(folder) ?? []), file])
  }
  for (const files of byFolder.values())
    site.leftovers.add(
      'leftOut',
      `${count(files.length, 'Markdown file')} outside the docs, such as ${shown(files[0] ?? '')}`,
    )
}
