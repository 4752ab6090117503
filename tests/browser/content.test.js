import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { createMarkdown } from 'markdown-with-components'
import { toHtml } from 'markdown-with-components/html'
import sharp from 'sharp'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { card } from '../../components/index.ts'
import { exportSite, launch, openPage, serve } from '../support/browser.js'
import { filesIn, run, writeFolder } from '../support/folders.js'

const CONTENT_FOLDER = '.scratch/content'
const TITLE = `A <b>"bold"</b> & 'odd' </script> &amp; 題名 🌊`
const post = (keys, body = 'Text.') => `---\ntitle: Post\ndate: 2026-03-04\n${keys}\n---\n${body}\n`
const picture = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: 'teal' } })
    .png()
    .toBuffer()

function exportContent(files, env) {
  writeFolder(CONTENT_FOLDER, files)
  return exportSite('site', { CONTENT_FOLDER, ...env })
}

describe('posts with awkward names, under a basePath, west of Greenwich', () => {
  let browser, folder, host, opened
  beforeAll(async () => {
    const files = {
      'Über uns/日本語 の 記事.MD': Buffer.from(
        `\ufeff\r\n---\r\nTitle: ${JSON.stringify(TITLE)}\r\nDATE: March 1, 2026\r\nTags: C++, 旅 行, C#\r\ndescription: 1 < 2\r\n---\r\n![a](<mein Bild (ü) 100%25.png>) <img src="b's.png" width="15" alt="b"> [next](../other.markdown#part) lighthouse\r\n`,
        'utf16le',
      ),
      'Über uns/mein Bild (ü) 100%.png': await picture(40, 20),
      "Über uns/b's.png": await picture(30, 10),
      'other.markdown': post(
        'tags: [c++]',
        '## Part\n\n[back](Über%20uns/日本語%20の%20記事.MD)\n\n<x-figure src="Über uns/b\'s.png" alt="c"/>',
      ),
      'moved.md': post(
        'slug: new\naliases: [/2015/old.html]\nlang: zh',
        '今天早上港口很安静。\n\n![a](photo.jpg)\n\n<x-tabs><x-tab label="a">b</x-tab><x-tab label="c">d</x-tab></x-tabs>',
      ),
      'photo.jpg': await sharp(await picture(1000, 2000))
        .withMetadata({ orientation: 6 })
        .jpeg()
        .toBuffer(),
      'rtl.md': post(
        'lang: ar',
        [
          'صباح الخير `foo();`',
          '```js title="a/path/that/is/long/enough/to/reach/the/button/on/a/phone.js"\na\n```',
          '- [x] a\n- [ ] b',
          `<x-card><table><tr>${'<td>Wide</td>'.repeat(30)}</tr></table></x-card>`,
        ].join('\n\n'),
      ),
      'secret/index.md': post('draft: yes\ntags: hushhush', 'hushhush ![a](hushhush.png) <x-unfinished>'),
      'secret/hushhush.png': await picture(1, 1),
    }
    folder = exportContent(files, { BASE_PATH: '/b', TZ: 'America/Los_Angeles' }).folder
    host = await serve(folder, '/b')
    browser = await launch()
    opened = await openPage(browser, host.root)
  })
  afterAll(() => Promise.all([browser.close(), host.close()]))

  const address = '/posts/über-uns/日本語-の-記事/'

  test('keep code in its order, its title in view and tasks named, from right to left', async () => {
    const { page, visit } = await openPage(browser, host.root, { viewport: { width: 375, height: 800 } })
    await visit('/posts/rtl/')
    const boxesOf = (selector, start, end) =>
      page.locator(selector).evaluate(
        ({ firstChild }, [from, to = firstChild.length]) => {
          const range = new Range()
          range.setStart(firstChild, from)
          range.setEnd(firstChild, to)
          return [...range.getClientRects()].map((box) => box.toJSON())
        },
        [start, end],
      )
    const [letter] = await boxesOf('p > code', 0, 1)
    const [semicolon] = await boxesOf('p > code', 5, 6)
    expect(semicolon.left).toBeGreaterThan(letter.left)
    const button = await page.getByRole('button', { name: 'Copy' }).boundingBox()
    for (const line of await boxesOf('figcaption', 0)) expect(line.right).toBeLessThan(button.x)
    expect(await page.getByRole('checkbox', { name: 'Done', exact: true, checked: true }).count()).toBe(1)
    expect(await page.getByRole('checkbox', { name: 'Not done', checked: false }).count()).toBe(1)
  })

  test("let a wide table scroll in a card, with the package's styles alone", async () => {
    const { page } = await openPage(browser, host.root)
    const table = `<table><tr>${'<td>Wide</td>'.repeat(80)}</tr></table>`
    await page.setContent(await toHtml(createMarkdown({ components: { card } }), `<x-card>${table}</x-card>`))
    await page.addStyleTag({ path: 'components/styles.css' })
    await page.locator('td').first().hover()
    await page.mouse.wheel(5000, 0)
    const isLastInView = () => page.$eval('td:last-child', (cell) => cell.getBoundingClientRect().right < innerWidth)
    await expect.poll(isLastInView, { timeout: 10_000 }).toBe(true)
  })

  test('have their pages, images, links and tags', async () => {
    const { page, errors, visit } = opened
    await visit(address)
    expect(await page.locator('article time').innerText()).toBe('March 1, 2026')
    const sizes = () =>
      page.$$eval('.prose img', (images) =>
        Promise.all(
          images.map((image) =>
            image.decode().then(() => [image.getAttribute('width'), image.getAttribute('height')].join('x')),
          ),
        ),
      )
    expect(await sizes()).toEqual(['40x20', '15x5'])
    await page.getByRole('link', { name: 'next', exact: true }).click()
    await page.waitForURL(`${host.root}/posts/other/#part`)
    expect(await sizes()).toEqual(['30x10'])
    await page.getByRole('link', { name: 'back', exact: true }).click()
    await page.getByRole('link', { name: '旅 行' }).click()
    await page.getByRole('heading', { name: 'Tagged 旅 行' }).waitFor()
    await visit('/tags/')
    expect(await page.locator('.tag-list li').allInnerTexts()).toEqual(['C# 1', 'c++ 2', '旅 行 1'])
    expect(errors).toEqual([])
  })

  test('a title stays text in the page, its metadata, the feed and search', async () => {
    const { page, visit } = opened
    await visit(address)
    const meta = (name) => page.locator(`[property="${name}"]`).getAttribute('content')
    expect([await page.locator('h1').innerText(), await meta('og:title')]).toEqual([TITLE, TITLE])
    const card = await fetch((await meta('og:image')).replace('https://example.com/b', host.root))
    expect(await sharp(await card.arrayBuffer()).metadata()).toMatchObject({ format: 'png', width: 1200, height: 630 })
    const titles = await page.evaluate(
      (xml) =>
        [...new DOMParser().parseFromString(xml, 'text/xml').querySelectorAll('item title')].map(
          (title) => title.textContent,
        ),
      readFileSync(`${folder}/feed.xml`, 'utf8'),
    )
    expect(titles).toEqual(['Post', 'Post', 'Post', TITLE])
    await visit('/search/?q=lighthouse')
    expect(await page.locator('.post-list h2').innerText()).toBe(TITLE)
    await page.locator('.post-list h2 a').click()
    await page.getByRole('heading', { level: 1, name: TITLE }).waitFor()
  })

  test.each(['/posts/moved/', '/2015/old.html'])('%s leads on to the slug that the post has chosen', async (former) => {
    await opened.page.goto(`${host.root}${former}#a`)
    await opened.page.waitForURL(`${host.root}/posts/new/#a`)
  })

  test('a photo comes in a size that fits, the right way up', async () => {
    const { page, visit } = await openPage(browser, host.root, { viewport: { width: 400, height: 800 } })
    await visit('/posts/new/')
    const source = await page.$eval('.prose img', (image) => image.decode().then(() => image.currentSrc))
    expect(await sharp(await (await fetch(source)).arrayBuffer()).metadata()).toMatchObject({
      format: 'webp',
      width: 480,
      height: 240,
    })
    expect(await page.getAttribute('.prose img', 'width')).toBe('2000')
  })

  test('a language sets the direction, and Chinese is found in mid-sentence', async () => {
    const { page, visit } = opened
    await visit('/posts/rtl/')
    expect(await page.$eval('.prose', (node) => getComputedStyle(node).direction)).toBe('rtl')
    await visit(`/search/?q=${encodeURIComponent('港口')}`)
    await page.getByText('1 page found').waitFor()
    expect(await page.locator('.post-list p').innerText()).toContain('今天早上港口很安静。')
    await visit(`/search/?q=${encodeURIComponent('口港')}`)
    await page.getByText('No pages found').waitFor()
  })

  test('the feed holds whole posts, with absolute addresses', async () => {
    const read = (xml) => new DOMParser().parseFromString(xml, 'text/xml').querySelector('encoded').textContent
    expect(await opened.page.evaluate(read, readFileSync(`${folder}/feed.xml`, 'utf8'))).toMatch(
      /src="https:\/\/example\.com\/b\/media\/photo\.jpg".*>b<\/div>.*>d<\/div>/s,
    )
  })

  test('a draft is in no file of the export', () => {
    const read = (file) =>
      /\.pf_/.test(file) ? gunzipSync(readFileSync(`${folder}/${file}`)) : readFileSync(`${folder}/${file}`)
    const holding = (word) => filesIn(folder).filter((file) => file.includes(word) || read(file).includes(word))
    expect(holding('lighthouse').some((file) => file.startsWith('pagefind/'))).toBe(true)
    expect([...holding('hushhush'), ...holding('posts/secret')]).toEqual([])
  })
})

test.each([
  ['no posts', {}, []],
  ['only drafts', { 'a.md': post('draft: true') }, []],
  ['no tags', { 'a.md': post('tags:') }, ['posts/a/index.html']],
])('the blog builds with %s', (_name, files, posts) => {
  const pages = filesIn(exportContent(files).folder).filter((file) =>
    /^(posts|page|media|tags\/.*)\/.*(html|_)$/.test(file),
  )
  expect(pages).toEqual(posts)
})

test('a mistake fails the build, with its place and its source', () => {
  const body =
    '<x-callout type="wraning">a</x-callout>\n\n![a](gone.png) [b](gone.md) [c](draft.md)\n<x-figure src="gone.png" alt=""/>'
  writeFolder(CONTENT_FOLDER, { 'a.md': post('', body), 'draft.md': post('draft: true') })
  const { status, output } = run('npm run build', { env: { CONTENT_FOLDER } })
  expect(status).toBe(1)
  expect(output).toMatch(
    /a\.md:6:12 error invalid-prop\n.*Did you mean "warning"\?\n\n {2}6 \| <x-callout type="wraning">/,
  )
  expect(output).toMatch(/a\.md:8:1 error broken-link\n {2}There is no image at .*gone\.png/)
  expect(output).toMatch(/a\.md:8:16 error broken-link\n {2}There is no post at/)
  expect(output).toMatch(/a\.md:8:29 error broken-link\n.* is a draft/)
  expect(output).toMatch(/a\.md:9:11 error broken-link\n.*There is no image at/)
})
