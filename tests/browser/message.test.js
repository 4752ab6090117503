// `Message`, rendered on a server and hydrated in Chromium, with React's development checks on.
import path from 'node:path'
import { build } from 'esbuild'
import { createElement } from 'react'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launch } from '../support/browser.js'
import { writeFolder } from '../support/folders.js'
import { toHtml } from '../support/render.js'

const APP = `import { createMarkdown } from 'markdown-with-components'
  import { Message } from 'markdown-with-components/client'
  import { tab, tabs } from 'markdown-with-components/components'
  import { StrictMode, useState } from 'react'

  export const work = { parsed: [], renders: 0 }
  let load
  const loaded = new Promise((resolve) => (load = resolve))
  const markdown = createMarkdown({
    components: {
      tab,
      tabs,
      counted: { component: () => void work.renders++ },
      fails: { component: () => { throw new Error('Out of tea.') } },
    },
    cache: false,
    remarkPlugins: [() => (_tree, file) => void work.parsed.push(String(file))],
    async highlight(code, language) {
      await (language === 'late' ? loaded : new Promise((resolve) => setTimeout(resolve, 30)))
      return <pre className="coloured">{code}</pre>
    },
  })

  export function App({ stored }) {
    const [live, show] = useState()
    Object.assign(globalThis, { show, load, work })
    return (
      <StrictMode>
        {stored.map((source, index) => <article key={index}><Message markdown={markdown} source={source} data={{ a: [1] }} /></article>)}
        {live && <aside><Message markdown={markdown} {...live} /></aside>}
      </StrictMode>
    )
  }`

const FOLDER = '.scratch/message'
const TABS = '<x-tabs>\n<x-tab label="Bus">Line 4.</x-tab>\n<x-tab label="Tram">Line 9.</x-tab>\n'
const STORED = `# Fares\n\nSee[^1] <b>this</b>.\n\n<x-counted />\n\n~~~js\na\n~~~\n\n${TABS}</x-tabs>\n\n[^1]: A note.`

let browser, App, script
beforeAll(async () => {
  browser = await launch()
  writeFolder(FOLDER, { 'app.jsx': APP })
  App = (await import(path.resolve(FOLDER, 'app.jsx'))).App
  const contents = `import { hydrateRoot } from 'react-dom/client'
    import { App } from './app.jsx'
    hydrateRoot(document.querySelector('main'), <App stored={window.stored} />)`
  const stdin = { contents, loader: 'jsx', resolveDir: FOLDER }
  script = (await build({ stdin, bundle: true, write: false, jsx: 'automatic' })).outputFiles[0].text
})
afterAll(() => browser.close())

/** A page with these messages from a server, once it is hydrated. `changes` counts what hydration did to them. */
async function hydrated(stored) {
  const html = await toHtml(createElement(App, { stored }), { keepsMarks: true })
  const page = await browser.newPage()
  const logged = []
  page.on('console', (message) => message.type() === 'error' && logged.push(message.text()))
  page.on('pageerror', (error) => logged.push(error.message))
  await page.setContent(`<main>${html}</main>`)
  await page.evaluate((messages) => {
    Object.assign(window, { stored: messages, changes: 0 })
    const observer = new MutationObserver(() => window.changes++)
    observer.observe(document.querySelector('main'), { subtree: true, childList: true, characterData: true })
  }, stored)
  await page.addScriptTag({ content: script })
  await page.waitForFunction(() =>
    [...document.querySelectorAll('article')].every((node) =>
      Object.keys(node).some((key) => key.startsWith('__react')),
    ),
  )
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)))
  const show = (live) => page.evaluate((props) => window.show(props), live)
  return { html, page, logged, show }
}

test("stored messages are in the server's HTML, and hydrate with no change and no shared id", async () => {
  const { html, page, logged } = await hydrated([STORED, STORED])
  expect(html).toMatch(/<pre class="coloured">a<\/pre>.*Line 9/s)
  expect(html).not.toContain('<!--$')
  expect([await page.evaluate('changes'), logged]).toEqual([0, []])
  const ids = html.match(/(?<= id=")[^"]+/g)
  expect(new Set(ids).size).toBe(ids.length)
  const last = page.locator('article').last()
  expect(await last.locator(await last.locator('sup a').getAttribute('href')).innerText()).toContain('A note.')
  await last.getByRole('tab', { name: 'Tram' }).click()
  expect(await last.getByRole('tab', { selected: true }).innerText()).toBe('Tram')
})

test('a component that throws on the server is marked at its tag, and the page goes on', async () => {
  const html = await toHtml(createElement(App, { stored: ['a\n\n<x-fails>b</x-fails>'] }))
  expect(html).toMatch(/<p>a<\/p>.*Out of tea/s)
})

test('a stored message does no work while another streams, and Stop keeps what is open', async () => {
  const { page, logged, show } = await hydrated([STORED])
  const before = await page.evaluate('({ renders: work.renders, parsed: work.parsed.length })')
  await show({ source: TABS, streaming: true })
  const aside = page.locator('aside')
  await aside.getByRole('tab', { name: 'Tram' }).click()
  await show({ source: `${TABS}<x-tab label="Tr`, streaming: true })
  await show({ source: `Stopped.\n\n${TABS}<x-tab label="Tr` })
  await aside.getByText('Stopped.').waitFor()
  expect(await aside.getByRole('tab').allInnerTexts()).toEqual(['Bus', 'Tram'])
  expect(await aside.getByRole('tab', { selected: true }).innerText()).toBe('Tram')
  expect(await aside.innerText()).not.toContain('label')
  const { renders, parsed } = await page.evaluate('work')
  expect([renders, parsed.slice(before.parsed).filter((text) => text.includes('Fares'))]).toEqual([before.renders, []])
  expect(logged).toEqual([])
})

test('a mistake does not hold a message back', async () => {
  const { page, show } = await hydrated([])
  await show({ source: 'Sound.', streaming: true })
  await page.getByText('Sound.').waitFor()
  await show({ source: 'Sound.\n\n<x-nope />\n\nMore.', streaming: true })
  expect(await page.getByText('More.').innerText()).toBe('More.')
})

test('code is plain until its language has come, and is then coloured', async () => {
  const { page, show } = await hydrated([])
  await show({ source: '~~~late\na\n~~~\n\nMore.\n\nAnd more.', streaming: true })
  await page.getByText('And more.').waitFor()
  expect(await page.locator('pre code').innerText()).toBe('a\n')
  await page.evaluate('load()')
  expect(await page.locator('pre.coloured').innerText()).toBe('a')
})

test('finished blocks take new data while a message streams', async () => {
  const { page, show } = await hydrated([])
  const source = 'For {{ $name }}.\n\nMore.\n\nAnd more'
  await show({ source, streaming: true, data: { name: 'Oban' } })
  await page.getByText('And more').waitFor()
  await show({ source: `${source}. Done`, streaming: true, data: { name: 'Mull' } })
  await page.getByText('Done').waitFor()
  expect(await page.getByText('For ').innerText()).toBe('For Mull.')
})
