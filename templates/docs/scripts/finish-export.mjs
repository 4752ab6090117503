// Runs after `next build`, and does what an export cannot.
import { moveToRoot, removePlaceholders } from './export/files.mjs'
import { writeRedirects } from './export/redirects.mjs'

removePlaceholders()
moveToRoot('page-text')
writeRedirects()
