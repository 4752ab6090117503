import { rmSync, symlinkSync } from 'node:fs'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { collectionsIn, fetchFrom, png, post } from '../../../support/collection.js'
import { addFiles } from '../../../support/folders.js'

const ROOT = '.scratch/collection-live'
const { collectionOf, findings } = collectionsIn(ROOT)
const slugsOf = async (posts) => (await posts.list()).map(({ slug }) => slug)
const silenced = () => vi.spyOn(console, 'warn').mockImplementation(() => {})

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

describe('looks at the folder', () => {
  test('are shared by calls that overlap', async () => {
    const route = vi.fn(({ slug }) => `/${slug}`)
    const posts = collectionOf({ 'posts/a.md': post() }, { route })
    await Promise.all([posts.list(), posts.get('a'), fetchFrom(posts, 'a.png')])
    expect(route).toHaveBeenCalledOnce()
  })

  test('are trusted for the seconds of refresh, but not by check() or under next dev', async () => {
    const now = vi.spyOn(performance, 'now').mockReturnValue(0)
    const posts = collectionOf({ 'posts/a.md': post() }, { refresh: 5 })
    await posts.list()
    addFiles(ROOT, { 'posts/b.md': post() })
    now.mockReturnValue(4999)
    expect(await slugsOf(posts)).toEqual(['a'])
    now.mockReturnValue(5000)
    expect(await slugsOf(posts)).toEqual(['a', 'b'])

    addFiles(ROOT, { 'posts/c.md': post('<x-nope />') })
    expect(await posts.check()).toHaveLength(1)
    vi.stubEnv('NODE_ENV', 'development')
    addFiles(ROOT, { 'posts/d.md': post() })
    expect(await slugsOf(posts)).toEqual(['a', 'b', 'c', 'd'])
  })

  test('refresh must be a number of seconds', () =>
    expect(() => collectionOf({}, { refresh: -1 })).toThrow(/createCollection.*refresh.*seconds/))

  test('a missing folder is named with the fix, once in the log and by check()', async () => {
    const warn = silenced()
    const posts = collectionOf({})
    expect([await posts.list(), await posts.get('a')]).toEqual([[], undefined])
    const advice = expect.stringMatching(/no folder at .*posts, .*withMarkdown/)
    expect(warn).toHaveBeenCalledExactlyOnceWith(advice)
    expect(await findings(posts)).toEqual([advice])
  })

  test('an empty file that fails the schema is left out, with a warning', async () => {
    silenced()
    const posts = collectionOf({ 'posts/a.md': post(), 'posts/new.md': '\n' })
    expect(await slugsOf(posts)).toEqual(['a'])
    expect(await findings(posts)).toEqual([expect.stringMatching(/^new.md:1 warning .* is empty/)])
    expect(await slugsOf(collectionOf({ 'posts/new.md': '' }, {}, { frontmatter: true }))).toEqual(['new'])
  })
})

test('a request parses only the posts that it must, and none of them twice', async () => {
  const parsed = []
  const counting = () => (_tree, file) => void parsed.push(file.path.at(-4))
  const files = { 'posts/a.md': post('![](a.png)'), 'posts/b.md': post('![](<b c.png>)'), 'posts/c.md': post('None.') }
  const images = { 'posts/a.png': png, 'posts/b c.png': png, 'posts/unused.png': png }
  const posts = collectionOf({ ...files, ...images }, {}, { remarkPlugins: [counting], cache: false })
  await posts.list()
  async function request(name) {
    parsed.length = 0
    return [(await fetchFrom(posts, name)).status, parsed.join()]
  }
  expect(await request('gone.png.10.webp')).toEqual([404, ''])
  expect(await request('a.png')).toEqual([200, 'a'])
  expect(await request('unused.png')).toEqual([404, 'b'])
  expect(await request('unused.png')).toEqual([404, ''])
  expect(await request('b c.png')).toEqual([200, ''])

  addFiles(ROOT, { 'posts/c.md': post('![](unused.png)'), 'posts/_partials/p.md': 'New.' })
  await posts.list()
  expect(await request('unused.png')).toEqual([200, 'c'])
  expect(await request('b c.png')).toEqual([200, ''])
})

describe('a file', () => {
  const files = { 'posts/a.md': post('[](a.mov)'), 'posts/a.mov': '0123456789' }
  async function answer(posts, headers, method) {
    const response = await fetchFrom(posts, 'a.mov', { headers, method })
    const header = (name) => response.headers.get(name)
    return [response.status, header('Content-Range'), header('Content-Length'), await response.text()]
  }
  const whole = [200, null, '10', '0123456789']

  test.each([
    ['bytes=2-4', [206, 'bytes 2-4/10', '3', '234']],
    ['bytes=8-', [206, 'bytes 8-9/10', '2', '89']],
    ['bytes=-3', [206, 'bytes 7-9/10', '3', '789']],
    ['bytes=8-99', [206, 'bytes 8-9/10', '2', '89']],
    ['bytes=10-', [416, 'bytes */10', null, '']],
    ['bytes=-99', whole],
    ['bytes=0-1,5-6', whole],
    ['bytes=x', whole],
    ['pages=1-2', whole],
  ])('is served for the range %s', async (Range, expected) =>
    expect(await answer(collectionOf(files), { Range })).toEqual(expected),
  )

  test('has an ETag that holds until it is replaced', async () => {
    const posts = collectionOf(files)
    const etag = (await fetchFrom(posts, 'a.mov')).headers.get('ETag')
    expect(await answer(posts, { 'If-None-Match': `"other", W/${etag}` })).toEqual([304, null, null, ''])
    expect((await answer(posts, { Range: 'bytes=0-0', 'If-Range': etag }))[0]).toBe(206)
    expect(await answer(posts, {}, 'HEAD')).toEqual([200, null, '10', ''])
    addFiles(ROOT, { 'posts/a.mov': 'new' })
    expect(await answer(posts, { 'If-None-Match': etag })).toEqual([200, null, '3', 'new'])
    expect(await answer(posts, { Range: 'bytes=0-0', 'If-Range': etag })).toEqual([200, null, '3', 'new'])
    rmSync(`${ROOT}/posts/a.mov`)
    expect((await answer(posts))[0]).toBe(404)
  })

  test('is served whole where Next will not show the headers', async () => {
    const request = {
      get headers() {
        throw new Error('Dynamic server usage')
      },
    }
    const response = await collectionOf(files).GET(request, { params: Promise.resolve({ path: ['a.mov'] }) })
    expect([await response.text(), response.headers.has('Accept-Ranges')]).toEqual(['0123456789', false])
  })

  test.each([
    ['a.MOV', 'video/quicktime', false],
    ['a.m4a', 'audio/mp4', false],
    ['a.flac', 'audio/flac', false],
    ['a.vtt', 'text/vtt; charset=utf-8', false],
    ['a.svg', 'image/svg+xml', true],
    ['a.html', 'text/html; charset=utf-8', true],
    ['a.js', 'application/octet-stream', false],
    ['a.xml', 'application/octet-stream', false],
    ['a.constructor', 'application/octet-stream', false],
  ])('%s is %s', async (name, type, isSandboxed) => {
    const { headers } = await fetchFrom(
      collectionOf({ 'posts/a.md': post(`[](${name})`), [`posts/${name}`]: '' }),
      name,
    )
    expect([headers.get('Content-Type'), headers.has('Content-Security-Policy')]).toEqual([type, isSandboxed])
  })

  test("cannot be a link that makes a draft's source pass for a text file", async () => {
    const posts = collectionOf({ 'posts/a.md': post('[](b.txt)'), 'posts/b.md': post('Secret', 'draft: true') })
    symlinkSync('b.md', `${ROOT}/posts/b.txt`)
    expect((await fetchFrom(posts, 'b.txt')).status).toBe(404)
  })
})
