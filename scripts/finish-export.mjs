// Runs after `next build`: removes the placeholders, moves the Markdown beside its pages, builds the search index, and writes the redirects.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { unescape as percentDecoded } from 'node:querystring'
import * as pagefind from 'pagefind'
import { spaced } from '../app/search/characters.mjs'
import { site } from '../site.config.mjs'

const out = path.resolve('out')

/** @type {(folder: string) => string[]} */
function filesIn(folder) {
  if (!existsSync(folder)) return []
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true })
  return entries.filter((entry) => entry.isFile()).map((entry) => path.join(entry.parentPath, entry.name))
}

/** Removes a file or folder, and the folders that this leaves empty. @type {(target: string) => void} */
function remove(target) {
  rmSync(target, { recursive: true, force: true })
  for (
    let folder = path.dirname(target);
    existsSync(folder) && !readdirSync(folder).length;
    folder = path.dirname(folder)
  )
    rmdirSync(folder)
}

for (const route of ['page', 'posts', 'tags', 'media', 'docs-media', 'plain']) remove(path.join(out, route, '_'))

for (const file of filesIn(path.join(out, 'plain')))
  renameSync(file, path.join(out, path.relative(path.join(out, 'plain'), file)))
remove(path.join(out, 'plain'))

const pages = ['posts', 'docs']
  .flatMap((folder) => filesIn(path.join(out, folder)))
  .filter((file) => path.basename(file) === 'index.html')
if (pages.length) {
  const { index, errors } = await pagefind.createIndex()
  for (const file of pages) {
    const [article = ''] = /<article .*<\/article>/s.exec(readFileSync(file, 'utf8')) ?? []
    const content = `<html lang="${site.language}"><body>${spaced(article)}</body></html>`
    errors.push(...((await index?.addHTMLFile({ sourcePath: path.relative(out, file), content }))?.errors ?? []))
  }
  errors.push(...((await index?.writeFiles({ outputPath: path.join(out, 'pagefind') }))?.errors ?? []))
  await pagefind.close()
  if (errors.length) throw new Error(`The search index could not be built:\n${errors.join('\n')}`)
  console.log(`Indexed ${pages.length} pages for search.`)
}

/** @type {{ from: string, to: string, file: string }[]} */
const redirects = JSON.parse(readFileSync(path.join(out, 'redirects.json'), 'utf8'))
remove(path.join(out, 'redirects.json'))
for (const { from, to, file } of redirects) {
  const name = path.posix.normalize(`/${percentDecoded(from).replaceAll('\\', '/')}`)
  const page = path.join(out, name, /\.html?$/i.test(name) ? '' : 'index.html')
  try {
    mkdirSync(path.dirname(page), { recursive: true })
    const head = `<meta charset="utf-8"><title>Moved</title><meta name="robots" content="noindex"><link rel="canonical" href="${new URL(to, site.origin)}">`
    // The script keeps the fragment, which a refresh drops.
    const redirect = `<script>location.replace("${to}"+location.hash)</script><meta http-equiv="refresh" content="0; url=${to}">`
    writeFileSync(
      page,
      `<!DOCTYPE html><html lang="en">${head}${redirect}<a href="${to}">This post has moved.</a></html>`,
      { flag: 'wx' },
    )
  } catch (error) {
    if (!['EEXIST', 'ENOTDIR', 'EISDIR'].includes(Object(error).code)) throw error
    console.warn(`${file}: ${from} does not lead to this post, since something else is published there.`)
  }
}
