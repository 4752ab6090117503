// The recipes for a collection that users have pasted, in a new app on each version of Next.
import { existsSync, rmSync } from 'node:fs'
import path from 'node:path'
import sharp from 'sharp'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import * as readyMade from '../../components/index.ts'
import { launch, openPage, serve, startNext, whileRunning } from '../support/browser.js'
import { startEditor } from '../support/editor.js'
import { addFiles, filesIn, mustRun, writeFolder } from '../support/folders.js'
import { examplesIn, fetched, fetchFrom, install, LAYOUT, NEXT_15_APP, NEXT_APP, pack } from '../support/package.js'
import { recordVideo } from '../support/video.js'

const recipe = examplesIn('tests/package/pasted/collection.md')
const liveRecipe = { ...recipe, ...examplesIn('tests/package/pasted/live-server.md') }
const photoOf = (width) =>
  sharp({ create: { width, height: 20, channels: 3, background: 'teal' } })
    .png()
    .toBuffer()
const photo = await photoOf(40)
const everyTag = Object.values(readyMade).map(({ example }) =>
  example.replace(/(?<=(?:src|avatar)=")[^"]*/g, 'photo.png'),
)
const content = {
  'docs/README.md': '# Home',
  'docs/guide/index.md': '---\norder: 1\n---\n# The guide\n\n[On](./Second.html#own)',
  'docs/guide/Second.md': '# Second\n\n## Part {#own}\n\n> [!TIP] Look\n> ![](a.png)\n\n```ts file=./a.ts\n```',
  'docs/guide/a.png': photo,
  'docs/guide/a.ts': 'let tide',
  'content/Über uns/index.md':
    '---\ntitle: Us & them\n---\nFirst words.\n\n![A boat](boat.png) [On](../tags.md#all) \u0008 ![Far](https://example.com/far.png)',
  'content/Über uns/boat.png': photo,
  'content/tags.md': `---\ntitle: Tags\n---\n## All\n\n${everyTag.join('\n\n')}`,
  'content/photo.png': photo,
  'content/draft.md': '---\ndraft: true\n---\n<x-nope> ![](secret.png)',
  'content/secret.png': photo,
}

let browser, packed
beforeAll(async () => {
  packed = pack()
  browser = await launch()
})
afterAll(async () => {
  await browser.close()
  rmSync(path.dirname(packed), { recursive: true, force: true })
})

async function expectTheDocs(host) {
  expect(await fetched(host, '/docs/guide')).toContain('<a href="/docs/guide/second#own">On</a>')
  expect(await fetched(host, '/docs/guide/second')).toMatch(
    /The guide<\/a><ul><li><a href="\/docs\/guide\/second">.*href="#own".*Look.*let tide.*Previous: .*The guide.*Next: .*href="\/docs">Home/s,
  )
  expect((await fetchFrom(host, '/docs-media/guide/a.png')).status).toBe(200)
}

async function expectTheWholeBlog(host) {
  expect(await fetched(host, '/')).toMatch(/<a href="\/posts\/über-uns">Us &amp; them<\/a>.{0,20}First words/)
  const post = await fetched(host, '/posts/über-uns')
  expect(post).toMatch(/<img [^>]*alt="A boat" width="40" height="20".*<a href="\/posts\/tags#all">/)
  expect(post).toContain('<img src="https://example.com/far.png"')
  const image = await fetchFrom(host, /<img [^>]*src="([^"]+)"/.exec(post)[1])
  expect([image.status, image.headers.get('content-type')]).toEqual([200, 'image/png'])
  expect(await fetched(host, '/posts/tags')).toContain('role="tablist"')

  expect(await fetched(host, '/markdown/tags.md')).toContain('**Tram**\n\nLine 9')
  const xml = await fetched(host, '/feed.xml')
  const page = await browser.newPage()
  const rootOf = (text) => new DOMParser().parseFromString(text, 'text/xml').querySelector('parsererror')?.textContent
  expect(await page.evaluate(rootOf, xml)).toBeUndefined()
  const feed = xml.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
  for (const part of [
    'Line 9, then',
    'youtube.com/watch',
    'mdwc-tweet',
    'src="https://example.com/media/photo.png"',
    'href="https://example.com/posts/tags#all"',
  ])
    expect(feed).toContain(part)
  expect(feed).not.toMatch(/<script|<template|<button| hidden[ =>]|preload/)
  for (const hidden of [
    '/posts/draft',
    '/markdown/draft.md',
    '/media/secret.png',
    '/media/tags.md',
    '/media/..%2Fpackage.json',
  ])
    expect((await fetchFrom(host, hidden)).status, hidden).toBe(404)
}

describe.each([
  [16, NEXT_APP],
  [15, NEXT_15_APP],
])('on Next %i', (version, packages) => {
  let cwd
  beforeAll(() => {
    cwd = writeFolder(path.join(path.dirname(packed), `next-${version}`), {
      'package.json': '{ "name": "new-app", "private": true }',
    })
    install(cwd, `"${packed}" ${packages}`)
  })

  /** `config` is added to the recipe's own. */
  function makeApp(files, config = {}) {
    for (const folder of ['app', 'components', 'content', 'docs', 'out', '.next'])
      rmSync(path.join(cwd, folder), { recursive: true, force: true })
    const own = files['next.config.mjs'] ?? 'export default {}'
    const withConfig = own.replace('{', `{ ...${JSON.stringify(config)},`)
    addFiles(cwd, { 'app/layout.tsx': LAYOUT, ...content, ...files, 'next.config.mjs': withConfig })
  }
  const build = () => expect(mustRun('npx next build', { cwd }).output).not.toMatch(/warning/i)
  const save = (name, text) => addFiles(cwd, { [`content/${name}`]: text })

  test.runIf(version === 16)('the collection is known to the installed command and language server', async () => {
    makeApp(recipe)
    expect(mustRun('npx mdwc check --strict', { cwd }).stdout).toMatch(/^No problems in 2 files/)
    const editor = await startEditor(cwd, { bin: path.join(cwd, 'node_modules/.bin/mdwc') })
    const found = await editor
      .type('---\ntitle: A\n---\n[a](tag.md)', 'content/new.md')
      .diagnostics()
      .finally(editor.stop)
    expect(found.map(({ message }) => message)).toEqual([expect.stringContaining('Did you mean tags.md?')])
  })

  test('an export has an index, posts, images and a whole feed, and no draft', async () => {
    makeApp(recipe, { output: 'export' })
    build()
    expect(filesIn(path.join(cwd, 'out')).filter((name) => /secret|draft|^_next.*\.md$/.test(name))).toEqual([])
    await whileRunning(serve(path.join(cwd, 'out')), (host) =>
      Promise.all([expectTheWholeBlog(host), expectTheDocs(host)]),
    )
  })

  test('under next dev, saving a post updates the open page, and an empty file breaks nothing', async () => {
    makeApp(recipe)
    await whileRunning(startNext('dev', cwd, ['--turbopack']), async (host) => {
      await expectTheWholeBlog(host)
      const { page, visit } = await openPage(browser, host.root)
      await visit('/')
      save('new.md', '')
      expect(await fetched(host, '/')).toContain('First words')
      save('new.md', '---\ntitle: Just added\n---')
      await page.getByRole('link', { name: 'Just added' }).waitFor({ timeout: 60_000 })
    })
  })

  test.runIf(version === 16)("the export's recipe also runs under next start, with cacheComponents", async () => {
    makeApp(recipe, { cacheComponents: true })
    build()
    await whileRunning(startNext('start', cwd), expectTheWholeBlog)
  })

  test('on a live server, video seeks, and files and a page follow the folder', async () => {
    const index = recipe['app/page.tsx']
      .replace(/^/, "import { connection } from 'next/server'\nimport { Suspense } from 'react'\n")
      .replace(
        'export default async function Index() {',
        'export default () => <Suspense><Index /></Suspense>\nasync function Index() { await connection()',
      )
    makeApp({ ...liveRecipe, 'app/page.tsx': index }, version === 16 ? { cacheComponents: true } : {})
    build()
    await whileRunning(startNext('start', cwd), async (host) => {
      await expectTheWholeBlog(host)
      const statusOf = async (name) => (await fetchFrom(host, `/media/${name}`)).status
      expect(await statusOf('clip.webm')).toBe(404)
      save('clip.webm', await recordVideo(browser))
      save('clip.md', '---\ntitle: A clip\n---\n[Watch](clip.webm)')
      expect(await fetched(host, '/')).toContain('A clip')

      const { page, visit } = await openPage(browser, host.root)
      await visit('/')
      const seek = async () => {
        const video = Object.assign(document.createElement('video'), { src: '/media/clip.webm' })
        const until = (event) =>
          new Promise((resolve, reject) => {
            video.addEventListener(event, resolve)
            setTimeout(reject, 20_000, `No "${event}"`)
          })
        await until('loadeddata')
        video.currentTime = 1
        await until('seeked')
        return video.currentTime
      }
      expect(await page.evaluate(seek)).toBe(1)

      const wider = await photoOf(80)
      save('photo.png', wider)
      expect(Buffer.from(await (await fetchFrom(host, '/media/photo.png')).arrayBuffer())).toEqual(wider)
      save('clip.md', '---\ntitle: A clip\ndraft: true\n---\n[Watch](clip.webm)')
      expect(await statusOf('clip.webm')).toBe(404)
    })
  })

  test('a standalone server has the folder, and says so where it has not', async () => {
    makeApp(liveRecipe, { output: 'standalone' })
    build()
    const server = path.join(cwd, '.next/standalone')
    expect(existsSync(path.join(server, 'content/Über uns/boat.png'))).toBe(true)
    await whileRunning(startNext('standalone', server), async (host) => {
      await expectTheWholeBlog(host)
      rmSync(path.join(server, 'content'), { recursive: true })
      expect((await fetchFrom(host, '/media/photo.png')).status).toBe(404)
      await vi.waitFor(() => expect(host.output()).toContain("withMarkdown(config, { folders: ['content'] })"))
    })
  })
})
