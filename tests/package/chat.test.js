// The chat app, as a new user gets it from the packed package.
import { readFileSync, rmSync } from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launch, openPage, startNext, violationsOn } from '../support/browser.js'
import { addFiles, mustRun } from '../support/folders.js'
import { startModelServer } from '../support/model-server.js'
import { examplesIn, fetchFrom, install, pack } from '../support/package.js'

const PATIENCE = { timeout: 30_000 }

let browser, cwd
beforeAll(async () => {
  const packed = pack()
  mustRun(`npx --yes --package "${packed}" mdwc create chat chat`, { cwd: path.dirname(packed) })
  cwd = path.join(path.dirname(packed), 'chat')
  install(cwd, '')
  const registry = readFileSync(path.join(cwd, 'components/registry.ts'), 'utf8')
  addFiles(cwd, {
    ...examplesIn(path.join(cwd, 'README.md'), 'docs/chat.md'),
    'components/registry.ts': `import { rating } from './rating.tsx'\n${registry.replace('choices, details', 'rating, $&')}`,
  })
  mustRun('npm run check', { cwd })
  expect(mustRun('npm run build', { cwd }).output).not.toMatch(/warning/i)
  browser = await launch()
})
afterAll(async () => {
  await browser.close()
  rmSync(path.dirname(cwd), { recursive: true, force: true })
})

/** A new chat in a new page. */
async function openChat(host, options) {
  const opened = await openPage(browser, host.root, options)
  const { page, visit } = opened
  await page.addInitScript(() => {
    window.shift = 0
    const add = (list) => list.getEntries().map(({ value }) => (window.shift += value))
    new PerformanceObserver(add).observe({ type: 'layout-shift', buffered: true })
  })
  await visit('/')
  const button = (name) => page.getByRole('button', { name, exact: true }).last()
  async function ask(text) {
    await page.getByLabel('Message').fill(text)
    await page.keyboard.press('Enter')
  }
  const address = new URL(page.url()).pathname
  return { ...opened, button, ask, address, reload: () => visit(address), answer: page.locator('article').last() }
}

describe('on the scripted model', () => {
  let host
  beforeAll(async () => {
    host = await startNext('start', cwd)
  })
  afterAll(() => host.close())

  test.each([
    ['light', 1280],
    ['dark', 360],
  ])('a chat streams, and reloads with its history and no shift, in %s at %i px', async (colorScheme, width) => {
    const chat = await openChat(host, { colorScheme, viewport: { width, height: 800 } })
    const { page, button } = chat
    expect(await page.locator('header').innerText()).toContain('Scripted model')
    for (const choice of ['Plan a trip', 'Show some code', 'Show some math']) {
      await button(choice).click()
      await button('Retry').waitFor()
    }
    await page.locator('.mdwc-code').waitFor()
    const shown = await page.getByRole('log').innerText()
    expect(shown).toMatch(/List<Tide>.*costs \$5 or \$9/s)

    await chat.reload()
    expect(await page.getByRole('log').innerText()).toBe(shown)
    expect(await page.evaluate('shift')).toBeLessThan(0.05)
    expect(await violationsOn(page)).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
    expect([chat.errors, chat.elsewhere]).toEqual([[], []])
    const html = await (await fetchFrom(host, chat.address)).text()
    expect(html).toMatch(/role="tab".*class="mdwc-code".*class="katex-display"/s)
    expect(html).not.toContain('<!--$?-->')
  })

  test('math and grammars are loaded only for an answer that needs them', async () => {
    const { page, button } = await openChat(host)
    const scripts = []
    page.on('request', (request) => request.resourceType() === 'script' && scripts.push(request.url()))
    await button('Plan a trip').click()
    await button('Retry').waitFor()
    expect(scripts).toEqual([])
    await button('Show some math').click()
    await page.locator('.katex-display').waitFor()
    expect(scripts).not.toEqual([])
  })

  test('after a reload, a question can be sent while a grammar is still on its way', async () => {
    const { page, button, ask, errors } = await openChat(host)
    const onDemand = new Set()
    const record = (request) => request.resourceType() === 'script' && onDemand.add(request.url())
    page.on('request', record)
    await button('Show some code').click()
    await button('Retry').waitFor()
    await page.locator('.mdwc-code').waitFor()
    page.off('request', record)

    const held = []
    await page.route(
      (url) => onDemand.has(url.href),
      (route) => held.push(route),
    )
    await page.reload({ waitUntil: 'domcontentloaded' })
    const fromServer = await page.locator('.mdwc-code').elementHandle()
    await expect.poll(() => held.length, PATIENCE).toBeGreaterThan(0)
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 500)))
    expect(await fromServer.evaluate((node) => node.isConnected)).toBe(true)

    await ask('Plan a trip')
    await page.getByRole('tab').first().waitFor()
    expect(await page.locator('article').first().innerText()).toContain('List<Tide>')
    expect(errors).toEqual([])
  })

  test.each([
    ['too large a body', { text: 'a'.repeat(60_000) }, 413],
    ['too long a question', { text: 'a'.repeat(8_001) }, 400],
    ['a path for an id', { chat: '../a' }, 400],
    ['a form of another site', {}, 415, 'text/plain'],
  ])('%s is refused', async (_name, change, status, type = 'application/json') => {
    const body = JSON.stringify({ chat: crypto.randomUUID(), id: 'a', text: 'a', ...change })
    const options = { method: 'POST', body, headers: { 'content-type': type }, signal: AbortSignal.timeout(30_000) }
    expect((await fetch(`${host.root}/api/chat`, options)).status).toBe(status)
  })

  test('an id that could be guessed has no chat', async () =>
    expect((await fetchFrom(host, '/chat/1')).status).toBe(404))
})

describe("on a server with OpenAI's API", () => {
  let host, model
  beforeAll(async () => {
    model = await startModelServer()
    host = await startNext('start', cwd, [], { MODEL_URL: model.url, MODEL_NAME: 'local', MODEL_KEY: 'hush' })
  })
  afterAll(async () => {
    model.close()
    await host.close()
  })

  /** A chat whose first answer has come up to `start`, and shows `word`. */
  async function midAnswer(start, word) {
    const chat = await openChat(host)
    await chat.ask('When?')
    const request = await model.next()
    request.say(start)
    await chat.answer.getByText(word).waitFor()
    return { ...chat, request }
  }

  test('the model gets the key, the tags and the history, and its answer can be copied', async () => {
    const text = 'At\nnoon. <x-rating stars="2" /> ![a](https://example.com/a.png)'
    const { page, context, request, button, ask, answer, elsewhere } = await midAnswer(text, 'noon')
    request.end('stop')
    expect(request.key).toBe('Bearer hush')
    expect(request.body.messages[0].content).toContain('stars (required): integer (at least 1, at most 5)')
    expect(await answer.innerText()).toMatch(/^At\nnoon\.\s+★★/)
    await context.grantPermissions(['clipboard-read', 'clipboard-write'])
    await button('Copy answer').click()
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText()), PATIENCE).toBe(text)
    await ask('Sure?')
    const second = await model.next()
    second.end('stop')
    expect(second.body.messages.slice(1).map(({ content }) => content)).toEqual(['When?', text, 'Sure?'])
    expect(elsewhere).toEqual([])
  })

  test('Stop ends the request, and the cut answer stays whole after a reload', async () => {
    const cut = '<x-tabs>\n<x-tab label="Bus">Line 4.</x-tab>\n<x-tab label="Tr'
    const { request, button, answer, reload, address } = await midAnswer(cut, 'Line 4.')
    await button('Stop').click()
    await expect.poll(request.isClosed, PATIENCE).toBe(true)
    await expect.poll(async () => (await fetchFrom(host, address)).text(), PATIENCE).toContain('Line 4.')
    await reload()
    expect(await answer.innerText()).toMatch(/^Bus\s+Line 4\.$/)
  })

  test.each([
    ['an error', (request) => request.fail('The key hush is spent.')],
    ['a dropped connection', (request) => request.drop()],
    ['an early end', (request) => request.end()],
  ])('%s in mid-answer keeps the text and says so, and Retry replaces it', async (_name, interrupt) => {
    const { page, request, button, reload } = await midAnswer('At **no', 'no')
    interrupt(request)
    expect(await page.locator('main [role="alert"]').innerText()).toBe('The model did not finish its answer.')
    await reload()
    expect(await page.locator('article strong').innerText()).toBe('no')
    await button('Retry').click()
    const again = await model.next()
    again.say('At noon.')
    again.end('stop')
    await button('Retry').waitFor()
    await reload()
    expect(await page.locator('.question, article').allInnerTexts()).toEqual(['When?', 'At noon.'])
  })

  test('a refusal is said, and its cause stays on the server', async () => {
    const { page, ask } = await openChat(host)
    await ask('When?')
    ;(await model.next()).refuse('The key hush is wrong.')
    expect(await page.locator('main [role="alert"]').innerText()).not.toContain('hush')
    expect(host.output()).toContain('The key hush is wrong.')
  })

  test('the view follows the answer until the reader scrolls up', async () => {
    const lines = (word) => `${'Filler.\n\n'.repeat(40)}${word}\n\n`
    const { page, request, answer } = await midAnswer(lines('First'), 'First')
    const view = page.locator('.view')
    const belowView = () => view.evaluate((node) => node.scrollHeight - node.scrollTop - node.clientHeight)
    await expect.poll(belowView, PATIENCE).toBeLessThan(5)
    await view.hover()
    await page.mouse.wheel(0, -300)
    await expect.poll(belowView, PATIENCE).toBeGreaterThan(290)
    request.say(lines('Second'))
    await answer.getByText('Second').waitFor()
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)))
    expect(await belowView()).toBeGreaterThan(1000)
    request.end('stop')
  })

  test.each([
    ['\\[ x \\].\n\nAfter.', 1],
    ['- So\n  \\[\n  a\n  - b\n  \\]\n\nAfter.', 1],
    ['$$x\ny$$\n\nAfter.', 1],
    ['So \\(x\\), for $5 and $9.\n\nAfter.', 0],
  ])('%j is one formula, and takes nothing after it', async (text, displayed) => {
    const { request, answer } = await midAnswer(text, /^After\.$/)
    request.end('stop')
    const counts = [await answer.locator('.katex').count(), await answer.locator('.katex-display').count()]
    expect(counts).toEqual([1, displayed])
  })
})
