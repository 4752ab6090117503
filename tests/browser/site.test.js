import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import axe from 'axe-core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { exportSite, launch, openPage, serve } from '../support/browser.js'
import { filesIn, mustRun, writeFolder } from '../support/folders.js'

let browser
beforeAll(async () => {
  browser = await launch()
})
afterAll(() => browser.close())

async function scriptsOf(root, address) {
  const { page, context, visit } = await openPage(browser, root)
  const bodies = []
  page.on('response', (response) => response.request().resourceType() === 'script' && bodies.push(response.body()))
  await visit(address)
  return Promise.all(bodies).finally(() => context.close())
}

const scriptBytes = async (root, address) =>
  (await scriptsOf(root, address)).reduce((sum, body) => sum + gzipSync(body).length, 0)

describe.each([
  ['at the root', ''],
  ['under a basePath', '/notes/blog'],
])('the exported blog %s', (_where, basePath) => {
  let folder, host, addresses
  beforeAll(async () => {
    folder = exportSite('site', { BASE_PATH: basePath }).folder
    host = await serve(folder, basePath)
    addresses = filesIn(folder)
      .filter((file) => file.endsWith('index.html'))
      .map((file) => `/${file.replace('index.html', '')}`)
  })
  afterAll(() => host.close())

  test.each([
    ['light', 1280],
    ['dark', 360],
  ])('every page is sound in %s at %i px', async (colorScheme, width) => {
    const { page, errors, elsewhere, visit } = await openPage(browser, host.root, {
      colorScheme,
      viewport: { width, height: 800 },
    })
    expect(addresses).toContain('/posts/awkward-nestings/')
    for (const address of addresses) {
      await visit(address)
      await page.evaluate(axe.source)
      const { violations } = await page.evaluate('axe.run()')
      expect({
        address,
        errors,
        elsewhere,
        violations: violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
        width: await page.evaluate(() => document.documentElement.scrollWidth),
      }).toEqual({ address, errors: [], elsewhere: [], violations: [], width })
    }
  })

  test('each post and page of the manual has its Markdown beside it, and llms.txt lists those', () => {
    const read = (file) => readFileSync(`${folder}/${file}`, 'utf8')
    const pages = addresses.filter(
      (address) => /^\/(?:posts|docs)\//.test(address) && read(`${address}index.html`).includes('<article'),
    )
    const alternates = pages.map(
      (address) => /rel="alternate" type="text\/markdown" href="(.*?)"/.exec(read(`${address}index.html`))[1],
    )
    expect(
      read('llms.txt')
        .match(/(?<=^- \[.*\]\()[^)]*/gm)
        .sort(),
    ).toEqual(alternates.toSorted())
    expect(filesIn(folder).filter((file) => file.endsWith('.md'))).toHaveLength(pages.length)
    expect(read('posts/hello-components.md')).toMatch(/^# .*\n\n/)
    expect(read('docs/logic.md')).toContain(`](https://example.com${basePath}/docs/syntax/#bound-values)`)
  })

  test('the manual has a sidebar, previous and next, and is found by search', async () => {
    const { page, visit } = await openPage(browser, host.root, { viewport: { width: 360, height: 800 } })
    await visit('/docs/')
    await page.getByText('All pages').click()
    await page.getByRole('navigation', { name: 'Manual' }).getByRole('link', { name: 'Components' }).click()
    expect(await page.locator('[rel="prev"]').innerText()).toMatch(/Syntax$/)
    await visit('/search/')
    await page.getByRole('searchbox').fill('ETag')
    await page.getByRole('link', { name: 'A collection on a live server' }).waitFor()
  })

  test('no link, image, card or entry of the feed and the sitemap is broken', async () => {
    const { page, visit } = await openPage(browser, host.root, { javaScriptEnabled: false })
    const targets = ['feed.xml', 'sitemap.xml', 'robots.txt'].flatMap((file) =>
      readFileSync(`${folder}/${file}`, 'utf8').match(/https:\/\/example\.com[^<"&\s]*/g),
    )
    for (const address of addresses) {
      await visit(address)
      targets.push(
        ...(await page.$$eval('[href], [src], [property="og:image"]', (nodes) =>
          nodes.map((node) => node.href ?? node.src ?? node.content),
        )),
      )
    }
    const { origin } = new URL(host.root)
    const own = new Set(
      targets
        .map((target) => target.replace('https://example.com', origin))
        .filter((target) => target.startsWith(origin)),
    )
    expect(own.size).toBeGreaterThan(addresses.length)
    for (const target of own) {
      const response = await fetch(target)
      expect(response.status, target).toBe(200)
      const { hash } = new URL(target)
      if (hash) expect(await response.text(), target).toContain(`id="${decodeURIComponent(hash.slice(1))}"`)
    }
  })

  test('a post holds a live tag, the same tag in a fence, and a +parse fence', async () => {
    const { page, visit } = await openPage(browser, host.root)
    await visit('/posts/hello-components/')
    expect(await page.locator('.mdwc-tweet').innerText()).toMatch(
      /@example\s+Mar 4, 2026\s+The body of a tag is still Markdown/,
    )
    expect(await page.locator('pre').first().textContent()).toContain('<x-tweet url="https://x.com/example/')
    expect(await page.locator('.mdwc-callout').innerText()).toContain('These *stars* stay as typed, and HTML works.')
  })

  test('tabs follow the mouse and the keyboard', async () => {
    const { page, visit } = await openPage(browser, host.root)
    await visit('/posts/your-own-component/')
    const shown = () => page.getByRole('tabpanel').innerText()
    await page.getByRole('tab', { name: 'Literal' }).click()
    expect(await shown()).toContain('After a colon')
    for (const [key, label] of [
      ['ArrowRight', 'Data'],
      ['ArrowRight', 'Text'],
      ['End', 'Data'],
      ['ArrowLeft', 'Literal'],
      ['Home', 'Text'],
    ]) {
      await page.keyboard.press(key)
      expect(await page.locator('[aria-selected="true"]:focus').innerText()).toBe(label)
    }
    expect(await shown()).toContain('wants a number')
  })

  test('without JavaScript every tab can be read, and a video is a link', async () => {
    const { page, visit } = await openPage(browser, host.root, { javaScriptEnabled: false })
    await visit('/posts/your-own-component/')
    expect(await page.locator('.mdwc-tabs').innerText()).toMatch(
      /^Text\s+The schema.*Literal\s+After a colon.*Data\s+A path/s,
    )
    await visit('/posts/slots-and-embeds/')
    expect(await page.locator('.mdwc-youtube a').getAttribute('href')).toBe(
      'https://www.youtube.com/watch?v=aqz-KE-bpKQ',
    )
  })

  test('a video loads on a click, and no sooner', async () => {
    const { page, elsewhere, visit } = await openPage(browser, host.root)
    await visit('/posts/slots-and-embeds/')
    expect(elsewhere).toEqual([])
    await page.getByRole('link', { name: /Big Buck Bunny/ }).click()
    await expect
      .poll(() => elsewhere, { timeout: 20_000 })
      .toEqual(['https://www.youtube-nocookie.com/embed/aqz-KE-bpKQ?autoplay=1'])
  })

  test('search finds a post and leads to it', async () => {
    const { page, errors, visit } = await openPage(browser, host.root)
    await visit('/search/')
    await page.getByRole('searchbox').fill('cabins')
    await page.getByText('1 page found').waitFor()
    expect(await page.locator('.post-list').innerText()).not.toMatch(/&lt;|<mark>/)
    await page.getByRole('link', { name: /Slots/ }).click()
    await page.waitForURL(`${host.root}/posts/slots-and-embeds/`)
    expect(errors).toEqual([])
  })

  test('copy puts the code on the clipboard as it was written', async () => {
    const { page, visit } = await openPage(browser, host.root, { permissions: ['clipboard-read', 'clipboard-write'] })
    await visit('/posts/your-own-component/')
    await page.getByRole('button', { name: 'Copy' }).first().click()
    await page.getByRole('button', { name: 'Copied' }).waitFor()
    const [, code] = /```tsx.*?\n(.*?)\n```/s.exec(readFileSync('content/your-own-component.md', 'utf8'))
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(code)
  })

  test('copy leaves out line numbers, notes and removed lines', async () => {
    const { page, visit } = await openPage(browser, host.root, { permissions: ['clipboard-read', 'clipboard-write'] })
    await visit('/posts/a-table-from-front-matter/')
    await page.locator('.mdwc-copyable:has([data-diff]) button').click()
    await page.getByRole('button', { name: 'Copied' }).waitFor()
    const [, code] = /```ts.*?\n(.*?)\n```/s.exec(readFileSync('content/a-table-from-front-matter.md', 'utf8'))
    expect((await page.evaluate(() => navigator.clipboard.readText())).replace(/ +$/gm, '')).toBe(
      code.replace(/^.*\[!code --\]\n| \/\/ \[!code.*/gm, ''),
    )
  })

  test('the theme switches, and is restored before any bundle loads', async () => {
    const { page, context, visit } = await openPage(browser, host.root, { colorScheme: 'light' })
    const colours = () =>
      page.$$eval('body, .mdwc-listing pre', (nodes) => nodes.map((node) => getComputedStyle(node).backgroundColor))
    await visit('/posts/hello-components/')
    expect(await colours()).toEqual(['rgb(253, 252, 250)', 'rgb(255, 255, 255)'])
    await page.getByRole('button', { name: /light and dark/ }).click()
    await context.route('**/*.js', (route) => route.abort())
    await page.reload()
    expect(await colours()).toEqual(['rgb(20, 22, 26)', 'rgb(10, 12, 16)'])
  })

  test('an unknown address gives the 404 page', async () => {
    const response = await fetch(`${host.root}/posts/nothing/`)
    expect([response.status, (await response.text()).includes('Page not found')]).toEqual([404, true])
  })

  test('the playground marks a mistake in place, keeps a tab while one types, and sanitises', async () => {
    const { page, errors, elsewhere, visit } = await openPage(browser, host.root)
    await visit('/playground/')
    const [field, result] = [page.getByLabel('Markdown'), page.getByRole('region', { name: 'Result' })]
    await result.getByRole('tab', { name: 'Tram' }).click()
    await field.press('Control+Home')
    await field.pressSequentially(
      '<x-callout type="tpi">Hi</x-callout>\n\n<img src="javascript:a()" alt="" onerror="a()">\n\n',
    )
    await page.getByText('2 problems').waitFor()
    expect(await page.locator('.playground-editor mark').first().textContent()).toBe('type="tpi"')
    expect(await result.innerHTML()).not.toMatch(/a\(\)/)

    await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    await page.keyboard.type('type="tip"')
    await page.getByText('1 problem').waitFor()
    expect(await result.locator('.mdwc-callout').first().innerText()).toMatch(/Tip\s+Hi/)
    expect(await result.getByRole('tabpanel').innerText()).toContain('Line 9')
    expect([errors, elsewhere]).toEqual([[], []])
  })

  test('the playground replays its text as a stream, and ends with the same page', async () => {
    const { page, visit, errors } = await openPage(browser, host.root)
    await visit('/playground/')
    const result = page.locator('[aria-labelledby="result"][aria-busy="false"] .prose')
    const whole = await result.textContent()
    await page.getByRole('button', { name: 'Replay as a stream' }).click()
    await page.waitForFunction(
      (text) => document.querySelector('.playground .prose').textContent.length < text.length / 2,
      whole,
    )
    expect([await result.textContent({ timeout: 60_000 }), errors]).toEqual([whole, []])
  })

  test("each of the playground's examples is sound, but for the one of mistakes", async () => {
    const { page, visit } = await openPage(browser, host.root, { viewport: { width: 360, height: 740 } })
    await visit('/playground/')
    await page.evaluate(axe.source)
    for (const label of await page.locator('option').allTextContents()) {
      await page.getByLabel('Example').selectOption({ label })
      await page.locator('[aria-busy="false"]').waitFor()
      expect([
        await page.locator('.playground [role="status"]').first().textContent(),
        (await page.evaluate('axe.run()')).violations.map(({ id }) => id),
        await page.evaluate(() => document.documentElement.scrollWidth),
      ]).toEqual([label === 'Mistakes' ? '4 problems' : 'No problems', [], 360])
    }
  })

  test('the playground alone loads the library', async () => {
    const withLibrary = []
    for (const address of addresses) {
      const scripts = await scriptsOf(host.root, address)
      if (/unknown-component|chunkFlow|ZodError|tokenizeLine/.test(scripts.join(''))) withLibrary.push(address)
    }
    expect(withLibrary).toEqual(['/playground/'])
  })

  test.runIf(!basePath)('a post loads at most 10 kB more JavaScript than an empty Next page', async () => {
    const cwd = writeFolder('.scratch/empty', {
      'next.config.mjs': "export default { output: 'export' }",
      'app/layout.js': 'export default ({ children }) => <html lang="en"><body>{children}</body></html>',
      'app/page.js': 'export default () => null',
    })
    mustRun('npx next build .scratch/empty')
    const empty = await serve(`${cwd}/out`)
    const [baseline, post] = [
      await scriptBytes(empty.root, '/'),
      await scriptBytes(host.root, '/posts/your-own-component/'),
    ]
    empty.close()
    console.log(
      `Gzipped JavaScript: ${post} bytes for a post, ${baseline} for an empty page, ${await scriptBytes(host.root, '/playground/')} for the playground.`,
    )
    expect(baseline).toBeGreaterThan(50_000)
    expect(post - baseline).toBeLessThanOrEqual(10_000)
  })
})
