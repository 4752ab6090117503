// Renders a set's first 100 kB, and ten copies of it as one document. Copies keep the mix of markup the same.
import { ours } from './library.mjs'
import { median, peakMegabytes, time } from './measure.mjs'
import { setNamed } from './sets.mjs'

const folder = process.argv[2]
const set = setNamed(folder ?? '')
const all = set.sources('blade').join('\n\n')
const source = all.slice(0, all.indexOf('\n## ', 100_000) + 1 || undefined)
const tenfold = source.repeat(10)
const render = ours({ cache: false })

await render(tenfold)
const megabytes = peakMegabytes()
const [small, large] = /** @type {[number[], number[]]} */ ([[], []])
for (let round = 0; round < 11; round++) {
  for (let run = 0; run < 10; run++) small.push(await time(() => render(source)))
  large.push(await time(() => render(tenfold)))
}
console.log(JSON.stringify({ name: set.name, small: median(small), large: median(large), megabytes }))
