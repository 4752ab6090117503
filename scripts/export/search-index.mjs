import { readFileSync } from 'node:fs'
import path from 'node:path'
import * as pagefind from 'pagefind'
import { spaced } from '../../app/search/characters.mjs'
import { site } from '../../site.config.mjs'
import { filesIn, OUT } from './files.mjs'

const ARTICLE = /<article [^>]*data-pagefind-body.*<\/article>/s

/** Indexes each page that has an article marked for Pagefind. */
export async function writeSearchIndex() {
  const pages = filesIn(OUT)
    .filter((file) => path.basename(file) === 'index.html')
    .map((file) => ({ file, article: ARTICLE.exec(readFileSync(file, 'utf8'))?.[0] ?? '' }))
    .filter(({ article }) => article)
  if (!pages.length) return

  const { index, errors } = await pagefind.createIndex()
  for (const { file, article } of pages) {
    const content = `<html lang="${site.language}"><body>${spaced(article)}</body></html>`
    const added = await index?.addHTMLFile({ sourcePath: path.relative(OUT, file), content })
    errors.push(...(added?.errors ?? []))
  }
  const written = await index?.writeFiles({ outputPath: path.join(OUT, 'pagefind') })
  errors.push(...(written?.errors ?? []))
  await pagefind.close()
  if (errors.length) throw new Error(`The search index could not be built:\n${errors.join('\n')}`)
  console.log(`Indexed ${pages.length} pages for search.`)
}
