// Times all contenders in turn on one set: a folder, or with an empty argument the component-heavy set.
// Given a contender's name too, it runs that one alone and prints its peak memory.
import { contenders } from './contenders.mjs'
import { figure, median, peakMegabytes, time } from './measure.mjs'
import { componentSet, folderSet } from './sets.mjs'

const ROUNDS = 7
/** Parsers differ on corners, such as what is text in raw HTML. One that skips content falls far below this. */
const LEAST_WORDS = 0.97

const [folder, only] = process.argv.slice(2)
const set = folder ? folderSet(folder) : componentSet

const runs = []
for (const [name, { syntax, load }] of Object.entries(contenders)) {
  if (only && name !== only) continue
  const [render, sources] = [await load(set.hasTags), set.sources(syntax)]
  const renderAll = async (keep = false) => {
    const pages = []
    for (const source of sources) {
      const page = await render(source)
      if (keep) pages.push(page)
    }
    return pages
  }
  runs.push({ name, renderAll, times: /** @type {number[]} */ ([]), coldTimes: /** @type {number[]} */ ([]), words: 0 })
}

/** @type {(html: string) => Set<string>} */
const wordsIn = (html) => new Set(html.replace(/<[^>]*>|&#?\w+;/g, ' ').match(/[\p{L}\d]+/gu))
/** @type {(pages: string[], pattern: RegExp) => number} */
const count = (pages, pattern) => pages.reduce((sum, page) => sum + (page.match(pattern)?.length ?? 0), 0)

/** The share of the words in our pages that are in these too. Throws unless the content was really rendered. @type {(name: string, pages: string[], reference: string[]) => number} */
function verify(name, pages, reference) {
  const found = reference.flatMap((page, index) => {
    const theirs = wordsIn(pages[index] ?? '')
    return [...wordsIn(page)].map((word) => theirs.has(word))
  })
  const share = found.filter(Boolean).length / found.length
  const structure = /<(?:h[1-6]|pre|li|strong|td)[ >]/g
  const [elements, views] = [count(pages, structure) / count(reference, structure), count(pages, / data-view=/g)]
  if (share >= LEAST_WORDS && elements >= LEAST_WORDS && views === set.views * pages.length) return share
  throw new Error(
    `${name} did not render the content: ${share} of the words, ${elements} of the elements, ${views} components.`,
  )
}

if (only) {
  for (let round = 0; round < 2; round++) await runs[0]?.renderAll()
  console.log(peakMegabytes())
} else {
  let reference
  // This round also fills the cache of the one contender that has it on.
  for (const run of runs) {
    const pages = await run.renderAll(true)
    reference ??= pages
    run.words = verify(run.name, pages, reference)
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const run of runs) {
      // V8 drops the optimised code of whoever waits. Two peers share a parser and would keep each other warm,
      // so each turn has two passes, which are reported apart.
      run.coldTimes.push(await time(run.renderAll))
      run.times.push(await time(run.renderAll))
    }
  }
  const sources = set.sources('blade')
  const title = `${set.name}: ${sources.length} files, ${figure(Buffer.byteLength(sources.join('')) / 1000)} kB`
  const results = Object.fromEntries(
    runs.map(({ name, times, coldTimes, words }) => [name, { warm: median(times), cold: median(coldTimes), words }]),
  )
  console.log(JSON.stringify({ title, results }))
}
