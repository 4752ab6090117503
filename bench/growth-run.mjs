// Given a shape, finds a count within a factor of two of the largest that the limits allow, and the slowest refusal
// from there up to the size limit. Given a count too, measures that one.
import { MarkdownError, nativeEngine, ours } from './library.mjs'
import { median, peakMegabytes, time } from './measure.mjs'
import { shapes } from './shapes.mjs'

const MAX_BYTES = 2 * 1024 * 1024
const [name = '', given] = process.argv.slice(2)
const shape = shapes[name] ?? (() => '')
const render = ours({
  cache: false,
  logic: name.startsWith('Logic'),
  engine: process.env.ENGINE === 'native' ? await nativeEngine() : undefined,
})

/** @type {(source: string) => Promise<boolean>} */
async function isRefused(source) {
  try {
    await render(source)
    return false
  } catch (error) {
    if (error instanceof MarkdownError) return error.diagnostics.some(({ code }) => code === 'limit-exceeded')
    throw error
  }
}

if (given) {
  const source = shape(Number(given))
  await isRefused(source)
  const megabytes = peakMegabytes()
  // Small inputs are run for longer, or they would be timed before the compiler has warmed up.
  const times = []
  for (let spent = 0; times.length < 3 || spent < 600; spent += times.at(-1) ?? 0)
    times.push(await time(() => isRefused(source)))
  console.log(JSON.stringify({ bytes: source.length, milliseconds: median(times), megabytes }))
} else {
  let [count, refusal] = [0, 0]
  for (let next = 10, source = ''; source.length <= MAX_BYTES; next *= 2) {
    source = shape(next)
    let refused = false
    const milliseconds = await time(async () => {
      refused = await isRefused(source)
    })
    if (refused) refusal = Math.max(refusal, milliseconds)
    else count = next
  }
  console.log(JSON.stringify({ count, refusal }))
}
