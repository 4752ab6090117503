import { randomBytes } from 'node:crypto'
import sharp from 'sharp'
import { expect, test, vi } from 'vitest'
import { collectionsIn, fetchFrom, pageOf, picture, png, post } from '../../../support/collection.js'

const { collectionOf } = collectionsIn('.scratch/collection-images')
const showing = (name, bytes, options) =>
  collectionOf({ 'posts/a.md': post(`![](${name})`), [`posts/${name}`]: bytes }, options)
async function sizeOf(response) {
  const { width, height } = await sharp(await response.arrayBuffer()).metadata()
  return [width, height]
}

test.each(['jpeg', 'png', 'webp', 'avif'])('a turned %s has the size at which it is shown', async (format) => {
  for (const orientation of [1, 3, 5, 6, 8]) {
    const bytes = await picture(40, 20).withMetadata({ orientation }).toFormat(format).toBuffer()
    const size = orientation > 4 ? 'width="20" height="40"' : 'width="40" height="20"'
    expect(await pageOf(showing(`a.${format}`, bytes), 'a'), `orientation ${orientation}`).toContain(size)
  }
})

test('a turned WebP gets an upright copy, since Chromium shows it as stored', async () => {
  const posts = showing('a.webp', await picture(40, 20).withMetadata({ orientation: 6 }).webp().toBuffer())
  expect(await pageOf(posts, 'a')).toContain('srcSet="/media/a.webp.20.webp 20w"')
  expect(await sizeOf(await fetchFrom(posts, 'a.webp.20.webp'))).toEqual([20, 40])
})

test('a photo that is too tall for WebP is its own widest source', async () => {
  const posts = showing('a.png', await picture(100, 20_000).png().toBuffer(), { resize: { widths: [50, 90, 200] } })
  expect(await pageOf(posts, 'a')).toContain('srcSet="/media/a.png.50.webp 50w, /media/a.png 100w"')
  expect(await sizeOf(await fetchFrom(posts, 'a.png.50.webp'))).toEqual([50, 10_000])
})

test('a photo that is cut short is resized as far as it goes', async () => {
  const whole = await sharp(randomBytes(120_000), { raw: { width: 200, height: 200, channels: 3 } })
    .jpeg()
    .toBuffer()
  const posts = showing('a.jpg', whole.subarray(0, whole.length / 2), { resize: { widths: [50] } })
  expect(await sizeOf(await fetchFrom(posts, 'a.jpg.50.webp'))).toEqual([50, 50])
})

test('a photo that cannot be decoded is served as it is, and named in the log', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const response = await fetchFrom(showing('a.png', png.subarray(0, 33), { resize: { widths: [10] } }), 'a.png.10.webp')
  expect([response.status, response.headers.get('Content-Type')]).toEqual([200, 'image/png'])
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('a.png cannot be resized'))
})

test('a copy is made once, however often it is asked for', async () => {
  const store = vi.fn((_key, make) => make())
  const posts = showing('a.png', png, { resize: { widths: [10], store } })
  await Promise.all([fetchFrom(posts, 'a.png.10.webp'), fetchFrom(posts, 'a.png.10.webp')])
  await fetchFrom(posts, 'a.png.10.webp')
  expect(store).toHaveBeenCalledOnce()
})

test('an SVG has its size behind a long comment and a doctype', async () => {
  const prolog = `\ufeff<?xml version="1.0"?>\n<!-- <svg width="1" height="1"> ${'x'.repeat(5000)} -->\n<!DOCTYPE svg [<!ENTITY a "b">]>`
  const posts = showing('a.svg', `${prolog}<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 10"/>`)
  expect(await pageOf(posts, 'a')).toContain('width="30" height="10"')
})
