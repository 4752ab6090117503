import fc from 'fast-check'
import { createMarkdown } from 'markdown-with-components'
import { native } from 'markdown-with-components/native'
import rehypeKatex from 'rehype-katex'
import remarkMath from 'remark-math'
import { describe, expect, test } from 'vitest'
import { readMath as texMath } from '../../../templates/chat/components/math/read.ts'
import { isLongRun } from '../../support/long.js'
import { components, readable, toHtml } from '../../support/render.js'

const DATA = { name: 'Oban', no: false, all: [1, 2] }

function streamer(config) {
  const markdown = createMarkdown({ components, ...config })
  return async (source, options = { streaming: true }) => {
    const result = await markdown.render(source, { data: DATA, ...options })
    return { ...result, html: readable(await toHtml(result.content)) }
  }
}

/** A test for each `[so far, what it looks like]`. */
function looksLike(cases, config, streaming = true) {
  const frame = streamer(config)
  test.each(cases)('%j looks like %j', async (source, finished) => {
    const { html, diagnostics } = await frame(source, { streaming })
    expect([html, diagnostics]).toEqual([(await frame(finished, {})).html, []])
  })
}

describe('an unfinished end', () => {
  looksLike([
    ['a **b', 'a **b**'],
    ['a **b ', 'a **b**'],
    ['a **b*', 'a **b**'],
    ['a **', 'a'],
    ['> - *a __b\n>   c', '> - *a __b\n>   c__*'],
    ['~~a~', '~~a~~'],
    ['**a `b * <x-no', '**a `b * <x-no`**'],
    ['``a ` b`', '``a ` b``'],
    ['# **a', '# **a**'],
    ['| a |\n|-|\n| **b', '| a |\n|-|\n| **b**'],
    ['这是**重', '这是**重**'],
    ['a [b *c', 'a b *c*'],
    ['a [b](https://exa', 'a b'],
    ['a [b](/c "d', 'a b'],
    ['a [![b](c)](/d', 'a ![b](c)'],
    ['a https://example.com/b', 'a'],
    ['a ![b](c', 'a'],
    ['a[^', 'a'],
    ['a &am', 'a'],
    ['a {{ $na', 'a'],
    ['a \ud83d', 'a'],
    ['a <x-note tone="ca', 'a'],
    ['a <b', 'a'],
    ['a\n\n{{-- b\n\nc', 'a'],
    ['a\n\n<!-- b\n\nc', 'a'],
    ['a\n-', 'a'],
    ['a\n==', 'a'],
    ['1. a\n2', '1. a'],
    ['- [x', ''],
    ['a\n\n| b | c |\n|--', 'a'],
    ['a\n\n```j', 'a'],
    ['```js\na\n``', '```js\na\n```'],
    ['[a]\n\n[a]: https://exa', '[a]'],
    ['---\ntitle: a', ''],
    ['<x-note>\n    a **b', '<x-note>\n    a **b**\n</x-note>'],
    ['<x-note>\na\n</x-no', '<x-note>\na\n</x-note>'],
    ['- <x-note>\n  ```\n  a', '- <x-note>\n  ```\n  a\n  ```\n  </x-note>'],
    ['**a <x-kbd>b', '**a <x-kbd>b</x-kbd>**'],
    ['a\n\n<x-diagram>\nb', 'a'],
    ['a\n\n<x-dialog>\nb', 'a'],
    ['<x-dialog><x-slot:title>b', '<x-dialog><x-slot:title>b</x-slot></x-dialog>'],
  ])
  looksLike(
    [
      'in [0, 1) is',
      'in [a, b) is',
      'in [0,',
      '$\\bar{x}_1$ is',
      '(a+b)*c',
      '2 * 3',
      '2*3 and *.js',
      'snake_case a[0] ~5',
      'a < b, Hello!',
      '\\*a \\[b',
      '*a\n\nb',
      '```\n**a [b <x-c',
    ].map((text) => [text, text]),
  )
  looksLike(
    [
      ['a\n@if ($no)\nsecret', 'a'],
      ['a\n@if ($n', 'a'],
      ['@if ($name)\n  **a\n@els', '**a**'],
      ['@if ($no)\n{{--\n@endif\nsecret', ''],
      ['a\n@foreach ($all as $n)\n- {{ $n }}', 'a'],
      ['@if ($no) **b @endif a', 'a'],
    ],
    { logic: true },
  )
  looksLike(
    [
      ['a $x^', 'a'],
      ['a\n\n$$\n\\frac{', 'a'],
      ['for $5 a', 'for $5 a'],
    ],
    { remarkPlugins: [remarkMath], rehypePlugins: [rehypeKatex] },
  )

  looksLike(
    [
      ['a \\(x^', 'a'],
      ['a $$x', 'a'],
      ['a\n\n\\[\nx', 'a'],
      ['a `\\(x', 'a `\\(x`'],
      ['in $HOME a', 'in $HOME a'],
    ],
    { remarkPlugins: [texMath] },
  )
  looksLike(
    [
      ['a <x-no', 'a'],
      ['a <deta', 'a'],
      ['a <plan and', 'a <plan and'],
    ],
    { unknownTags: 'text' },
  )

  test('of bytes may be half a character', async () =>
    expect(await streamer()(Buffer.from('a €').subarray(0, -1))).toMatchObject({ html: '<p>a</p>', diagnostics: [] }))
})

describe('a text that has ended', () => {
  const asTyped = (texts) => texts.map((text) => [text, text])
  looksLike(
    [
      ['a **b', 'a **b**'],
      ['a **b*', 'a **b**'],
      ['a ~~b~', 'a ~~b~~'],
      ['a **b *', 'a **b**'],
      ['a **b\\', 'a **b**'],
      ['a `b', 'a `b`'],
      ['<x-note>\na\n<x-note tone="ca', '<x-note>\na\n</x-note>'],
      ['<x-note>\na\n</x-no', '<x-note>\na\n</x-note>'],
      ['<x-diagram>\n*a*\n</x-dia', '<x-diagram>\n*a*\n</x-diagram>'],
      ['a\n\n<x-dialog>\n', 'a'],
      ['a <', 'a'],
      ['a <deta', 'a'],
      ['a <a href="https://exa', 'a'],
      ['a {{-', 'a'],
      ['a {{-- b\n\nc', 'a'],
      ['a <!-- b', 'a'],
      ...asTyped(['a https://example.com/b', 'a [b](/c', 'a[1]', 'R&D', 'a `', 'a *', 'a\n\n42', '| a | b |', '---']),
      ...asTyped(['for i <j', 'if a <b and c are set.', 'see @verbatim here', '[a]\n\n[a]: /a', '```js']),
    ],
    {},
    'ended',
  )
  looksLike([...asTyped(['a List<String', 'a <x-axis']), ['a <x-no', 'a']], { unknownTags: 'text' }, 'ended')
  looksLike(
    [
      ['a\n@if ($no)\nsecret', 'a'],
      ['a\n@if ($n', 'a'],
      ['@foreach ($all as $n)\n- {{ $n }}\n@endfor', '- 1\n- 2'],
      ['@foreach ($all as $n)\n- **{{ $n }} <x-kbd a="b', '- **1**\n- **2**'],
      ['@foreach ($all as $n)\n<x-note>\n{{ $n }}', '<x-note>\n1\n</x-note>\n<x-note>\n2\n</x-note>'],
      ['@foreach ($all as $n)\n{{ $n }}\n~~~js\na', '1\n~~~js\na\n~~~\n2\n~~~js\na\n~~~'],
    ],
    { logic: true },
    'ended',
  )

  test('is parsed once, and is not taken for a text that is whole', async () => {
    let runs = 0
    const frame = streamer({ onError: 'quiet', remarkPlugins: [() => () => void runs++] })
    const source = 'a\n\n<x-note>\nb'
    for (const _ of [1, 2]) expect((await frame(source, { streaming: 'ended' })).diagnostics).toEqual([])
    expect(runs).toBe(1)
    expect((await frame(source, {})).diagnostics).toMatchObject([{ code: 'unclosed-tag' }])
  })
})

test('a mistake before the end is reported where it stands, and under quiet shows its body alone', async () => {
  const frame = streamer({ onError: 'quiet' })
  const source = 'a\n\nb\n\n<x-nope>c</x-nope> <x-kbd>d\n\ne\n\n<x-note tone="loud">f'
  await frame(source.slice(0, 6))
  const { html, diagnostics } = await frame(source)
  expect(html.replace(/<\/?(?:div|span)>|\n/g, '')).toBe('<p>a</p><p>b</p>c<p>d</p><p>e</p>f')
  expect(diagnostics.map(({ code, line }) => `${code} ${line}`)).toEqual([
    'unknown-component 5',
    'unclosed-tag 5',
    'invalid-prop 9',
  ])
  await expect(streamer()(source)).rejects.toThrow('unknown-component')
})

test.each([
  ['by default', [], {}],
  ['with math in backslashes', [texMath], {}],
  ['under an idPrefix', [], { idPrefix: 'p-' }],
])('a finished block is parsed once, %s', async (_name, plugins, config) => {
  const parsed = []
  const frame = streamer({
    ...config,
    remarkPlugins: [...plugins, () => (_tree, file) => void parsed.push(String(file))],
  })
  const source = `First \`"#a"\`.\n\n${'## More\n\nText.\n\n'.repeat(20)}`
  for (let end = 22; end < source.length; end += 7) await frame(source.slice(0, end))
  expect(parsed.filter((text) => text.includes('First'))).toHaveLength(1)
  expect(Math.max(...parsed.map(({ length }) => length))).toBeLessThan(40)
})

describe.each([
  ['micromark', {}],
  ['the native engine', { engine: native, idPrefix: 'p-' }],
  ['unknown tags as text', { unknownTags: 'text' }],
])('every prefix, on %s', (_name, config) => {
  const inline = [
    'plain words',
    '**strong *and* more**',
    '_slanted_',
    '~~struck~~',
    '`co*de`',
    '[link](https://example.com/a_b "Title")',
    '![alt](a.png)',
    '&copy;',
    '{{ $name }}',
    '<x-kbd>key</x-kbd>',
    '<x-icon name="a > b" />',
    '<b>bold</b>',
    '{{-- secret --}}',
    '<https://example.com>',
  ]
  const line = fc
    .array(fc.constantFrom(...inline), { minLength: 1, maxLength: 3 })
    .map((parts) => `Some ${parts.join(' ')} end`)
  const shapes = [
    (a) => a,
    (a) => `## ${a}`,
    () => '## Again',
    (a, b) => `- ${a}\n  - ${b}\n- [x] task`,
    (a, b) => `1. ${a}\n\n2. ${b}`,
    (a) => `> ${a}`,
    (a, b) => `| one | two |\n|---|--:|\n| ${a} | ${b} |`,
    () => '```js\nlet a\n\nlet b\n```',
    () => '---',
    (a, b) => `<x-note tone="calm">\n    ${a}\n\n    - ${b}\n</x-note>`,
    (a) => `<x-note>${a}</x-note>`,
    (a) => `<x-dialog>\n  <x-slot:title>${a}</x-slot>\n  body\n</x-dialog>`,
    () => '<x-diagram>\nraw\n\ntext\n</x-diagram>',
    (a) => `<details>\n\n${a}\n\n</details>`,
    (a) => `@if ($no)\n  secret\n\n  secret\n@else\n  ${a}\n@endif`,
    () => '@foreach ($all as $n)\n- item {{ $n }}\n@endforeach',
    () => '<!--\nsecret\n\n-->',
  ]
  const block = fc.tuple(fc.constantFrom(...shapes), line, line).map(([shape, a, b]) => shape(a, b))
  const answer = fc
    .array(block, { minLength: 1, maxLength: 5 })
    .map((blocks) => `Start\n\n${blocks.join('\n\n')}\n\nEnd.\n`)

  test('shows no markup and has no diagnostic, and the last is the ordinary render', async () => {
    const frame = streamer({ logic: true, ...config })
    const property = fc.asyncProperty(answer, async (source) => {
      for (let end = 0; end <= source.length; end++) {
        const { text, diagnostics } = await frame(source.slice(0, end))
        const markup = /secret|[*_~`[\]<>{}|#@&!-]/.exec(text.replace(/co\*(?:de?)?/g, ''))?.[0]
        expect({ soFar: source.slice(0, end), markup, diagnostics }).toEqual({
          soFar: source.slice(0, end),
          diagnostics: [],
        })
        // Half an address in angle brackets is no tag, and shows as typed.
        const ended = await frame(source.slice(0, end), { streaming: 'ended' })
        const hidden = /secret|<(?!ht)|\{\{-|="|@/.exec(ended.text)?.[0]
        expect({ soFar: source.slice(0, end), hidden, diagnostics: ended.diagnostics }).toEqual({
          soFar: source.slice(0, end),
          diagnostics: [],
        })
      }
      const shown = async (streaming) => {
        const { html, headings, text } = await frame(source, { streaming })
        return { html, headings, text }
      }
      expect([await shown(true), await shown('ended')]).toEqual([await shown(false), await shown(false)])
    })
    await fc.assert(property, { numRuns: isLongRun ? 40 : 2, seed: 1, endOnFailure: true })
  })
})

test('a later definition or footnote reaches the blocks before it', async () => {
  const frame = streamer()
  const source = 'Start\n\nSee [a] and b[^1].\n\nMore\n\nText\n\n[a]: /a\n[^1]: Note\n\nAfter [a]\n\nEnd\n'
  for (let end = 0; end < source.length; end++) await frame(source.slice(0, end))
  expect((await frame(source)).html).toBe((await frame(source, {})).html)
})

describe('what a page hides', () => {
  looksLike([
    ['{\n  "draft": tr', ''],
    ['\n;;;\n{ "note": "a" }\n;', ''],
    ['It`s open {{-- ask first --}} daily', 'It`s open  daily'],
    ['It`s open {{-- ask fi', 'It`s open`'],
    ['- a {{-- b\n- c\n\nd', '- a'],
    ['- a {{-- b\n- c --}}\n\nd', '- a\n\nd'],
    ['a <!-- b\n\nc', 'a <!-- b\n\nc'],
  ])
  looksLike(
    [
      ['a {{-- b\n\nc', 'a {{-- b\n\nc'],
      ['a @verbatim b\n\nc', 'a @verbatim b\n\nc'],
    ],
    { parse: 'fences' },
  )
})

test.each([
  ['an id that a later heading states', '# a\n\nb\n\n# d {#a}\n', { headingIds: true }],
  ['a link to a later heading', '[a](#d)\n\nb\n\n# d\n', { idPrefix: 'p-' }],
  ['the same in HTML', '<a href="#d">a</a>\n\nb\n\n# d\n', { idPrefix: 'p-' }],
])('a finished block follows %s', async (_name, source, config) => {
  const frame = streamer(config)
  for (let end = 0; end < source.length; end++) await frame(source.slice(0, end))
  expect((await frame(source)).html).toBe((await frame(source, {})).html)
})

test("a finished block is never shown with another reader's data", async () => {
  const frame = streamer()
  const source = 'For {{ $name }}.\n\nMore.\n\nAnd more'
  for (const name of ['Oban', 'Mull', 'Iona'])
    expect((await frame(source, { streaming: true, data: { name } })).html).toContain(`For ${name}.`)
})

describe('a slip in the middle of a text takes nothing after it', () => {
  const frame = streamer({ unknownTags: 'text', onError: 'quiet' })
  test.each([
    ['Write <img src="a.jpg> there.\n\nDone.', [true, 'ended']],
    ['Write <a href="… to link.\n\n## Next\n\nDone.', [true, 'ended']],
    ['- <!-- opens a comment\n- next\n\nDone.', [true, 'ended']],
    ['Use <x-note tone="calm> here.\n\nDone.', ['ended']],
  ])('%j', async (source, modes) => {
    for (const streaming of modes) expect((await frame(source, { streaming })).text).toContain('Done.')
  })

  test('a value of several paragraphs that was cut stays hidden', async () =>
    expect((await frame('a\n\n<x-note title="b\n\nc > d', { streaming: 'ended' })).text).toBe('a'))
})

describe('an open comment between two prices is no formula', () => {
  looksLike([['Pay $5 {{-- was $7 once', 'Pay $5']], { remarkPlugins: [remarkMath] })
})
