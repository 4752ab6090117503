import { createMarkdown } from 'markdown-with-components'
import { toHtml } from 'markdown-with-components/html'
import { native } from 'markdown-with-components/native'
import { describe, expect, test, vi } from 'vitest'
import * as readyMade from '../../../components/index.ts'
import { html, render } from '../../support/render.js'

const OUT = 'https://other.example/a'
const allowAddress = (address) => address.startsWith('https://example.com/')
const config = {
  components: { ...readyMade },
  allowAddress,
  data: { out: OUT },
  logic: { partials: { p: `![](${OUT})` } },
}

describe.each(['sanitize', 'allow'])('with html: %s, a refused address is dropped and reported', (mode) => {
  test.each([
    `[a](${OUT})`,
    OUT,
    `![a][b]\n\n[b]: ${OUT}`,
    '![a]({{ $out }})',
    "@include('p')",
    '<img src="{{ $out }}">',
    '<img src="&#104;ttps://other.example/a">',
    `<picture><source srcset="https://example.com/a 1x, ${OUT} 2x"></picture>`,
    `<x-figure src="${OUT}" alt="" />`,
    '<x-figure :src="$out" alt="" />',
    `<x-card href="${OUT}" title="a" />`,
    `<x-tweet url="https://x.com/example/status/1" avatar="${OUT}" />`,
    `<x-callout><img src="${OUT}"></x-callout>`,
    `<video poster="${OUT}"></video>`,
    `<svg><image href="${OUT}"/></svg>`,
    `<p style="background: url('${OUT}')">a</p>`,
    `<p style="background: \\75rl(${OUT})">a</p>`,
    `<style>@import "${OUT}";</style>`,
    `<iframe srcdoc="<img src=${OUT}>"></iframe>`,
  ])('%s', async (source) => {
    const result = await render(source, { ...config, html: mode })
    expect(result.html.replace(`>${OUT}<`, '')).not.toContain('other.example')
    expect(result.diagnostics).toContainEqual(expect.objectContaining({ code: 'unsafe-html', severity: 'warning' }))
  })
})

test('it gets each address with its kind, and not those of footnotes or of code', async () => {
  const asked = vi.fn(() => true)
  const source = '[a](/b?c&amp;d) ![](e.png)[^1] `![](f)` <x-card href="/g" />\n\n[^1]: h'
  const markdown = createMarkdown({ components: { ...readyMade }, allowAddress: asked })
  expect(await toHtml(markdown, source)).toBe(await toHtml(createMarkdown({ components: { ...readyMade } }), source))
  expect(asked.mock.calls).toEqual([
    ['/b?c&d', 'link'],
    ['e.png', 'image'],
    ['/g', 'link'],
  ])
})

test.each([undefined, native])('without singleTilde, ranges are not struck through', async (engine) =>
  expect(await html('25~30, 31~35 ~~a~~', { engine, gfm: { singleTilde: false } })).toBe(
    '<p>25~30, 31~35 <del>a</del></p>',
  ),
)
