// Checks that hold for every exported site.
import { existsSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { gunzipSync } from 'node:zlib'
import { filesIn } from './folders.js'

const ORIGIN = 'https://example.com'

/** The paths of the site's pages, from its base path. */
export function pagesIn(folder) {
  const pages = filesIn(folder).filter((file) => file.endsWith('index.html'))
  return pages.map((file) => `/${file.replace(/index\.html$/, '')}`)
}

/** The files that have a word in their name or their text, search indexes too. */
export function filesHolding(word, folder) {
  return filesIn(folder).filter((file) => {
    const bytes = readFileSync(path.join(folder, file))
    return file.includes(word) || (/\.pf_/.test(file) ? gunzipSync(bytes) : bytes).includes(word)
  })
}

/** Each address on the site that leads to no file or to no id, as `page: address`. */
export function deadLinksIn(folder, basePath) {
  const read = (file) => readFileSync(path.join(folder, file), 'utf8')
  const dead = []
  for (const file of filesIn(folder).filter((name) => /\.(?:html|xml|md)$|^llms\.txt$/.test(name))) {
    // Next has a page with fonts connect to its own host, which is no link.
    const text = read(file).replace(/<script.*?<\/script>|<link rel="preconnect"[^>]*>/gs, '')
    const pattern = file.endsWith('.html') ? /(?<= (?:href|src)=")[^"]+/g : /https:\/\/example\.com[^<"&\s)]*/g
    for (const address of text.match(pattern) ?? []) {
      const { origin, pathname, hash } = new URL(address, `${ORIGIN}${basePath}/${file}`)
      if (origin !== ORIGIN) continue
      const name = decodeURIComponent(pathname.slice(basePath.length))
      const isFile = (each) => existsSync(path.join(folder, each)) && statSync(path.join(folder, each)).isFile()
      const target = `${pathname}/`.startsWith(`${basePath}/`) && [name, `${name}/index.html`].find(isFile)
      const hasId = () => !hash || read(target).includes(`id="${decodeURIComponent(hash.slice(1))}"`)
      if (!target || !hasId()) dead.push(`${file}: ${address}`)
    }
  }
  return dead
}
