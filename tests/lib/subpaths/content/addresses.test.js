import { describe, expect, test } from 'vitest'
import { collectionsIn, fetchFrom, pageOf, png, post } from '../../../support/collection.js'

const { collectionOf, findings } = collectionsIn('.scratch/collection-addresses')
const addressesIn = async (posts, slug = 'a') =>
  [...(await pageOf(posts, slug)).matchAll(/ (?:href|src|srcSet|data)="([^"]*)"/g)].map(([, address]) => address)

describe('with logic', () => {
  test('an address is relative to the file in which it is written', async () => {
    const posts = collectionOf({
      'posts/trip/index.md': post("@include('photo', ['src' => 'boat.png', 'to' => '../b.md'])"),
      'posts/trip/boat.png': png,
      'posts/b.md': post(),
      'posts/_partials/photo.md': '![]({{ $src }}) ![](boat.png) [b]({{ $to }})',
      'posts/_partials/boat.png': png,
    })
    expect(await addressesIn(posts, 'trip')).toEqual(['/media/trip/boat.png', '/media/_partials/boat.png', '/blog/b'])
    expect((await fetchFrom(posts, 'trip/boat.png')).status).toBe(200)
  })

  test('one that is passed and missing is named in the folder of the post', async () => {
    const posts = collectionOf({
      'posts/a.md': post("@include('photo', ['src' => 'gone.png'])"),
      'posts/_partials/photo.md': '<x-figure :src="$src" alt="" />',
    })
    expect(await findings(posts)).toEqual(['photo.md:1 error broken-link There is no image at posts/gone.png.'])
  })

  test('an image from the front matter is served and checked, whichever branch shows it', async () => {
    const body = '@if ($member ?? false)\n![]({{ $frontmatter.cover }})\n@endif'
    const posts = collectionOf({
      'posts/a.md': post(body, 'cover: a.png'),
      'posts/a.png': png,
      'posts/b.md': post(body, 'cover: gone.png'),
    })
    expect(await pageOf(posts, 'a', { data: { member: true } })).toContain('src="/media/a.png"')
    expect((await fetchFrom(posts, 'a.png')).status).toBe(200)
    expect(await findings(posts)).toEqual([expect.stringMatching(/^b.md:6 \w+ broken-link .* posts\/gone.png/)])
  })
})

test.each([
  ['a,b.png 1x,c.png 2x', '/media/a%2Cb.png 1x, /media/c.png 2x'],
  ['https://example.com/w_4,ar_16:9/a.png 4w, c.png 8w', 'https://example.com/w_4,ar_16:9/a.png 4w, /media/c.png 8w'],
  ['c.png,c.png 2x,', '/media/c.png, /media/c.png 2x'],
])('the srcset %s', async (srcset, expected) => {
  const files = { 'posts/a.md': post(`<picture><source srcset="${srcset}"></picture>`) }
  const posts = collectionOf({ ...files, 'posts/a,b.png': png, 'posts/c.png': png })
  expect(await addressesIn(posts)).toEqual([expected])
  expect(await (await posts.get('a')).toHtml({ origin: 'https://example.org' })).toContain(
    expected.replaceAll('/media', 'https://example.org/media'),
  )
})

test("a file whose extension starts with a digit, and an object's data, are resolved or warned of", async () => {
  const body = '[](a.7z) [](b.7z)\n\n<object data="a.pdf"></object><object data="b.pdf"></object>'
  const posts = collectionOf({ 'posts/a.md': post(body), 'posts/a.7z': '', 'posts/a.pdf': '' }, {}, { html: 'allow' })
  expect(await addressesIn(posts)).toEqual(['/media/a.7z', 'b.7z', '/media/a.pdf', 'b.pdf'])
  expect(await findings(posts)).toEqual([
    expect.stringContaining('warning broken-link There is no file at posts/b.7z.'),
    expect.stringContaining('warning broken-link There is no file at posts/b.pdf.'),
  ])
})

test.each([
  ['NFD', 'NFC'],
  ['NFC', 'NFD'],
])('a name that is saved in %s is found from %s', async (saved, typed) => {
  const posts = collectionOf({
    'posts/a.md': post("![](é/ü.png) [](é/ü.md) ![](/ü.png) @include('ü')".normalize(typed)),
    [`posts/${'é'.normalize(typed)}/${'ü.png'.normalize(saved)}`]: png,
    [`posts/${'é'.normalize(typed)}/${'ü.md'.normalize(saved)}`]: post(),
    ['posts/_partials/ü.md'.normalize(saved)]: '',
    ['public/ü.png'.normalize(saved)]: png,
  })
  const [image, link, inPublic] = (await addressesIn(posts)).map(decodeURIComponent)
  expect([link, inPublic]).toEqual(['/blog/é/ü', '/ü.png'.normalize(saved)])
  expect((await fetchFrom(posts, image.replace('/media/', ''))).status).toBe(200)
})
