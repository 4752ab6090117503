import remarkDirective from 'remark-directive'
import remarkMath from 'remark-math'
import { describe, expect, test } from 'vitest'
import { rendersAs, reports } from '../../../support/pairs.js'
import { check, html } from '../../../support/render.js'

describe('a comment hides all up to its end, as if it had been deleted', () => {
  test.each([
    ['a heading', '# Fares «ask\nthe office»\n\nText.'],
    ['an item', '- Oban «not yet\n- Tiree»\n- Mull'],
    ['an item, with text after it', '1. Oban «not\n2. yet» and Mull'],
    ['an item, up to a later paragraph', '- Oban «not\n\n# yet\n\n```\nno»\n- Mull'],
    ['a quote', '> Oban «not\n\nyet» and Mull'],
    ['a cell', '| Stop |\n|---|\n| Oban «not yet |\n| Tiree» |\n| Mull |'],
    ["a table's head", '| Stop «|\n| Fare» |\n|---|\n| Mull |'],
    ['a footnote', 'a[^n]\n\n[^n]: b «c\n\nd»'],
    ["a link's title", '[a](/b "c «say "d"»")'],
    ["a link's address", '[a](/b«c d»)'],
    ['a definition', '[a]\n\n[a]: /b "c«d»"'],
    ["an image's description", '![a«b»](/c.png)'],
    ['an HTML tag', '<div «hidden» title="a«"\n\nb»">c</div>'],
    ['a script', '<script>a«b»</script>'],
    ['a tag in an item', '- <x-note «a\n- b» title="c«"d"»">e</x-note>'],
    ['a template', '```+parse\n<p «a»>b «c\n```\nd»</p>\n```'],
    ['items that hold half of a fence', '- a «\n```\n»\n- b «\n```\n»\n- c «\nd»\n\n`{{--` e `--}}`'],
  ])('in %s', async (_where, source) => {
    const config = { html: 'allow' }
    const withComments = source.replaceAll('«', '{{-- ').replaceAll('»', ' --}}')
    expect(await html(withComments, config)).toBe(await html(source.replace(/«[^»]*»/g, ''), config))
  })
})

rendersAs([
  [
    'in HTML that is shown as text',
    '<p title="a{{-- b --}}">',
    '<p>&lt;p title=&quot;a&quot;&gt;</p>',
    { html: 'escape' },
  ],
  ['a directive in one is not run', 'a|b\n-|-\n{{-- @if (0) --}}\nc|d', await html('a|b\n-|-\nc|d'), { logic: true }],
  ['an escaped one is text', '[a](/b "\\{{-- c --}}")', '<p><a href="/b" title="{{-- c --}}">a</a></p>'],
  ['an HTML comment may mention one', '<!-- {{-- -->\n\na {{-- b --}}', '<p>a</p>'],
  [
    'one that a heading starts is hidden in the code that it makes',
    '# `a {{-- b\nc --}} d`',
    '<h1 id="a--d"><code>a  d</code></h1>',
  ],
  [
    "it is text under parse: 'fences'",
    '- {{-- a\n- b --}}',
    '<ul><li>{{-- a</li><li>b --}}</li></ul>',
    { parse: 'fences' },
  ],
])

test("nothing of one is left in a plugin's node", async () => {
  const seen = []
  const remarkPlugins = [remarkDirective, () => (tree) => void seen.push(tree.children[0].attributes)]
  await html('::note{title="a{{-- b --}}"}', { remarkPlugins })
  expect(seen).toEqual([{ title: 'a' }])
})

reports([
  [
    'a later mistake keeps its line',
    '- a {{-- b\n- c --}} <x-nope />\n\n<x-nope />',
    ['unknown-component 2:10', 'unknown-component 4:1'],
  ],
  ['one with no end gets a warning', 'a\n\n- b {{-- c', ['unclosed-tag 3:5']],
  ['one in code needs no end', '`{{--`', []],
])

test('a plugin gets the lines of the text as it is written', async () => {
  const starts = []
  const remarkPlugins = [() => (tree) => void starts.push(tree.children[1].position.start)]
  await html('# a {{--\n\n--}}\nb', { remarkPlugins })
  expect(starts).toEqual([{ line: 4, column: 1, offset: 15 }])
})

test('comments that each change what is code after them are refused, not read over and over', async () => {
  const source = Array.from({ length: 12 }, (_, n) => `# a {{--\n${'`'.repeat(20 - n)}\n--}}\n`).join('')
  expect(await check(source)).toMatchObject([{ code: 'limit-exceeded' }])
})

describe('with remark-math, prices publish nothing that stands hidden between them', () => {
  const config = { remarkPlugins: [remarkMath], logic: true, data: { member: false } }
  test.each([
    ['Pay $5 <!-- was 4 --> or $2.', '<p>Pay $5  or $2.</p>'],
    ['Pay $5 <!-- was $7 --> now.', '<p>Pay $5  now.</p>'],
    ['Pay $5.\n@if (false)\nhush\n$2\n@endif\nNow.', '<p>Pay $5.\nNow.</p>'],
    ['Pay $5.\n@if ($member)\nhush\n@endif', '<p>Pay $5.</p>'],
    ['Pay $5 @IF (false) hush $2 @ENDIF now.', '<p>Pay $5  now.</p>'],
  ])('%j', async (source, expected) => expect(await html(source, config)).toBe(expected))

  test('a formula may hold an at sign', async () =>
    expect(await html('$a @ b@if (c)$', config)).toContain('math-inline">a @ b@if (c)<'))
})

reports([
  ['an HTML comment from one item into the next shows', '- a <!-- b\n- c -->', ['unclosed-tag 1:5']],
  ['so does one from a line of text over a blank line', 'a <!-- b\n\nc --> d', ['unclosed-tag 1:3']],
  ['its sign alone is text', 'Type <!-- to start one.\n\n<!-- b -->', []],
  ['so is an escaped one', 'a \\<!-- b\n\nc -->', []],
  ['front matter below comments shows', '<!-- a -->\n{{-- b --}}\n---\ndraft: true\n---', ['invalid-frontmatter 3:1']],
  ['a rule below a comment is a rule', '<!-- a -->\n---\nNext part', []],
])

test("a comment that only another file ends gets a warning, at its own file's line", async () => {
  const logic = { partials: { open: 'a\n\nb {{-- c', whole: 'a {{-- b --}}' } }
  expect(await check("@include('open')\n\nd {{-- e --}}", { logic })).toMatchObject([
    { code: 'unclosed-tag', severity: 'warning', file: 'open', line: 3, column: 3 },
  ])
  expect(await check("@include('whole')\n\nd {{-- e --}}", { logic })).toEqual([])
})
