// npm run bench:stream: an answer that arrives 40 characters at a time, in Chromium, beside Streamdown and markdown-to-jsx.
import { once } from 'node:events'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { staticHost } from '../scripts/static-host.mjs'
import { launch } from '../tests/support/browser.js'
import { answerOf } from './answer.mjs'
import { figure, median, printHardware, printRow } from './measure.mjs'

const FOLDER = '.scratch/stream'
const PIECE = 40
const ROUNDS = 3

/** Each is a module that exports `Answer`, which takes the text so far. */
const CONTENDERS = {
  'markdown-with-components': `import { createMarkdown } from '../dist/lib/index.js'
    import { useMarkdown } from '../dist/lib/subpaths/client/index.js'
    import * as components from '../dist/components/index.js'
    const markdown = createMarkdown({ components, onError: 'quiet', frontmatter: false })
    const Answer = ({ text }) => useMarkdown(markdown, text, { streaming: true }).content`,
  Streamdown: `import { Streamdown } from 'streamdown'
    const Answer = ({ text }) => <Streamdown>{text}</Streamdown>`,
  'markdown-to-jsx': `import Markdown from 'markdown-to-jsx'
    const Answer = ({ text }) => <Markdown options={{ optimizeForStreaming: true }}>{text}</Markdown>`,
  React: 'const Answer = ({ text }) => <p>{text.slice(-20)}</p>',
}

/** Gives each piece once the page has shown the one before, so that none is skipped and no time is spent waiting. */
const PLAYER = `import { createRoot } from 'react-dom/client'
  const root = createRoot(document.querySelector('main'))
  const nextTask = () => new Promise((resolve) => {
    const channel = new MessageChannel()
    channel.port1.onmessage = resolve
    channel.port2.postMessage(0)
  })
  window.play = async (text) => {
    for (let end = ${PIECE}; end < text.length + ${PIECE}; end += ${PIECE}) {
      root.render(<Answer text={text.slice(0, end)} />)
      for (let task = 0; task < 6; task++) await nextTask()
    }
  }`

/** @type {(name: string, source: string) => Promise<void>} */
async function bundle(name, source) {
  const outdir = `${FOLDER}/${name}`
  await build({
    stdin: { contents: `${source}\n${PLAYER}`, loader: 'jsx', resolveDir: 'bench' },
    outdir,
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    logLevel: 'error',
    tsconfigRaw: '{}',
    // One React for all, whichever folder a contender is installed in.
    alias: { react: 'react', 'react-dom': 'react-dom' },
  })
  // The page is not drawn, so that a slower renderer is not charged for more frames of the same layout.
  writeFileSync(`${outdir}/index.html`, '<main hidden></main><script type="module" src="stdin.js"></script>')
}

rmSync(FOLDER, { recursive: true, force: true })
mkdirSync(FOLDER, { recursive: true })
writeFileSync(`${FOLDER}/404.html`, '')
for (const [name, source] of Object.entries(CONTENDERS)) await bundle(name, source)
const server = staticHost(FOLDER, '').listen(0, '127.0.0.1')
await once(server, 'listening')
const browser = await launch()

/** One answer in a new page: the main thread's processor time, and the script that was loaded. @type {(name: string, text: string) => Promise<{ milliseconds: number, bytes: number }>} */
async function measure(name, text) {
  const page = await browser.newPage()
  let bytes = 0
  page.on('request', (request) => {
    const { pathname } = new URL(request.url())
    if (pathname.endsWith('.js')) bytes += gzipSync(readFileSync(path.join(FOLDER, pathname))).length
  })
  await page.goto(`http://127.0.0.1:${Object(server.address()).port}/${name}/`)
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  await page.evaluate(`play(${JSON.stringify(text)})`)
  await page.waitForFunction("document.querySelector('main').textContent.includes('The end')")
  const { metrics } = await session.send('Performance.getMetrics')
  await page.close()
  return { milliseconds: (metrics.find((metric) => metric.name === 'TaskDuration')?.value ?? Number.NaN) * 1000, bytes }
}

/** @type {(name: string, length: number, rounds: number) => Promise<number>} */
async function timeOf(name, length, rounds) {
  const times = []
  for (let round = 0; round < rounds; round++) times.push((await measure(name, answerOf(length))).milliseconds)
  return median(times)
}

const react = (await measure('React', answerOf(100))).bytes
const wanted = process.argv.slice(2)
printHardware()
printRow(['', '5 kB, ms', '20 kB, ms', '80 kB, ms', 'Script, kB'], true)
for (const name of wanted.length ? wanted : Object.keys(CONTENDERS).slice(0, -1)) {
  const times = [await timeOf(name, 5000, ROUNDS), await timeOf(name, 20_000, ROUNDS), await timeOf(name, 80_000, 1)]
  const { bytes } = await measure(name, answerOf(2000))
  printRow([name, ...times.map((each) => figure(each)), figure((bytes - react) / 1000)])
}
await browser.close()
server.close()
