// npm run bench:content: listing 1,000 posts against rendering them, what an edit to a post's prose costs,
// and what a request costs among few posts and among many.
import { mkdirSync, writeFileSync } from 'node:fs'
import { renderToString } from 'react-dom/server'
import { z } from 'zod'
import { built, createMarkdown } from './library.mjs'
import { figure, median, printHardware, printRow, time } from './measure.mjs'
import { post, writePosts } from './posts.mjs'

const FOLDER = '.scratch/listed-posts'
const FIRST = 'A timetable for the *winter*, with the [fares](/fares/) and what to bring.'
const [{ createCollection }, { createHighlighter }, { callout }] = await Promise.all(
  ['subpaths/content/index.js', 'subpaths/shiki/index.js', '../components/index.js'].map(built),
)
const config = {
  components: { callout },
  frontmatter: z.object({ title: z.string(), date: z.string(), tags: z.array(z.string()) }),
}

/** A new collection each time, so that nothing is cached. @type {(more: object, options?: object) => import('../lib/subpaths/content/index.ts').Collection} */
const fresh = (more, options) =>
  createCollection({
    ...options,
    markdown: createMarkdown({ ...config, ...more }),
    folder: FOLDER,
    route: (/** @type {{ slug: string }} */ { slug }) => `/${slug}`,
  })
/** @type {(more: object) => () => Promise<void>} */
const rendering = (more) => async () => {
  for (const entry of await fresh(more).list()) renderToString((await entry.render()).content)
}
/** @type {(work: () => Promise<unknown>) => Promise<number>} */
async function timed(work) {
  const times = []
  for (let round = 0; round < 6; round++) times.push(await time(work))
  return median(times.slice(1))
}

writePosts(FOLDER, 1000, FIRST)
printHardware()
printRow(['1,000 posts', 'ms', 'Against the list'], true)
const listing = await timed(() => fresh({}).list())
printRow(['List, with excerpts and words', figure(listing), '1.0×'])
for (const [name, more] of Object.entries({ Render: {}, 'Render, highlighted': { highlight: createHighlighter() } })) {
  const milliseconds = await timed(rendering(more))
  printRow([name, figure(milliseconds), `${figure(milliseconds / listing, 1)}×`])
}

let blocks = 0
const highlight = createHighlighter()
const { render } = createMarkdown({ ...config, highlight: (...block) => ++blocks && highlight(...block) })
await render(post(1, FIRST))
const before = blocks
await render(post(1, 'Other words.'))
console.log(`\nBlocks highlighted: ${before} for a post, and ${blocks - before} after an edit to its prose.`)

/** The mean time of a request, each for another post. @type {(request: (n: number) => Promise<unknown>, count: number) => Promise<string>} */
async function perRequest(request, count) {
  const all = async () => {
    for (let n = 0; n < count; n++) await request(n)
  }
  return figure((await time(all)) / count, 3)
}

printRow(['ms a request', '`get()`', 'A file', 'A file that no post names'], true)
for (const count of [100, 10_000]) {
  writePosts(FOLDER, 0, '')
  for (let n = 0; n < count; n++) {
    mkdirSync(`${FOLDER}/post-${n}`)
    writeFileSync(`${FOLDER}/post-${n}/index.md`, post(n, '[Fares](fares.txt)'))
    writeFileSync(`${FOLDER}/post-${n}/fares.txt`, 'Nine pounds.')
  }
  writeFileSync(`${FOLDER}/unnamed.txt`, '')
  for (const refresh of [Infinity, 0]) {
    const posts = fresh({}, { refresh })
    /** @type {(name: string) => Promise<unknown>} */
    const file = async (name) => (await posts.GET(new Request(`http://localhost/media/${name}`))).text()
    // This parses every post, once.
    await file('unnamed.txt')
    const requests = refresh ? 100 : 5
    const times = [
      await perRequest((n) => posts.get(`post-${n}`), requests),
      await perRequest((n) => file(`post-${n}/fares.txt`), requests),
      await perRequest(() => file('unnamed.txt'), requests),
    ]
    printRow([`${figure(count)} posts, \`refresh: ${refresh}\``, ...times])
  }
}
