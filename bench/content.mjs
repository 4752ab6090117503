// npm run bench:content: listing 1,000 posts against rendering them, and what an edit to a post's prose costs.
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

/** A new collection each time, so that nothing is cached. @type {(more: object) => import('../lib/subpaths/content/index.ts').Collection} */
const fresh = (more) =>
  createCollection({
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
