// What a collection must never give out, and what it must not keep once it is out of date.
import { createMarkdown } from 'markdown-with-components'
import { createCollection } from 'markdown-with-components/content'
import sharp from 'sharp'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { collectionsIn, fetchFrom, pageOf, picture, png, post } from '../../../support/collection.js'
import { addFiles, writeFolder } from '../../../support/folders.js'

const ROOT = '.scratch/collection-hidden'
const { collectionOf } = collectionsIn(ROOT)
const showing = (address) => `~~~md file=${address}\n~~~\n`

beforeEach(() => {
  for (const name of ['warn', 'error']) vi.spyOn(console, name).mockImplementation(() => {})
})
afterEach(() => vi.restoreAllMocks())

describe('a post whose front matter has an error, and so may be a draft,', () => {
  const files = {
    'posts/a.md': post(showing('./b.md')),
    'posts/b.md': '---\ntitle: [B]\n---\nSecret ![](b.png)',
    'posts/b.png': png,
  }
  const collection = () => collectionOf(files, {}, { onError: 'inline' })

  test('is shown by no fence', async () => expect(await pageOf(collection(), 'a')).not.toContain('Secret'))

  test('has no image served', async () => expect((await fetchFrom(collection(), 'b.png')).status).toBe(404))

  test('is not in the tree', async () => expect((await collection().tree()).map(({ slug }) => slug)).toEqual(['a']))
})

test('a post leaves the list once publish says so, though its file is unchanged', async () => {
  let isDue = true
  const posts = collectionOf({ 'posts/a.md': post() }, { publish: () => isDue })
  expect(await posts.list()).toHaveLength(1)
  isDue = false
  expect(await posts.list()).toEqual([])
})

test("a fence does not show a draft of the renderer's other collection", async () => {
  writeFolder(ROOT, { 'posts/a.md': showing('../notes/b.md'), 'notes/b.md': 'Secret', 'notes/c.md': 'Open' })
  const markdown = createMarkdown()
  const route = ({ slug }) => `/${slug}`
  createCollection({ markdown, route, folder: `${ROOT}/notes`, publish: ({ slug }) => slug === 'c' })
  const posts = createCollection({ markdown, route, folder: `${ROOT}/posts`, codeFolders: [ROOT] })
  expect(await pageOf(posts, 'a')).not.toContain('Secret')
  addFiles(ROOT, { 'posts/a.md': showing('../notes/c.md') })
  expect(await pageOf(posts, 'a')).toContain('Open')
})

test('the fence that would pass maxBytes stays empty', async () => {
  const files = { 'posts/a.md': post(showing('./b.txt').repeat(2)), 'posts/b.txt': 'Word'.padEnd(200, '.') }
  const page = await pageOf(collectionOf(files, {}, { limits: { maxBytes: 300 } }), 'a')
  expect(page.match(/Word/g)).toHaveLength(1)
})

test('a link is resolved although the same file was rendered outside the collection before', async () => {
  writeFolder(ROOT, { 'posts/a.md': '[b](./b.md)', 'posts/b.md': '' })
  const markdown = createMarkdown()
  const posts = createCollection({ markdown, folder: `${ROOT}/posts`, route: ({ slug }) => `/${slug}` })
  await markdown.render('[b](./b.md)', { file: (await posts.get('a')).file })
  expect(await pageOf(posts, 'a')).toBe('<p><a href="/b">b</a></p>')
})

test('a photo that is replaced gets new copies', async () => {
  const files = { 'posts/a.md': post('![](a.png)'), 'posts/a.png': await picture(100, 100).png().toBuffer() }
  const posts = collectionOf(files, { resize: { widths: [50] } })
  const heightOfCopy = async () =>
    (await sharp(await (await fetchFrom(posts, 'a.png.50.webp')).arrayBuffer()).metadata()).height
  expect(await heightOfCopy()).toBe(50)
  addFiles(ROOT, { 'posts/a.png': await picture(100, 200).png().toBuffer() })
  expect(await heightOfCopy()).toBe(100)
})

test('a fence does not show a draft of a collection in others, which has a renderer of its own', async () => {
  const files = { 'posts/a.md': post(showing('../notes/b.md')), 'notes/b.md': 'Secret' }
  const route = ({ slug }) => `/${slug}`
  const notes = createCollection({ markdown: createMarkdown(), route, folder: `${ROOT}/notes`, publish: () => false })
  const posts = collectionOf(files, { codeFolders: [ROOT], others: () => [notes] })
  expect(await pageOf(posts, 'a')).not.toContain('Secret')
})

test('a draft that a post names as an image is not served', async () => {
  const files = { 'posts/a.md': post('![](b.md)'), 'posts/b.md': post('Secret', 'draft: true'), 'posts/c.md.png': png }
  const posts = collectionOf(files, {}, { onError: 'inline' })
  expect((await fetchFrom(posts, 'b.md')).status).toBe(404)
  expect(await pageOf(posts, 'a')).not.toContain('/media/b.md')
})

test('a public photo that only data names is offered in no width that is not served', async () => {
  const files = { 'posts/a.md': post('![]({{ $photo }})'), 'public/b.png': await picture(100, 100).png().toBuffer() }
  const page = await pageOf(collectionOf(files, { resize: { widths: [50] } }), 'a', { data: { photo: '/b.png' } })
  expect(page).toContain('src="/b.png"')
  expect(page).not.toContain('.webp')
})

test.each(['slug', 'route'])('a post gets its new %s, though its file is unchanged', async (key) => {
  let value = '/one'
  const posts = collectionOf({ 'posts/a.md': post() }, { route: () => '/a', [key]: () => value })
  await posts.list()
  value = '/two'
  expect((await posts.list())[0][key]).toContain('two')
})

test('a file that is added is served, though no post has changed', async () => {
  const posts = collectionOf({ 'posts/a.md': post('[b](b.pdf)') })
  await posts.list()
  addFiles(ROOT, { 'posts/b.pdf': 'b' })
  expect(await posts.generateStaticParams()).toEqual([{ path: ['b.pdf'] }])
})
