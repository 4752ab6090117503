// Times one contender on one set, in a process of its own. It prints the time, and what the pages hold.
import { contenders } from './contenders.mjs'
import { median, peakMegabytes, time } from './measure.mjs'
import { setNamed } from './sets.mjs'

const [WARMING, ROUNDS] = [3, 9]
const [setName = '', name = ''] = process.argv.slice(2)
const set = setNamed(setName)
const { syntax, load } = /** @type {import('./contenders.mjs').Contender} */ (contenders[name])
const [render, sources] = [await load(set), set.sources(syntax)]

const times = []
for (let round = 0; round < WARMING + ROUNDS; round++) {
  times.push(
    await time(async () => {
      for (const source of sources) await render(source)
    }),
  )
}
const megabytes = peakMegabytes()
const pages = /** @type {string[]} */ ([])
for (const source of sources) pages.push(await render(source))
const count = (/** @type {RegExp} */ pattern) => pages.join('').match(pattern)?.length ?? 0
console.log(
  JSON.stringify({
    milliseconds: median(times.slice(WARMING)),
    megabytes,
    words: pages.map((page) => [...new Set(page.replace(/<[^>]*>|&#?\w+;/g, ' ').match(/[\p{L}\d]+/gu))]),
    elements: count(/<(?:h[1-6]|pre|li|strong|td)[ >]/g),
    views: count(/ data-view=/g),
  }),
)
