// npm run bench:build: `next build` of 300 pages beside the same site on @next/mdx, from cold and after one edit.
import { execSync } from 'node:child_process'
import { appendFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { page, SITES } from './build-sites.mjs'
import { figure, median, printHardware, printRow, time } from './measure.mjs'

/** @import { Site } from './build-sites.mjs' */

const PAGES = 300
const RUNS = 3
const OURS = ['next', 'react', 'react-dom', 'zod', 'shiki', 'satteri', 'typescript', '@types/node', '@types/react']
const THEIRS = ['@next/mdx@16', '@mdx-js/loader@3', 'remark-gfm@4', 'rehype-slug@6', '@shikijs/rehype@4']

/** @type {(command: string, cwd: string) => string} */
const run = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' })

/** Writes a site with its pages into a folder, and installs it. @type {(site: Site, folder: string) => void} */
function make({ files, extension, callout }, folder) {
  const pages = Array.from({ length: PAGES }, (_, n) => [`content/page-${n}.${extension}`, page(n, callout)])
  for (const [name, text] of Object.entries({ ...files, ...Object.fromEntries(pages), 'package.json': '{}' })) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    writeFileSync(path.join(folder, name), text)
  }
  const { devDependencies, version } = JSON.parse(readFileSync('package.json', 'utf8'))
  const packages = [...OURS.map((name) => `"${name}@${devDependencies[name]}"`), ...THEIRS]
  run(`npm install ../markdown-with-components-${version}.tgz ${packages.join(' ')}`, folder)
}

/** Builds, and gives the seconds. It throws unless a page has `word`. @type {(folder: string, word: string) => Promise<number>} */
async function build(folder, word) {
  const milliseconds = await time(() => run('node node_modules/next/dist/bin/next build', folder))
  const pages = readdirSync(path.join(folder, 'out')).filter((name) => /^page-\d+\.html$/.test(name))
  const html = readFileSync(path.join(folder, 'out/page-1.html'), 'utf8')
  const signs = [word, '<aside>', '<table>', 'id="part-8"', 'forecast</span>']
  if (pages.length !== PAGES || !signs.every((sign) => html.includes(sign))) throw new Error(`${folder} is not whole.`)
  return milliseconds / 1000
}

const outside = mkdtempSync(path.join(tmpdir(), 'mdwc-bench-'))
run(`npm pack --pack-destination "${outside}"`, '.')
const rows = SITES.map((site, index) => ({
  site,
  folder: path.join(outside, `site-${index}`),
  cold: /** @type {number[]} */ ([]),
  edited: /** @type {number[]} */ ([]),
}))
for (const { site, folder } of rows) make(site, folder)

for (let round = 0; round < RUNS; round++) {
  for (const { site, folder, cold, edited } of rows) {
    rmSync(path.join(folder, '.next'), { recursive: true, force: true })
    cold.push(await build(folder, 'ferry'))
    appendFileSync(path.join(folder, `content/page-1.${site.extension}`), `\nEdit ${round}.\n`)
    edited.push(await build(folder, `Edit ${round}.`))
  }
}
rmSync(outside, { recursive: true })

printHardware()
printRow([`${PAGES} pages`, 'From cold, s', 'After one edit, s'], true)
for (const { site, cold, edited } of rows) printRow([site.name, figure(median(cold), 1), figure(median(edited), 1)])
