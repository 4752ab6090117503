import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { createMarkdown } from 'markdown-with-components'
import { toHtml } from 'markdown-with-components/html'
import * as entry from 'markdown-with-components/markdown'
import { createHighlighter } from 'markdown-with-components/shiki'
import { parseFragment } from 'parse5'
import rehypeKatex from 'rehype-katex'
import rehypePrettyCode from 'rehype-pretty-code'
import remarkMath from 'remark-math'
import { expect, test, vi } from 'vitest'
import { elements } from '../../../components/elements.tsx'
import * as readyMade from '../../../components/index.ts'
import { holds } from '../../properties/arbitraries.js'
import { collectionsIn, png, post } from '../../support/collection.js'
import { filesIn } from '../../support/folders.js'
import { sharedFilesTest } from '../../support/long.js'

const { toMarkdown } = entry
const config = { components: { ...readyMade }, logic: true, alerts: 'callout' }
const plain = async (source, more, options) =>
  (await toMarkdown(createMarkdown({ ...config, ...more }), source, options)).trimEnd()

test('/markdown exports toMarkdown alone', () => expect(Object.keys(entry)).toEqual(['toMarkdown']))

test.each([
  ['<x-callout type="tip" title="Go">*Early*.</x-callout>', '> **Go**\n>\n> *Early*.'],
  ['> [!NOTE]\n> a', '> **Note**\n>\n> a'],
  ['<x-tabs><x-tab label="Bus">a</x-tab><x-tab label="Tram">b</x-tab></x-tabs>', '**Bus**\n\na\n\n**Tram**\n\nb'],
  ['<x-youtube id="aqz-KE-bpKQ" title="A film" />', '[A film](https://www.youtube.com/watch?v=aqz-KE-bpKQ)'],
  ['<x-details title="Why?">a</x-details>', '**Why?**\n\na'],
  ['<x-steps>\n1. a\n2. b\n</x-steps>', '1. a\n2. b'],
  ['<x-card title="A" href="/b">c</x-card>', '**[A](/b)**\n\nc'],
  ['<x-figure src="/a.png" alt="A">b</x-figure>', '![A](/a.png)\n\nb'],
  ['<x-kbd>Ctrl</x-kbd> + <x-kbd>*</x-kbd>', 'Ctrl + \\*'],
  [
    '<x-tweet url="https://x.com/example/status/1" name="Example">a</x-tweet>',
    '**Example** @example [View post](https://x.com/example/status/1)\n\n> a',
  ],
  ['---\na: "*b* <x-kbd> {{ $c }} @if (d)"\n---\n{{ $frontmatter.a }}', '\\*b\\* \\<x-kbd> \\{{ $c }} \\@if (d)'],
  ['a {{-- b --}}<!-- c -->\n@if (false)\nd\n@endif', 'a'],
])('%j', async (source, expected) => expect(await plain(source)).toBe(expected))

test.each([
  '| a | b |\n| :- | -: |\n| `c\\|d` | ~~e~~ |',
  '- [x] a\n- [ ] b\n  - c',
  'a[^n] b[^n]\n\n[^n]: c\n\n    d',
  '````md title="a b.md"\n```\n\t<x-a> {{ $b }} // [!code ++]\n\n\n````',
  '## A\n\nx<sup>2</sup>',
])('%j comes back as it is, whatever the page does to it', async (source) => {
  expect(await plain(source)).toBe(source)
  expect(await plain(source, { highlight: createHighlighter(), elements, idPrefix: 'p-' })).toBe(source)
  expect(await plain(source, { rehypePlugins: [rehypePrettyCode] })).toBe(source)
})

test.each([[[]], [[rehypeKatex]]])('math is its TeX', async (rehypePlugins) => {
  const source = 'So $x^2$ costs \\$5.\n\n$$\n\\frac a b\n$$'
  expect(await plain(source, { remarkPlugins: [remarkMath], rehypePlugins })).toBe(source)
})

test('the page keeps its highlighting after its Markdown was asked for', async () => {
  const markdown = createMarkdown({ highlight: () => 'coloured' })
  expect([
    await toMarkdown(markdown, '    a'),
    await toHtml(markdown, '    a'),
    await toMarkdown(markdown, '    a'),
  ]).toEqual(['```\na\n```\n', 'coloured', '```\na\n```\n'])
})

test('an entry has its partials, its code files and absolute addresses', async () => {
  const posts = collectionsIn('.scratch/collection-markdown').collectionOf({
    'posts/a.md': post("![b](b.png) [c](c.md)\n\n@include('d')"),
    'posts/b.png': png,
    'posts/c.md': post(),
    'posts/_partials/d.md': '```ts file=../e.ts\n```',
    'posts/e.ts': 'let e',
  })
  expect(await (await posts.get('a')).toMarkdown({ origin: 'https://example.com' })).toBe(
    '![b](https://example.com/media/b.png) [c](https://example.com/blog/c)\n\n```ts\nlet e\n```\n',
  )
})

/** A page's words, the addresses of its links and images, and its code. */
function gistOf(html) {
  const textOf = (node) => node.value ?? (node.nodeName === 'style' ? [] : (node.childNodes ?? [])).map(textOf).join('')
  const all = (node) => [node, ...(node.childNodes ?? []).flatMap(all)]
  const attribute = (node, wanted) => node.attrs?.find(({ name }) => name === wanted)?.value
  const page = parseFragment(html)
  const nodes = all(page)
  return {
    words: textOf(page).replace(/\s/g, ''),
    addresses: nodes
      .flatMap((node) => (node.childNodes?.length && attribute(node, 'href')) || attribute(node, 'src') || [])
      .map(decodeURI),
    code: nodes.filter(({ nodeName }) => nodeName === 'pre').map((node) => textOf(node).replace(/\n$/, '')),
  }
}

sharedFilesTest("for each public file, the result renders to the page's own words, links and code", async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const [ours, reader] = [createMarkdown({ parse: 'fences', onError: 'inline' }), createMarkdown({ logic: true })]
  const files = filesIn('../shared/corpus').filter((name) => name.endsWith('.md'))
  expect(files.length).toBeGreaterThan(100)
  for (const file of files) {
    const source = readFileSync(`../shared/corpus/${file}`)
    expect
      .soft(gistOf(await toHtml(reader, await toMarkdown(ours, source))), file)
      .toEqual(gistOf(await toHtml(ours, source)))
  }
})

test.each([
  ['two paragraphs in a cell', '<table><tr><th>a</th></tr><tr><td><p>1</p><p>2</p></td></tr></table>'],
  ['a list in a cell', '<table><tr><th>a</th></tr><tr><td><ul><li>1</li><li>2</li></ul></td></tr></table>'],
  ['a caption', '<table><caption>Fares</caption><tr><th>a</th></tr><tr><td>1</td></tr></table>'],
  ['a cell over two columns', '<table><tr><th>a</th><th>b</th></tr><tr><td colspan="2">1</td></tr></table>'],
  ['a break in a cell', '| a |\n|-|\n| 1<br>2 |'],
  ['the heading "The footnote label"', '## The footnote label\n\n## Footnote label\n\ntext'],
])('%s gives the same page when it is rendered again', async (_name, source) => {
  const markdown = createMarkdown({ html: 'allow' })
  const pageOf = async (text) => (await toHtml(markdown, text)).replace(/>\s+</g, '><')
  expect(await pageOf(await toMarkdown(markdown, source))).toBe(await pageOf(source))
})

test('added and removed lines stay marked', async () => {
  const source = '```js ins={1} del={2}\na\nb\nc // [!code --]\n```'
  expect(await plain(source, { highlight: createHighlighter() })).toBe(source)
})

test('a value that is echoed stays text when the result is rendered again', () => {
  const markdown = createMarkdown(config)
  const pieces = fc.constantFrom(
    ...[
      '@IF (false) ',
      '@if(a) ',
      ' @ENDIF',
      '@Verbatim',
      '@blade',
      '@include("a")',
      '@@if',
      '{{ $a }}',
      '{{--',
      '--}}',
    ],
    ...['<x-kbd>', '</X-KBD>', '<!--', '{!! $a !!}', '@{{', '*', '`', '[!NOTE]', '\\', '&amp;', 'a', ' '],
  )
  return holds(
    fc.asyncProperty(fc.array(pieces, { minLength: 1, maxLength: 5 }), async (parts) => {
      const value = `a ${parts.join('')} z`.replace(/ +/g, ' ')
      const copy = await toMarkdown(markdown, '{{ $value }}', { data: { value } })
      expect((await markdown.render(copy)).text).toBe(value)
    }),
    1600,
  )
})

test("a value in a link's title or an image's description stays text when the result is rendered again", async () => {
  const markdown = createMarkdown({ logic: true })
  const data = { value: '{{ $key }} {{-- a --}} @{{ b }}', key: 'hush' }
  const source = '[a](/b "{{ $value }}") ![{{ $value }}](/c.png)'
  const pageOf = (text) => toHtml(markdown, text, { data })
  expect(await pageOf(await toMarkdown(markdown, source, { data }))).toBe(await pageOf(source))
})
