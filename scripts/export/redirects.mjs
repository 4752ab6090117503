import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { unescape as percentDecoded } from 'node:querystring'
import { site } from '../../site.config.mjs'
import { OUT, remove } from './files.mjs'

/** Turns each entry of /redirects.json into a page that leads on, since a static host cannot redirect. */
export function writeRedirects() {
  const list = path.join(OUT, 'redirects.json')
  /** @type {{ from: string, to: string, file: string }[]} */
  const redirects = JSON.parse(readFileSync(list, 'utf8'))
  remove(list)
  for (const { from, to, file } of redirects) {
    const name = path.posix.normalize(`/${percentDecoded(from).replaceAll('\\', '/')}`)
    const page = path.join(OUT, name, /\.html?$/i.test(name) ? '' : 'index.html')
    try {
      mkdirSync(path.dirname(page), { recursive: true })
      writeFileSync(page, pageLeadingTo(to), { flag: 'wx' })
    } catch (error) {
      if (!['EEXIST', 'ENOTDIR', 'EISDIR'].includes(Object(error).code)) throw error
      console.warn(`${file}: ${from} does not lead to this page, since something else is published there.`)
    }
  }
}

/** `to` is percent-encoded. @type {(to: string) => string} */
function pageLeadingTo(to) {
  return [
    '<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Moved</title>',
    '<meta name="robots" content="noindex">',
    `<link rel="canonical" href="${new URL(to, site.origin)}">`,
    // The script keeps the fragment, which a refresh drops.
    `<script>location.replace("${to}"${to.includes('#') ? '' : '+location.hash'})</script>`,
    `<meta http-equiv="refresh" content="0; url=${to}">`,
    `<a href="${to}">This page has moved.</a></html>`,
  ].join('')
}
