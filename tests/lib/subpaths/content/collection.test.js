import { symlinkSync } from 'node:fs'
import path from 'node:path'
import * as entry from 'markdown-with-components/content'
import sharp from 'sharp'
import { describe, expect, test } from 'vitest'
import { collectionsIn, fetchFrom, pageOf, png, post } from '../../../support/collection.js'
import { addFiles } from '../../../support/folders.js'

const ROOT = '.scratch/collection'
const { collectionOf, findings } = collectionsIn(ROOT)

test('/content exports createCollection alone', () => expect(Object.keys(entry)).toEqual(['createCollection']))

describe('list and get', () => {
  test('give the published posts, whatever is wrong in a body or a draft', async () => {
    const posts = collectionOf({
      'posts/Über uns/index.md': post('Two words <x-nope>'),
      'posts/draft.md': '---\ndraft: true\n---',
      'posts/_partials/a.md': '',
      'posts/.hidden/a.md': post(),
    })
    expect(await posts.list()).toMatchObject([
      { slug: 'über-uns', route: '/blog/über-uns', frontmatter: { title: 'A' }, words: 2 },
    ])
    expect((await posts.get(['%C3%BCber-uns'])).file).toBe(path.join(ROOT, 'posts/Über uns/index.md'))
    for (const slug of ['draft', '_partials/a', 'partials/a', '../posts/über-uns', '.hidden/a', '%', ''])
      expect(await posts.get(slug)).toBeUndefined()
  })

  test('broken front matter and a taken route fail the list, and no other post', async () => {
    const posts = collectionOf({
      'posts/a.md': post(),
      'posts/a/index.md': post(),
      'posts/b.md': '---\n[\n---',
      'posts/c.md': post(),
    })
    await expect(posts.list()).rejects.toMatchObject({
      diagnostics: [{ code: 'duplicate-route' }, { code: 'invalid-frontmatter' }],
    })
    expect((await posts.get('c')).slug).toBe('c')
  })

  test('follow a change to a post, a partial and an image', async () => {
    const posts = collectionOf({
      'posts/a.md': post("@include('b.c')"),
      'posts/_partials/b/c.md': '![](../../d.png)',
      'posts/d.png': png,
    })
    expect(await pageOf(posts, 'a')).toBe('<p><img src="/media/d.png" alt="" width="40" height="20"/></p>')
    addFiles(ROOT, { 'posts/d.png': await sharp(png).resize(8).toBuffer() })
    expect(await pageOf(posts, 'a')).toContain('width="8"')
    addFiles(ROOT, { 'posts/_partials/b/c.md': 'New.' })
    expect([await pageOf(posts, 'a'), (await posts.get('a')).excerpt]).toEqual(['<p>New.</p>', 'New.'])
  })
})

test('links become routes and images get their size, in Markdown, HTML and props', async () => {
  const body =
    '[a](../b.md#c) [d](/e) <img src="/f.png" height="10">\n<x-figure src="g h.png" alt=""/><x-card href="/b.md"/>'
  const files = { 'posts/x/a.md': post(body), 'posts/b.md': post('# C'), 'public/f.png': png, 'posts/x/g h.png': png }
  const posts = collectionOf(files, { basePath: '/s' })
  expect((await pageOf(posts, 'x/a')).match(/(?:href|src|width)="[^"]*"/g).join(' ')).toBe(
    'href="/s/blog/b#c" href="/s/e" src="/s/f.png" width="20" src="/s/media/x/g%20h.png" width="40" href="/s/blog/b"',
  )
  expect(await (await posts.get('x/a')).toHtml({ origin: 'https://example.com' })).toContain(
    'src="https://example.com/s/media/x/g%20h.png"',
  )
  expect(await posts.check()).toEqual([])
})

test('check finds missing files and dead anchors across posts', async () => {
  const body = [
    '[](tidse.md)',
    '![](phot.png)',
    '[](tides.md#hihg-water) [](/blog/tides#low) [](#top)',
    '[](draft.md)',
    '![](../../../README.md)',
    '@if (0) ![](no.png) @endif',
  ]
  const posts = collectionOf({
    'posts/a.md': post(body.join('\n')),
    'posts/tides.md': post('# High water'),
    'posts/photo.png': png,
    'posts/draft.md': post('![](gone.png)', 'draft: true'),
  })
  expect(await findings(posts)).toEqual([
    'a.md:5 error broken-link There is no post at posts/tidse.md. Did you mean tides.md?',
    'a.md:6 error broken-link There is no image at posts/phot.png. Did you mean photo.png?',
    'a.md:7 warning broken-link Nothing in posts/tides.md has the id "hihg-water". Did you mean #high-water?',
    'a.md:7 warning broken-link Nothing in posts/tides.md has the id "low".',
    expect.stringMatching(/^a.md:8 error broken-link posts.draft.md is a draft/),
    expect.stringMatching(/^a.md:9 error broken-link .* outside/),
    'a.md:10 error broken-link There is no image at posts/no.png.',
  ])
})

describe('the route handler', () => {
  const files = {
    'posts/a.md': post('![](a.png) [](notes/b.pdf)\n\n![]({{ $src ?? "a.png" }})'),
    'posts/a.png': png,
    'posts/notes/b.pdf': 'pdf',
    'posts/unused.png': png,
    'posts/.env': 'key',
    'posts/secret/index.md': post('![](a.png)', 'draft: true'),
    'posts/secret/a.png': png,
    'outside.png': png,
  }

  test('serves what published posts name, and nothing else', async () => {
    const posts = collectionOf(files, { resize: { widths: [10, 100] } })
    expect((await posts.generateStaticParams()).map((params) => params.path.join('/'))).toEqual([
      'a.png',
      'a.png.10.webp',
      'a.png.40.webp',
      'notes/b.pdf',
    ])
    expect((await fetchFrom(posts, 'notes/b.pdf')).headers.get('Content-Type')).toBe('application/pdf')
    expect(await sharp(await (await fetchFrom(posts, 'a.png.10.webp')).arrayBuffer()).metadata()).toMatchObject({
      width: 10,
      height: 5,
    })
    for (const name of [
      'secret/a.png',
      'secret/a.png.10.webp',
      'secret/index.md',
      'a.md',
      'unused.png',
      '.env',
      '../outside.png',
      '..%2Foutside.png',
      'a.png.11.webp',
      'a.png\0',
    ])
      expect([name, (await fetchFrom(posts, name)).status]).toEqual([name, 404])
  })

  test.each(['secret/a.png', '../outside.png', '/../outside.png'])('data cannot name %s', async (src) => {
    await expect(pageOf(collectionOf(files), 'a', { data: { src } })).rejects.toThrow('broken-link')
  })

  test('follows no link out of the folder', async () => {
    const posts = collectionOf({ 'posts/a.md': post('![](b.png)'), 'outside.png': png, 'outside.md': post() })
    symlinkSync('../outside.png', `${ROOT}/posts/b.png`)
    symlinkSync('../outside.md', `${ROOT}/posts/c.md`)
    expect([(await fetchFrom(posts, 'b.png')).status, await posts.get('c')]).toEqual([404, undefined])
    expect((await posts.check()).map(({ code }) => code)).toEqual([
      'unreadable-source',
      'unreadable-source',
      'broken-link',
    ])
  })
})
