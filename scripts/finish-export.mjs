// Runs after `next build`, and does what an export cannot.
import { moveToRoot, removePlaceholders } from './export/files.mjs'
import { writeRedirects } from './export/redirects.mjs'
import { writeSearchIndex } from './export/search-index.mjs'

removePlaceholders()
moveToRoot('plain')
await writeSearchIndex()
writeRedirects()
