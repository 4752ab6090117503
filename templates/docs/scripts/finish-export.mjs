// Runs after `next build`, and does what an export cannot.
import { site } from '../site.config.mjs'
import { moveToRoot, removePlaceholders } from './export/files.mjs'
import { writeHtmlAddresses } from './export/html-addresses.mjs'
import { writeRedirects } from './export/redirects.mjs'

removePlaceholders()
moveToRoot('page-text')
if (site.htmlAddresses) writeHtmlAddresses()
writeRedirects()
