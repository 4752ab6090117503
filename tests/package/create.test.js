// The blog and the docs app, as a new user gets them from the packed package.
import { readFileSync, rmSync } from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launch, openPage, serve, startNext, violationsOn, whileRunning } from '../support/browser.js'
import { deadLinksIn, filesHolding, pagesIn } from '../support/export.js'
import { addFiles, filesIn, mustRun, run } from '../support/folders.js'
import { examplesIn, install, pack } from '../support/package.js'

const BASE_PATH = '/guides'
const head = (keys = '') => `---\ntitle: Tides\ndate: 2026-03-04\n${keys}\n---\n`
const FILLER = 'Filler.\n\n'.repeat(60)
const TABS = `<x-tabs group="os" label="First">
  <x-tab label="Linux">apt</x-tab>
  <x-tab label="macOS" selected>brew</x-tab>
</x-tabs>

[Inward](#deep) [Folded](#folded)

${FILLER}
<x-tabs group="os" label="Second">
  <x-tab label="macOS">zsh</x-tab>
  <x-tab label="Linux">
    <x-details>
      ## Deep
    </x-details>
  </x-tab>
</x-tabs>

${FILLER}
<x-details>
  ## Folded
</x-details>`

let browser, packed
beforeAll(async () => {
  packed = pack()
  browser = await launch()
})
afterAll(async () => {
  await browser.close()
  rmSync(path.dirname(packed), { recursive: true, force: true })
})

describe.each([
  ['blog', (name) => `/posts/${name}/`],
  ['docs', (name) => `/${name}/`],
])('the %s app', (template, routeOf) => {
  let cwd, out, host
  const read = (file) => readFileSync(path.join(cwd, file), 'utf8')

  beforeAll(async () => {
    const outside = path.dirname(packed)
    const { stdout } = mustRun(`npx --yes --package "${packed}" mdwc create ${template} "My ${template}"`, {
      cwd: outside,
    })
    expect(stdout).toContain(`cd "My ${template}"\n  npm install\n  npm run dev`)
    cwd = path.join(outside, `My ${template}`)
    out = path.join(cwd, 'out')
    install(cwd, '')

    const registry = read('components/registry.ts').replace('{ ...readyMade }', '{ ...readyMade, rating }')
    addFiles(cwd, {
      ...examplesIn(path.join(cwd, 'README.md'), 'docs/getting-started.md'),
      'components/registry.ts': `import { rating } from './rating.tsx'\n${registry}`,
      'site.config.mjs': read('site.config.mjs').replace("editUrl: ''", "editUrl: 'https://example.org/edit/'"),
      'content/Über uns.md': `${head('aliases: [/old/]')}A lighthouse. <x-rating stars="4" /> [In](./tabs.md#deep) [File](a.txt)`,
      'content/a.txt': 'A file.',
      'content/tabs.md': head() + TABS,
      'content/secret/index.md': `${head('draft: true')}hushhush ![a](hushhush.svg) <x-unfinished>`,
      'content/secret/hushhush.svg': '<svg/>',
      ...(template === 'docs' && {
        'content/titles.md': `${head()}# One\n\n# Two`,
        'content/aside.md': `${head('unlisted: true\nslug: /By_Address')}Words.`,
      }),
    })
    expect(mustRun('npm run check -- --strict', { cwd }).stdout).toContain('No problems')
    expect(mustRun('npm run build', { cwd, env: { BASE_PATH } }).output).not.toMatch(/warning/i)
    host = await serve(out, BASE_PATH)
  })
  afterAll(() => host?.close())

  test("has no dead link, no trace of a draft, and nothing of this repository's site", () => {
    expect(deadLinksIn(out, BASE_PATH)).toEqual([])
    expect(filesHolding('lighthouse', out).length).toBeGreaterThan(3)
    expect(['hushhush', 'An idea for later', '/playground/'].flatMap((word) => filesHolding(word, out))).toEqual([])
    expect(read('out/llms.txt')).toContain(`${encodeURI(routeOf('über-uns').slice(0, -1))}.md`)
    expect(read(`out${routeOf('über-uns').slice(0, -1)}.md`)).toMatch(/^# Tides\n\nA lighthouse\.\n\n★★★★/)
    expect(filesIn(cwd)).toContain('.gitignore')
  })

  test.runIf(template === 'docs')('publishes an unlisted page at its slug, and names it nowhere', () => {
    expect(read('out/By_Address/index.html')).toContain('noindex')
    expect(filesHolding('By_Address', out).filter((file) => !file.startsWith('By_Address'))).toEqual([])
  })

  test.each([
    ['light', 1280],
    ['dark', 360],
  ])('has one h1 on each page, and nothing serious for axe, in %s at %i px', async (colorScheme, width) => {
    const options = { colorScheme, viewport: { width, height: 800 } }
    const { page, visit, errors, elsewhere } = await openPage(browser, host.root, options)
    const isRedirect = (address) => read(`out${address}index.html`).includes('<title>Moved')
    for (const address of pagesIn(out).filter((each) => !isRedirect(each))) {
      await visit(address)
      expect({
        address,
        titles: await page.locator('h1').count(),
        violations: await violationsOn(page),
        width: await page.evaluate(() => document.documentElement.scrollWidth),
      }).toEqual({ address, titles: 1, violations: [], width })
    }
    expect([errors, elsewhere]).toEqual([[], []])
  })

  test('finds a page by search, and by its alias', async () => {
    const { page, visit } = await openPage(browser, host.root)
    const address = host.root + encodeURI(routeOf('über-uns'))
    await visit(template === 'blog' ? '/search/' : '/')
    if (template === 'docs') await page.getByRole('button', { name: /^Search/ }).click()
    await page.getByPlaceholder('Search').fill('lighthouse')
    const results = template === 'blog' ? page.locator('search') : page.getByRole('dialog')
    await results.getByText('Tides').first().click()
    await page.waitForURL(address)
    await page.goto(`${host.root}/old/`)
    await page.waitForURL(address)
  })

  test('has the tabs of a group follow each other, on the next page too', async () => {
    const { page, visit } = await openPage(browser, host.root)
    const selected = () => page.getByRole('tab', { selected: true }).allInnerTexts()
    await visit(routeOf('tabs'))
    expect(await selected()).toEqual(['macOS', 'macOS'])
    await page.getByRole('tab', { name: 'Linux' }).first().click()
    await expect.poll(selected).toEqual(['Linux', 'Linux'])
    await visit(routeOf('über-uns'))
    await visit(routeOf('tabs'))
    await expect.poll(selected).toEqual(['Linux', 'Linux'])
  })

  test.each([
    ['über-uns', 'In', 'deep'],
    ['tabs', 'Inward', 'deep'],
    ['tabs', 'Folded', 'folded'],
  ])('opens what hides a heading, for the link on %s named %s', async (from, name, id) => {
    const { page, visit } = await openPage(browser, host.root)
    await visit(routeOf(from))
    await page.locator('.prose').getByRole('link', { name, exact: true }).click()
    const isInView = (wanted) => {
      const heading = document.getElementById(wanted)
      const top = heading?.checkVisibility() && heading.getBoundingClientRect().top
      return top > 0 && top < innerHeight
    }
    await expect(page.waitForFunction(isInView, id)).resolves.toBeTruthy()
  })

  test.runIf(template === 'docs')("has a sidebar, contents, neighbours, an edit link and a phone's menu", async () => {
    const { page, visit } = await openPage(browser, host.root, { viewport: { width: 1400, height: 800 } })
    for (const [address, title] of [
      ['/über-uns/', 'Tides'],
      ['/guides/writing/', 'Writing a page'],
    ]) {
      await visit(address)
      expect(await page.locator('aside a[data-active="true"]').allInnerTexts()).toEqual([title])
    }
    expect(await page.locator('#nd-toc a').allInnerTexts()).toEqual(['Links and images', 'Code', 'Front matter'])
    const hrefOf = (name) => page.getByRole('link', { name }).getAttribute('href')
    expect(await hrefOf('Edit this page')).toBe('https://example.org/edit/content/guides/writing.md')
    expect(await hrefOf(/Previous Page/)).toBe('/guides/guides/')
    expect(await hrefOf(/Next Page/)).toBe('/guides/guides/components/')
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
    await page.getByRole('button', { name: 'Copy Markdown' }).click()
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/^# Writing a page/)

    await page.setViewportSize({ width: 360, height: 800 })
    await page.getByRole('button', { name: 'Open Sidebar' }).click()
    await page.getByRole('link', { name: 'Introduction' }).click()
    await page.getByRole('heading', { level: 1, name: 'Introduction' }).waitFor()
  })

  test('shows a saved page, a new one and a mistake under dev, and the mistake fails the build', async () => {
    const save = (body) => addFiles(cwd, { 'content/tabs.md': head() + body })
    await whileRunning(startNext('dev', cwd), async ({ root }) => {
      const { page, visit } = await openPage(browser, root)
      page.setDefaultTimeout(90_000)
      await visit('/')
      addFiles(cwd, { 'content/new.md': head().replace('Tides', 'Just added').replace('2026', '2999') })
      await page.getByRole('link', { name: 'Just added' }).waitFor()
      await visit(routeOf('tabs'))
      save('Second words.')
      await page.getByText('Second words.').waitFor()
      save('Before.\n\n<x-calout>Third words.</x-calout>')
      expect(await page.locator('.prose [data-markdown-error]').innerText()).toContain('Did you mean <x-callout>?')
    })
    const failure = { status: 1, output: expect.stringContaining('content/tabs.md:8:1 error unknown-component') }
    expect(run('npm run build', { cwd })).toMatchObject(failure)
    addFiles(cwd, { 'content/review.md': read('content/review.md').replace('"4"', '"6"') })
    const [, shown] = /^```text\n(.*?)^```$/ms.exec(readFileSync('docs/getting-started.md', 'utf8'))
    expect(run('npm run check', { cwd }).stdout).toContain(shown)
  })
})
