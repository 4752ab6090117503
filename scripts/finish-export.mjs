// Runs after `next build`: removes what Next had to write but no reader should get, then builds the search index.
import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs'
import path from 'node:path'
import * as pagefind from 'pagefind'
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

for (const route of ['page', 'posts', 'tags']) remove(path.join(out, route, '_'))

// Files beside the posts go out only if a page uses them, which keeps a draft's images private.
const pages = filesIn(out).filter((file) => file.endsWith('index.html'))
const ADDRESS = /\/[^\s"#?\\<,]+/g
const used = new Set(pages.flatMap((page) => readFileSync(page, 'utf8').replaceAll('&#x27;', "'").match(ADDRESS) ?? []))
for (const file of filesIn(path.join(out, 'media'))) {
  const name = path.relative(out, file)
  const address = `/${name.split(path.sep).map(encodeURIComponent).join('/')}`
  if (!used.has(site.basePath + address) && !existsSync(path.join('public', name))) remove(file)
}

if (existsSync(path.join(out, 'posts'))) {
  const { index, errors } = await pagefind.createIndex()
  const added = await index?.addDirectory({ path: out, glob: 'posts/**/index.html' })
  const written = await index?.writeFiles({ outputPath: path.join(out, 'pagefind') })
  await pagefind.close()
  const failures = [...errors, ...(added?.errors ?? []), ...(written?.errors ?? [])]
  if (failures.length) throw new Error(`The search index could not be built:\n${failures.join('\n')}`)
  console.log(`Indexed ${added?.page_count} posts for search.`)
}
