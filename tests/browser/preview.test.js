import { build } from 'esbuild'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { launch } from '../support/browser.js'

const APP = `import { Component, StrictMode, useState } from 'react'
  import { createRoot } from 'react-dom/client'
  import { z } from 'zod'
  import { createMarkdown } from 'markdown-with-components'
  import * as client from 'markdown-with-components/client'

  function Count({ name, children, header }) {
    const [count, setCount] = useState(0)
    return <span><b>{header}</b><button onClick={() => setCount(count + 1)}>{name}{count}</button>{children}</span>
  }
  class Tally extends Component {
    state = { count: 0 }
    render() { return <button onClick={() => this.setState({ count: this.state.count + 1 })}>t{this.state.count}</button> }
  }
window.renders = 0
  const props = z.object({ name: z.string() })
  const components = {
    count: { component: Count, props, slots: { header: {} } },
    inline: { component: Count, props, display: 'inline' },
    tally: { component: Tally },
    counted: { component: () => void window.renders++ },
    fails: { component: () => { throw new Error('Out of tea.') } },
  }
  const slow = () => (tree, file) => String(file).includes('slow') ? new Promise((resolve) => { window.release = () => resolve(tree) }) : tree
  const configs = { throw: createMarkdown({ components, remarkPlugins: [slow] }), inline: createMarkdown({ components, onError: 'inline' }) }

  function App() {
    const [{ source, onError = 'throw', name, file, isTimed, streaming }, set] = useState({ source: '' })
    window.type = set
    const { content, diagnostics, isPending } = client.useMarkdown(configs[onError], source, { file, streaming, data: { user: { name }, day: new Date(isTimed ? ++window.clock : 0) } })
    return <main aria-busy={isPending} data-source={source} data-codes={diagnostics.map(({ code }) => code).join()}>{content}</main>
  }
window.clock = 0
  window.exported = Object.keys(client)
  createRoot(document.body.appendChild(document.createElement('div'))).render(<StrictMode><App /></StrictMode>)`

let browser, script, page, logged
beforeAll(async () => {
  browser = await launch()
  const { outputFiles } = await build({
    stdin: { contents: APP, loader: 'jsx', resolveDir: '.' },
    bundle: true,
    write: false,
    jsx: 'automatic',
    alias: {
      'markdown-with-components/client': './lib/subpaths/client/index.ts',
      'markdown-with-components': './lib/index.ts',
    },
    conditions: ['worker'],
  })
  script = outputFiles[0].text
})
afterAll(() => browser.close())
beforeEach(async () => {
  page = await browser.newPage()
  logged = []
  page.on('console', (message) => message.type() === 'error' && logged.push(message.text()))
  page.on('pageerror', (error) => logged.push(error.message))
  await page.addScriptTag({ content: script })
  await settled('')
})

const settled = (source) =>
  page.waitForFunction((text) => document.querySelector('[aria-busy="false"]')?.dataset.source === text, source)
const start = (source, more) => page.evaluate((input) => window.type(input), { source, ...more })
const shown = () => page.locator('main').textContent()

async function type(source, more) {
  await start(source, more)
  await settled(source)
  return shown()
}

test('/client exports these alone', async () =>
  expect(await page.evaluate('exported')).toEqual(['Message', 'useMarkdown']))

test('it follows the source, and data that is written in place', async () => {
  expect(await type('*{{ $user.name }}*', { name: 'a' })).toBe('a')
  await start('*{{ $user.name }}*', { name: 'b' })
  await expect.poll(shown, { timeout: 20_000 }).toBe('b')
  expect(logged).toEqual([])
})

test('a slow render never replaces a newer one', async () => {
  await start('slow')
  await page.waitForFunction(() => window.release)
  expect(await type('quick')).toBe('quick')
  await page.evaluate(() => new Promise((resolve) => window.release() ?? setTimeout(resolve, 200)))
  expect(await shown()).toBe('quick')
})

test('a mistake leaves the last sound page, or is marked where there is none or onError is inline', async () => {
  await type('Sound')
  expect([await type('Not <x-nope/>'), await page.getAttribute('main', 'data-codes')]).toEqual([
    'Sound',
    'unknown-component',
  ])
  expect(await type('Marked <x-nope/>', { onError: 'inline' })).toMatch(/^Marked\s*Line 1:8/)
  expect(await type('Still <x-nope/>')).toMatch(/^Still\s*Line 1:7/)
})

test('a component that throws is marked at its tag, until it is gone', async () => {
  expect(await type('a\n\n<x-fails>b</x-fails>\n\nc')).toMatch(/^a\s*Line 3:1: <x-fails> threw: Out of tea. b\s*c$/)
  expect(await type('<x-count name="n"><x-fails /></x-count>')).toContain('<x-fails> threw')
  expect(await type('<x-count name="n" />')).toBe('n0')
})

test('components keep their own state while the text around and in them changes', async () => {
  const [a, b, inline] = [
    '<x-count name="a" />',
    '<x-count name="b">\n<x-slot:header><x-tally /></x-slot>\n</x-count>',
    'Press <x-inline name="i" />',
  ]
  await type(`${a}\n\n${b}\n\n${inline}`, { onError: 'inline' })
  for (const name of ['a0', 'a1', 'b0', 't0', 'i0']) await page.getByRole('button', { name }).click()
  for (const [source, buttons] of [
    [`# New\n\nText\n\n${a}\n\n${b}\n\nMore\n\n${inline} *now*`, 'a2 t1 b1 i1'],
    [`<x-count name="c" />\n\n${a.replace('"a"', '"aa"')}\n\n${b}\n\n*So* ${inline}`, 'c0 aa2 t1 b1 i1'],
    [`${a}\n\n${b.replace('</x-slot>', ' more</x-slot>\nA body')}\n\n${inline}`, 'a2 t1 b1 i1'],
    [`---\n: [\n---\n${inline}\n\n<x-nope />\n\n${b}\n\n${a}`, 'i1 t1 b1 a2'],
    [`<x-count name="\n\n<x-nope>\n\n${inline}\n\n${b}\n\n${a}`, 'i1 t1 b1 a2'],
    ['<x-tally />', 't0'],
  ]) {
    await type(source, { onError: 'inline' })
    expect((await page.getByRole('button').allTextContents()).join(' ')).toBe(buttons)
  }
  expect(logged).toEqual([])
})

test("a task's checkbox follows the source", async () => {
  await type('- [ ] a')
  await type('- [x] a')
  expect(await page.locator('input').isChecked()).toBe(true)
  await type('- [ ] a')
  expect(await page.locator('input').isChecked()).toBe(false)
})

test('data that differs in every render comes to rest, and still follows a change', async () => {
  expect(await type('{{ $user.name }}', { name: 'a', isTimed: true })).toBe('a')
  const afterAWhile = () => page.evaluate(() => new Promise((resolve) => setTimeout(() => resolve(window.clock), 200)))
  expect(await afterAWhile()).toBe(await afterAWhile())
  await start('{{ $user.name }}', { name: 'b', isTimed: true })
  await expect.poll(shown, { timeout: 20_000 }).toBe('b')
  expect(logged).toEqual([])
})

test('another file starts afresh, with no state or page of the last', async () => {
  await type('<x-tally />', { file: 'a.md' })
  await page.click('button')
  expect(await type('<x-tally /> ', { file: 'a.md' })).toBe('t1')
  expect(await type('<x-tally />', { file: 'b.md' })).toBe('t0')
  expect(await type('Other <x-nope/>', { file: 'c.md' })).toMatch(/^Other/)
})

test('in a stream, a component keeps its state while its body grows, and a finished block is not rendered again', async () => {
  const source =
    'See [a].\n\n<x-counted />\n\n<x-count name="n">\nOne **two** <x-inline name="i" />\n\n- three\n</x-count>\n\nMore.\n\n[a]: /a\n'
  const upTo = (word) => source.indexOf(word)
  await type(source.slice(0, upTo('two')), { streaming: true })
  await page.click('button')
  const renders = await page.evaluate('renders')
  for (let end = upTo('two'); end <= upTo('[a]:'); end += 3)
    expect(await type(source.slice(0, end), { streaming: true })).toMatch(/^See \[a\]\.n1[^*<]*$/)
  expect(await page.evaluate('renders')).toBe(renders)
  expect(await type(source, { streaming: true })).toMatch(/^See a\.n1/)
  await start(source, { streaming: false })
  await settled(source)
  expect([await shown(), logged]).toEqual([expect.stringMatching(/^See a\.n1/), []])
})
