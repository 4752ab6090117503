import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { filesIn, OUT } from './files.mjs'

/** Makes `/a.html` read `/a/` before the app starts, since it goes by that. */
const AS_FOLDER =
  '<script>history.replaceState(null,"",location.pathname.replace(/(\\.html|\\/)?$/,"/")+location.search+location.hash)</script>'

/** Copies each page to `a.html`. A redirect would loop on a host that prefers it. */
export function writeHtmlAddresses() {
  for (const file of filesIn(OUT)) {
    const folder = path.dirname(file)
    const isPage = path.basename(file) === 'index.txt' && folder !== OUT
    if (!isPage || /^(?:404|_not-found)$/.test(path.basename(folder))) continue
    const page = readFileSync(path.join(folder, 'index.html'), 'utf8')
    writeFileSync(
      `${folder}.html`,
      page.replace('</head>', () => `${AS_FOLDER}</head>`),
    )
  }
}
