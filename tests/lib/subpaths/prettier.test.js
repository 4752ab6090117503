import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import * as plugin from 'markdown-with-components/prettier'
import { format } from 'prettier'
import { parsers } from 'prettier/plugins/markdown'
import { describe, expect, test, vi } from 'vitest'
import { filesIn } from '../../support/folders.js'
import { isLongRun, sharedFilesTest } from '../../support/long.js'
import { html, render } from '../../support/render.js'

const WRAPS = ['preserve', 'always', 'never']
const formatted = (source, options) => format(source, { parser: 'markdown', plugins: [plugin], ...options })
const byPrettierAlone = (source, options) => formatted(source, { ...options, plugins: [] })

/** The page, but for the white space that wrapping moves. */
const pageOf = async (source, config) =>
  (await html(source, { logic: true, onError: 'inline', ...config }))
    .replace(/Line \d+:\d+|line \d+/g, '')
    .replace(/\s+/g, ' ')

test('/prettier exports parsers alone', () => expect(Object.keys(plugin)).toEqual(['parsers']))

describe.each(WRAPS)('under proseWrap %s', (proseWrap) => {
  test.each([
    '| a |\n|--|\n@foreach ($all as $a)\n| {{ $a }} |\n@endforeach',
    '* first\n\n@foreach ($all as $a)\n* {{ $a }}\n@endforeach\n\n* last',
    '<x-kbd>*</x-kbd> <x-kbd>*</x-kbd>',
    '@blade\n<x-note   title="a\nb" />\n@endblade',
    '<x-note>\n\n    * indented  \n    __body__\n\n\n\n* a\n\n</x-note>',
    '<!-- a -->  \n<x-icon />\n<!-- b -->',
    '```md +parse\n<x-kbd>*</x-kbd>   <x-kbd>*</x-kbd>\n```',
    '@verbatim\n\n* {{ $a }}\n\n__b__\n\n@endverbatim',
    '[__a__]({{ $b }})',
    '## __A__ {#__b__}',
    '{{-- a\n\n* b\n\n--}}',
    '$$\n\n<x-icon />\n\n$$',
  ])('%j is kept, and the text around it is formatted', async (block) =>
    expect(await formatted(`Title\n===\n\n${block}\n\n\n__end__`, { proseWrap })).toBe(
      `${(await byPrettierAlone('Title\n===')).trim()}\n\n${block}\n\n**end**\n`,
    ),
  )

  const lines = [
    ...[
      'a __b__',
      '* c',
      '- d',
      '1) e',
      '  f',
      '    g',
      '> h',
      '# i',
      '| j |',
      '|--|',
      '',
      '',
      '',
      '',
      '***',
      '[k]',
      '[k]: /l',
      '```',
      '<div>',
      '</div>',
    ],
    ...[
      '<x-note>',
      '</x-note>',
      '  <x-note tone="calm">',
      '<x-kbd>*</x-kbd>',
      '{{ $a }}',
      '{{--',
      '--}}',
      "@include('list')",
    ],
    ...['@if ($a)', '@else', '@endif', '  @endif', '@foreach ($all as $a)', '@endforeach', '@verbatim', '@endverbatim'],
  ]
  const OURS = /x-|\{\{|@/

  test('formatting changes no page, for any data, and a second run changes nothing', async () => {
    const sources = fc
      .array(fc.constantFrom(...lines), { maxLength: 14 })
      .map((parts) => `${parts.join('\n')}\n\nend\n`)
    const property = fc.asyncProperty(sources, async (source) => {
      // Prettier has faults of its own with plain Markdown, which are not the plugin's.
      for (const plain of [source.replace(/^.*(?:x-|\{\{|@).*$/gm, 'x'), ...source.split(/^.*(?:x-|\{\{|@).*$/m)]) {
        const alone = await byPrettierAlone(plain, { proseWrap })
        fc.pre(
          (await pageOf(alone)) === (await pageOf(plain)) && (await byPrettierAlone(alone, { proseWrap })) === alone,
        )
      }
      const once = await formatted(source, { proseWrap })
      if (!OURS.test(source)) expect(once).toBe(await byPrettierAlone(source, { proseWrap }))
      expect(await formatted(once, { proseWrap })).toBe(once)
      for (const data of [
        { a: 1, all: [1, 2] },
        { a: 0, all: [] },
      ]) {
        const config = { data, logic: { partials: { list: '- p' } } }
        expect(await pageOf(once, config)).toBe(await pageOf(source, config))
      }
    })
    await fc.assert(property, { numRuns: isLongRun ? 500 : 8, seed: 1 })
  })

  sharedFilesTest('each public file and case renders as before, or as Prettier alone leaves it', async () => {
    const options = { proseWrap, embeddedLanguageFormatting: 'off' }
    const read = (name) => readFileSync(`../shared/${name}`, 'utf8')
    const names = filesIn('../shared')
    const cases = names
      .filter((name) => /^acceptance\/.*\.txt$/.test(name))
      .flatMap((name) =>
        [...read(name).matchAll(/^%%% case (.*)\n([\s\S]*?)^%%% /gm)].map(([, title, source]) => [title, source]),
      )
    const files = names.filter((name) => name.endsWith('.md')).map((name) => [name, read(name)])
    expect(cases.length).toBeGreaterThan(100)
    for (const [name, source] of [...cases, ...files]) {
      const once = await formatted(source, options)
      const alone = await byPrettierAlone(source, options)
      if (once === alone && !OURS.test(source)) continue
      const isOwnFault = async () =>
        (await pageOf(alone, { parse: 'fences', logic: false })) !==
        (await pageOf(source, { parse: 'fences', logic: false }))
      const page = await pageOf(once)
      if (page !== (await pageOf(source)))
        expect.soft(cases.some(([title]) => title === name) || !(await isOwnFault()), name).toBe(false)
      if ((await formatted(once, options)) !== once)
        expect.soft(await byPrettierAlone(alone, options), name).not.toBe(alone)
    }
  })
})

test('code samples, prettier-ignore and line endings are as without the plugin', async () => {
  const source = '<!-- prettier-ignore -->\n* __a__\n\n```md\n<x-a>__b__</x-a>\n```\n\n`{{ $c }}` __d__\n'
  expect(await formatted(source)).toBe(await byPrettierAlone(source))
  expect(
    await formatted('<!-- prettier-ignore-start -->\n\n<x-a>\n\nb\n</x-a>\n\n<!-- prettier-ignore-end -->\n'),
  ).toContain('<x-a>\n\nb\n</x-a>')
  expect(await formatted('\ufeff<x-a>\r\nb\r\n</x-a>\r\n', { endOfLine: 'auto' })).toBe(
    '\ufeff<x-a>\r\nb\r\n</x-a>\r\n',
  )
})

test("an earlier plugin's parser still runs", async () => {
  const parse = vi.fn(parsers.markdown.parse)
  await formatted('<x-a />', { plugins: [{ parsers: { markdown: { ...parsers.markdown, parse } } }, plugin] })
  expect(parse).toHaveBeenCalledOnce()
})

test('a document that passes a limit is kept whole', async () => {
  const source = `${'<x-a>'.repeat(200)}\n\n__a__\n`
  expect(await formatted(source)).toBe(source)
})

test.each([
  '\n---\ndraft: true\n---',
  ' \n\n+++\ndraft = true\n+++',
  '---yaml\ndraft: true\n...',
  ';;;\n{ "draft": true }\n;;;',
  '{\n  "draft": true,\n\n  "a": "*b*"\n}',
])('the front matter %j stays front matter', async (head) => {
  const source = await formatted(`${head}\n__a__\n`)
  const { frontmatter, html: page } = await render(source)
  expect([frontmatter.draft, page]).toEqual([true, '<p><strong>a</strong></p>'])
})

test('a range that Prettier is told to ignore is kept, with a tag in it too', async () => {
  const range = '<!-- prettier-ignore-start -->\n*  __a__\n\n<x-icon />\n\n__b__\n<!-- prettier-ignore-end -->'
  expect(await formatted(`__a__\n\n${range}\n\n__c__\n`)).toBe(`**a**\n\n${range}\n\n**c**\n`)
})
