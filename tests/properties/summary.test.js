// A list reads only the start of a page, and a frame cannot read front matter that has no end yet.
// These hold what they say to what the whole text gives.

import fc from 'fast-check'
import { createMarkdown } from 'markdown-with-components'
import { expect, test } from 'vitest'
import { createPipeline } from '../../lib/pipeline/create-pipeline.ts'
import { isInFrontmatter } from '../../lib/stages/1-decode/frontmatter/unfinished.ts'
import { components } from '../support/render.js'
import { holds, indent } from './arbitraries.js'

const pipeline = createPipeline({ components, onError: 'quiet', frontmatter: false })

/** Lines that open, close or look like a heading. Each `w` becomes a word of its own. */
const lines = fc
  .array(
    fc.constantFrom(
      ...[
        'w',
        'w *w*',
        '',
        '',
        '',
        '# w',
        '#',
        '===',
        '- # w',
        '> # w',
        '  # w',
        '    # w',
        '<h1>w</h1>',
        '<h1>',
        '</h1>',
      ],
      ...['```', '- ```', '  ```', '<pre>', '</pre>', '<div>', '</div>', '<!--', '-->', 'w {{--', '--}}', '<script>'],
      ...['</script>', '<template>', '<x-note>', '</x-note>', '<x-diagram>', '</x-diagram>', '<x-kbd>', '</x-kbd>'],
      ...['<x-note title="', '">', '@verbatim', '@endverbatim', '[^n]: w', '<b title="w>w">w</b>', '<!--more-->'],
    ),
    { maxLength: 12 },
  )
  .map((list) => {
    let count = 0
    return list.join('\n').replace(/\bw\b/g, () => `word${count++}x`)
  })

const wordsIn = (text) => text.match(/word\d+x/g) ?? []

test("the title is the page's first heading of depth 1, and the excerpt has only words of the page", () =>
  holds(
    fc.asyncProperty(lines, async (source) => {
      const { heading = '', excerpt } = await pipeline.read(source, {})
      const { headings, text } = await pipeline.render(source, {})
      expect(wordsIn(heading)).toEqual(wordsIn(headings.find(({ depth }) => depth === 1)?.text ?? ''))
      expect(wordsIn(text)).toEqual(expect.arrayContaining(wordsIn(excerpt)))
    }),
    4000,
  ))

const { usualBlocks } = fc.letrec((tie) => ({
  usualBlocks: fc.array(tie('block'), { minLength: 1, maxLength: 3 }).map((list) => list.join('\n\n')),
  block: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    fc.constantFrom(
      ...[
        'a *b* `c`',
        '# a',
        '[a](/b "c")',
        '[a]\n\n[a]: /b',
        '```js title="a"\nb\n```',
        '| a | b |\n|-|-|\n| c | d |',
      ],
      ...['a {{-- b\n\nc --}}', '<!-- a -->', '<div title="a">b</div>', '<x-note tone="calm">a</x-note>', 'a [b]: c'],
    ),
    tie('usualBlocks').map((inner) => `12. ${indent(inner, '    ').slice(4)}`),
    tie('usualBlocks').map((inner) => inner.replace(/^/gm, '> ')),
  ),
}))

test('for the usual blocks, the number of words is that of the page', () =>
  holds(
    fc.asyncProperty(usualBlocks, async (source) => {
      const { text } = await pipeline.render(source, {})
      expect((await pipeline.read(source, {})).words).toBe(text.match(/\w+/g)?.length ?? 0)
    }),
  ))

test('each start of front matter that the decoder takes is known to be one', () => {
  const { read } = createMarkdown({ onError: 'inline' })
  const openers = ['---', '--- ', '---yml', '---yaml', '---toml', '---json', '+++', ';;;', '{', '{"a": 1}', '{ "a": [']
  const inside = [
    'a: 1',
    'é: |',
    '  b',
    '"b c": 2',
    '? c',
    '# c',
    '',
    'a = 1',
    '[b]',
    '"a": 1',
    '{',
    '}',
    ']',
    '{}',
    '&x',
  ]
  const closers = ['---', '...', '+++', ';;;', '}', '']
  const texts = fc.tuple(
    fc.constantFrom('', '\n', ' \n'),
    fc.constantFrom(...openers),
    fc.array(fc.constantFrom(...inside), { maxLength: 3 }),
    fc.constantFrom(...closers),
  )
  return holds(
    fc.asyncProperty(texts, async ([before, opener, entries, closer]) => {
      const head = before + [opener, ...entries, closer].join('\n').trimEnd()
      const hasKeys = async (text) => Object.keys((await read(text)).frontmatter).length > 0
      const endsEarlier = await hasKeys(head.slice(0, head.lastIndexOf('\n') + 1))
      if (endsEarlier || !(await hasKeys(head))) return
      for (let end = 0; end <= head.length; end++)
        expect(isInFrontmatter(head.slice(0, end)), head.slice(0, end)).toBe(true)
      expect(isInFrontmatter(`${head}\n`)).toBe(false)
    }),
    16_000,
  )
})
