// npm run bench:stream: an answer that arrives 40 characters at a time, in Chromium, beside Streamdown and markdown-to-jsx.
import { once } from 'node:events'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { launch } from '../scripts/chromium.mjs'
import { staticHost } from '../scripts/static-host.mjs'
import { answerOf } from './answer.mjs'
import { figure, median, printHardware, printRow } from './measure.mjs'

const FOLDER = '.scratch/stream'
const PIECE = 40
/** The milliseconds between pieces: as a fast model sends them, and so slow that none is passed over. */
const FAST = 10
const SLOW = 55

/** @type {(more: string) => string} */
const ours = (more) => `import { createMarkdown } from '../dist/lib/index.js'
    import { Message } from '../dist/lib/subpaths/client/index.js'
    import * as components from '../dist/components/index.js'
    const markdown = createMarkdown({ components, onError: 'quiet', unknownTags: 'text', frontmatter: false, ${more} })
    const Answer = ({ text }) => <Message markdown={markdown} source={text} streaming />`

/** Each is a module that exports `Answer`, which takes the text so far. */
const CONTENDERS = {
  'markdown-with-components': ours(''),
  Streamdown: `import { Streamdown } from 'streamdown'
    const Answer = ({ text }) => <Streamdown>{text}</Streamdown>`,
  'markdown-with-components-highlighted': `import { createHighlighter } from '../dist/lib/subpaths/shiki/index.js'
    ${ours('highlight: createHighlighter()')}`,
  'Streamdown-highlighted': `import { Streamdown } from 'streamdown'
    import { code } from '@streamdown/code'
    const plugins = { code }
    const Answer = ({ text }) => <Streamdown plugins={plugins}>{text}</Streamdown>`,
  'markdown-to-jsx': `import Markdown from 'markdown-to-jsx'
    const Answer = ({ text }) => <Markdown options={{ optimizeForStreaming: true }}>{text}</Markdown>`,
  React: 'const Answer = ({ text }) => <p>{text.slice(-20)}</p>',
}

const HAS_COLOURS = `[...document.querySelectorAll('pre span[style]')].some((span) => span.textContent.trim() === 'forecast')`

const PLAYER = `import { createRoot } from 'react-dom/client'
  const root = createRoot(document.querySelector('main'))
  window.play = async (text, pause) => {
    for (let end = ${PIECE}; end < text.length + ${PIECE}; end += ${PIECE}) {
      root.render(<Answer text={text.slice(0, end)} />)
      await new Promise((resolve) => setTimeout(resolve, pause))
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

/** One answer in a new page: the main thread's processor time, and the script that was loaded. @type {(name: string, length: number, pause: number) => Promise<{ milliseconds: number, bytes: number }>} */
async function measure(name, length, pause) {
  const page = await browser.newPage()
  let bytes = 0
  page.on('request', (request) => {
    const { pathname } = new URL(request.url())
    if (pathname.endsWith('.js')) bytes += gzipSync(readFileSync(path.join(FOLDER, pathname))).length
  })
  await page.goto(`http://127.0.0.1:${Object(server.address()).port}/${name}/`)
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  await page.evaluate(`play(${JSON.stringify(answerOf(length))}, ${pause})`)
  await page.waitForFunction("document.querySelector('main').textContent.includes('The end')")
  if (name.endsWith('highlighted')) await page.waitForFunction(HAS_COLOURS)
  const { metrics } = await session.send('Performance.getMetrics')
  await page.close()
  return { milliseconds: (metrics.find((metric) => metric.name === 'TaskDuration')?.value ?? Number.NaN) * 1000, bytes }
}

/** Measures three answers, and returns the median time and the median size of script. @type {typeof measure} */
async function measureThrice(name, length, pause) {
  const runs = []
  for (let round = 0; round < 3; round++) runs.push(await measure(name, length, pause))
  return { milliseconds: median(runs.map((run) => run.milliseconds)), bytes: median(runs.map((run) => run.bytes)) }
}

const react = (await measure('React', 100, FAST)).bytes
const wanted = process.argv.slice(2)
printHardware()
printRow(['Processor time, ms', '20 kB, fast', '80 kB, fast', '20 kB, slow', 'Script, kB'], true)
for (const name of wanted.length ? wanted : Object.keys(CONTENDERS)) {
  const usual = await measureThrice(name, 20_000, FAST)
  const long = await measure(name, 80_000, FAST)
  const slow = await measureThrice(name, 20_000, SLOW)
  const cells = [usual.milliseconds, long.milliseconds, slow.milliseconds, (slow.bytes - react) / 1000]
  printRow([name, ...cells.map((cell) => figure(cell))])
}
await browser.close()
server.close()
