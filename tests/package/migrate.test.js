// A small site of each make becomes an app that builds with no edit.
import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launch, openPage, serve, whileRunning } from '../support/browser.js'
import { deadLinksIn, filesHolding } from '../support/export.js'
import { addFiles, mustRun, run, writeFolder } from '../support/folders.js'
import { install, pack, versions } from '../support/package.js'

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="2"/>'
const NEEDS_A_PERSON = '# Chart\n\n<Chart title="Tides" />\n\n{tides.map(draw)}'

/** Each has a page "Fares" at `address`, a page that needs a person, and the word hushhush where it must not show. */
const SITES = {
  docusaurus: {
    base: '/old',
    address: '/docs/guide/Fares',
    sidebar: ['Start here', 'The guide', 'Fares', 'Chart'],
    files: {
      'docusaurus.config.js': `module.exports = { title: 'Ferries', baseUrl: '/old/',
        presets: [['classic', { docs: { remarkPlugins: [require('remark-math')] } }]],
        plugins: [['client-redirects', { redirects: [{ from: '/prices', to: '/docs/guide/Fares' }] }]] }`,
      'docs/intro.md':
        '---\nsidebar_label: Start here\nsidebar_position: 1\n---\n# Intro\n\n[Fares](02-guide/01-Fares.md) $x^2$',
      'docs/02-guide/_category_.json': '{ "label": "The guide", "link": { "type": "generated-index" } }',
      'docs/02-guide/01-Fares.md': '---\ntitle: Fares\n---\n:::tip\n![Logo](/logo.svg) [Intro](intro.md)\n:::',
      'docs/chart.mdx': NEEDS_A_PERSON,
      'docs/_parts/secret.md': 'hushhush',
      'docs/draft.md': '---\ndraft: true\nsidebar_label: hushhush\n---',
      'static/logo.svg': SVG,
    },
  },
  vitepress: {
    address: '/guide/fares.html',
    sidebar: ['Guide', 'Prices', 'Chart'],
    files: {
      '.vitepress/config.ts': `export default { srcExclude: ['secret.md'], themeConfig: { sidebar: [{ text: 'Guide',
        items: [{ text: 'Prices', link: '/guide/fares' }, { text: 'Chart', link: '/chart' }] }] } }`,
      'index.md': '---\nlayout: home\nhero: { name: Ferries }\n---',
      'guide/fares.md':
        '---\ntitle: Fares | Guide\n---\n# Fares\n\n![Logo](../logo.svg) [Home](../index.html) <Badge text="new" />',
      'chart.md': '# Chart\n\n<script setup>\nhushhush()\n</script>',
      'secret.md': 'hushhush',
      'logo.svg': SVG,
    },
  },
  mkdocs: {
    address: '/guide/fare_list/',
    sidebar: ['Guide', 'Fares', 'Home'],
    files: {
      'mkdocs.yml': `site_name: Ferries\nexclude_docs: secret*\nplugins: [macros, redirects: { redirect_maps: { prices.md: guide/fare_list.md } }]
nav: [Guide: [Fares: guide/fare_list.md], Home: index.md]`,
      'docs/index.md': '# Ferries\n\n{{ version }}',
      'docs/guide/fare_list.md': '!!! tip\n    ![Logo](../logo.svg) [Home](../index.md)',
      'docs/secret.md': 'hushhush',
      'docs/secret.txt': 'hushhush',
      'docs/logo.svg': SVG,
    },
  },
  mdx: {
    address: '/fares',
    sidebar: ['Fares', 'Chart'],
    files: {
      'meta.json': '{ "pages": ["...(prices)", "chart"] }',
      '(prices)/fares.mdx': '---\ntitle: Fares\n---\n<Callout>[Chart](../chart.mdx)</Callout>',
      'chart.mdx': NEEDS_A_PERSON,
      'secret.mdx': '---\nunlisted: true\ndraft: true\n---\nhushhush',
    },
  },
  markdoc: {
    address: '/fares',
    sidebar: ['Chart', 'Fares'],
    files: {
      'fares.md': '# Fares\n\n{% callout type="tip" %}\n[Chart](/chart)\n{% /callout %}',
      'chart.md': '# Chart\n\n{% draw($tides) %}',
      'partials/secret.md': 'hushhush',
    },
  },
}

let browser, outside, lastApp
beforeAll(async () => {
  const packed = pack()
  outside = path.dirname(packed)
  addFiles(outside, { 'tool/package.json': '{ "private": true }' })
  install(path.join(outside, 'tool'), `"${packed}" ${versions('@markdoc/markdoc')}`)
  browser = await launch()
})
afterAll(async () => {
  await browser.close()
  rmSync(outside, { recursive: true, force: true })
})

test.each(Object.entries(SITES))('a site of %s', async (make, { files, base = '', address, sidebar }) => {
  const old = writeFolder(path.join(outside, `old-${make}`), files)
  const cwd = path.join(outside, make)
  const migrated = run(`npx mdwc migrate "${old}" --from ${make} --app "${cwd}"`, { cwd: path.join(outside, 'tool') })
  // Most of an install is the same for each app.
  if (lastApp) renameSync(path.join(lastApp, 'node_modules'), path.join(cwd, 'node_modules'))
  lastApp = cwd
  install(cwd, '')

  const [, passing, all] = /(\d+) of (\d+) pages pass/.exec(migrated.stdout)
  const checked = JSON.parse(run('npx mdwc check --format json', { cwd }).stdout)
  const failing = new Set(checked.filter(({ severity }) => severity === 'error').map(({ file }) => file))
  expect([migrated.status, all - passing, failing.size]).toEqual([1, 1, 1])

  mustRun('npm run build', { cwd })
  const out = path.join(cwd, 'out')
  expect([deadLinksIn(out, base), filesHolding('hushhush', out)]).toEqual([[], []])
  expect(filesHolding('TODO: ', out)).not.toEqual([])
  await whileRunning(serve(out, base), async ({ root }) => {
    const { page, visit, errors } = await openPage(browser, root)
    await visit(address)
    expect(await page.locator('h1').allInnerTexts()).toEqual(['Fares'])
    const entries = await page.locator('#nd-sidebar :is(a, button)').allInnerTexts()
    expect(entries.filter((text) => sidebar.includes(text))).toEqual(sidebar)
    expect(errors).toEqual([])
    if (!existsSync(path.join(out, 'prices'))) return
    await page.goto(`${root}/prices/`)
    await page.getByRole('heading', { name: 'Fares' }).waitFor()
  })
  expect(readFileSync(path.join(cwd, 'MIGRATION.md'), 'utf8')).toContain('Places that need a person (1)')
})
