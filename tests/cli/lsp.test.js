import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { PROJECT, startEditor } from '../support/editor.js'
import { writeFolder } from '../support/folders.js'

const root = '.scratch/lsp'
let editor
beforeAll(async () => {
  editor = await startEditor(writeFolder(root, PROJECT))
})
afterAll(async () => expect(await editor.stop()).toBe(0))

describe('diagnostics', () => {
  test('cover what is at fault in the unsaved text, with CRLF and emoji', async () => {
    const page = editor.type('a\r\n\r\n🌊 <x-note tone="wran">b</x-note>\r\n[c](tides.md#nope)', 'posts/tides.md')
    const found = (await page.diagnostics()).map(({ code, severity, range }) => [code, severity, page.textAt(range)])
    expect(found).toEqual([
      ['invalid-prop', 1, 'tone="wran"'],
      ['broken-link', 2, '[c](tides.md#nope)'],
    ])
    expect(await editor.type(PROJECT['posts/tides.md'], 'posts/tides.md').diagnostics()).toEqual([])
  })

  test('of a partial stand at its @include, and lead there', async () => {
    const page = editor.type("@include('legal')\n\n@include('wrong')")
    const [{ range, relatedInformation }] = await page.diagnostics()
    expect(page.textAt(range)).toBe("@include('wrong')")
    expect(relatedInformation[0].location).toMatchObject({
      uri: editor.uriOf('posts/_partials/wrong.md'),
      range: { start: { line: 2 } },
    })
  })

  test('end on the last of many quick edits', async () => {
    const pages = Array.from({ length: 30 }, (_, index) => editor.type(`<x-n${index} />`))
    expect((await pages.at(-1).diagnostics()).map(({ message }) => message.slice(0, 7))).toEqual(['<x-n29>'])
  })
})

test.each([
  ['<x-‸ntoe tone="calm">\n\na\n\n</x-ntoe>', '<x-note tone="calm">\n\na\n\n</x-note>'],
  ['<x-note tone="calm">a</x-‸ntoe>', '<x-note tone="calm">a</x-note>'],
  ['<x-note tone="‸wran" />', '<x-note tone="warn" />'],
  ['<x-note tone="calm" ‸line-colr="a" />', '<x-note tone="calm" lineColor="a" />'],
  ['<x-dialog><x-slot:‸titel>a</x-slot:titel></x-dialog>', '<x-dialog><x-slot:title>a</x-slot:title></x-dialog>'],
  ['---\n‸titel: Title\n---\n', '---\ntitle: Title\n---\n'],
  ['{{ $user.‸nmae }}', '{{ $user.name }}'],
  ['[In-winter](tides.md#‸in-wintr)', '[In-winter](tides.md#in-winter)'],
  ['[tides](‸tide.md)', '[tides](tides.md)'],
  ['<x-note :tone="$user.‸nmae" />', '<x-note :tone="$user.name" />'],
  ['@if ($‸usre)\na\n@endif', '@if ($user)\na\n@endif'],
  ['{{ ‸iset($user) }}', '{{ isset($user) }}'],
  ['‸{% $user.name %}', '{{ $user.name }}'],
  ['---\nkind: ‸gide\ntitle: A\n---\n', '---\nkind: guide\ntitle: A\n---\n'],
  ["@include('‸fares/adlut')", "@include('fares/adult')"],
  ['@foreach ($stops as $a)\nb\n‸@endforelse', '@foreach ($stops as $a)\nb\n@endforeach'],
  ['‸<Note tone={"calm"}>\n`</Note>`\n</Note>', '<x-note tone="calm">\n`</Note>`\n</x-note>'],
  ['‸<Chart points={[1, 2]} />', '<x-chart :points="[1, 2]" />'],
  ["‸import A from './a'\n# B", '# B'],
  ['a ‸{/* b */}', 'a {{-- b --}}'],
  ['‸{% note tone="calm" a=1 %}\nb\n{% /note %}', '<x-note tone="calm" a="1">\nb\n</x-note>'],
  ['‸{% raw %}a{% endraw %}', '@verbatim a @endverbatim'],
  ['‸{{< figure src="map.svg" alt="" >}}', '<x-figure src="map.svg" alt="" />'],
  ['‸{{ page.title }}', '{{ $frontmatter.title }}'],
  ['‸{!! $user->name !!}', '{{ $user->name }}'],
  ['‸:::tip Mind\na\n:::', '<x-callout type="tip" title="Mind">\na\n</x-callout>'],
  ['‸{{ page.title | upcase }}', '\\{{ page.title | upcase }}'],
])('the first quick fix makes %j into %j', async (typed, fixed) => {
  const page = editor.type(typed)
  const [action] = await page.ask('codeAction')
  expect(page.after(Object.values(action.edit.changes)[0])).toBe(fixed)
})

describe('completion', () => {
  const TAGS = ['x-callout', 'x-chart', 'x-diagram', 'x-dialog', 'x-figure', 'x-kbd', 'x-note']

  test.each([
    ['a <x-‸', TAGS],
    ['<x-note tone="calm">\n  <x-slot:footer>a</x-slot>\n  <‸\n</x-note>', ['x-slot:header', ...TAGS]],
    ['<x-dialog>\n<x-note tone="calm">a</x-note>\n</‸', ['x-dialog']],
    ['<x-note ‸', ['tone', 'lineColor', 'open']],
    ['<x-note line-color="a > b" o‸ tone="calm">', ['open']],
    ['> <x-note\n>   open\n>   ‸', ['tone', 'lineColor']],
    ['<x-note :‸', [':tone', ':lineColor', ':open']],
    ['<x-note tone="‸', ['calm', 'warn']],
    ["<x-note tone='w‸'>a</x-note>", ['calm', 'warn']],
    ['<x-note tone="calm">\n<x-slot:header ‸', ['level']],
    ['<x-note tone="calm">\n<x-slot name="‸', ['header', 'footer']],
    ['```html +parse\n<x-note tone="‸\n```', ['calm', 'warn']],
    ['---\n‸\n---\n', ['title', 'kind', 'draft']],
    ['---\ntitle: A\nki‸\n---\n', ['kind', 'draft']],
    ['---\ntitle: A\n‸', ['kind', 'draft']],
    ['+++\nkind = "‸"\n+++\n', ['news', 'guide']],
    ['{{ $‸', ['user', 'stops', 'frontmatter']],
    ['{{ $user->‸ }}', ['name']],
    ['<x-note :tone="$stops[0].‸', ['pier']],
    ['@if ($frontmatter.‸', ['title', 'kind', 'draft']],
    ['@foreach ($stops as $stop)\n{{ $stop.‸ }}\n@endforeach', ['pier']],
    ['@foreach ($stops as $stop)\na\n@endforeach\n\n{{ $‸', ['user', 'stops', 'frontmatter']],
    ["@include('‸", ['fares/adult', 'wrong', 'legal']],
    ['[a](‸', ['tides.md', 'trips/oban%20bay.md']],
    ['[a](tides.md#‸)', ['in-winter', 'in-summer']],
    ['# Unsaved\n\n[a](#‸', ['unsaved']],
    ['![a](‸', ['map.svg']],
    ['<x-figure src="‸', ['map.svg']],
  ])('in %j offers %j', async (typed, labels) => {
    expect((await editor.type(typed).ask('completion')).map(({ label }) => label)).toEqual(labels)
  })

  test.each([
    '```\n<x-‸\n```',
    '```\n<x-note ‸',
    '`<x-note tone="‸`',
    '    {{ $‸',
    "`@include('‸`",
    '`[a](‸`',
    '<!-- <x-‸ -->',
    '{{-- <x-‸ --}}',
    '<x-diagram>\n<x-‸\n</x-diagram>',
    '\\<x-‸',
    '<x-kbd>a</x-kbd> costs $‸',
    '<x-note tone="calm">a ‸',
    'a\n\n---\nti‸',
  ])('is silent in %j', async (typed) => expect(await editor.type(typed).ask('completion')).toEqual([]))

  test.each([
    ['<x-no‸', 'x-note', '<x-note tone="$1">\n  $0\n</x-note>'],
    ['<x-‸>', 'x-chart', '<x-chart :points="$1" />'],
    ['a <‸', 'x-kbd', 'a <x-kbd>$0</x-kbd>'],
    ['<x-‸', 'x-dialog', '<x-dialog>\n  <x-slot:title>$1</x-slot>\n  $0\n</x-dialog>'],
    ['<x-n‸ope tone="calm" />', 'x-note', '<x-note tone="calm" />'],
    ['<x-kbd>a</‸', 'x-kbd', '<x-kbd>a</x-kbd>'],
    ['<x-note to‸ />', 'tone', '<x-note tone="$1" />'],
    ['<x-note tone=‸', 'calm', '<x-note tone="calm"'],
    ['---\nti‸\n---', 'title', '---\ntitle: \n---'],
  ])('in %j, %s gives %j', async (typed, label, result) => {
    const page = editor.type(typed)
    expect(page.after([(await page.ask('completion')).find((item) => item.label === label).textEdit])).toBe(result)
  })
})

test.each([
  ['<x-no‸te>a</x-note>', /An aside\.\n\n- \*\*tone\*\*: `"calm" \| "warn"`, required\. How loud\..*`header`.*Hush\./s],
  ['<x-note>a</x-no‸te>', /An aside/],
  ['<x-note line-‸color="a" />', /^\*\*lineColor\*\*: `string`$/],
  ['<x-note><x-slot:he‸ader>a</x-slot></x-note>', /slot `header` of `<x-note>`.*level.*default `2`/s],
  ['`<x-no‸te>`', /^undefined$/],
])('hover in %j', async (typed, expected) => {
  expect(String((await editor.type(typed).ask('hover'))?.contents.value)).toMatch(expected)
})

test.each([
  ['[a‸](tides.md#in-summer)', 'posts/tides.md', 7],
  ['[a‸](/tides)', 'posts/tides.md', 0],
  ['[a‸][b]\n\n[b]: <trips/oban bay.md>', 'posts/trips/oban bay.md', 0],
  ['<a href="‸tides.md#in-winter">a</a>', 'posts/tides.md', 5],
  ['[a‸](#b)\n\n# B', 'posts/new.md', 2],
  ["@include('fares.‸adult')", 'posts/_partials/fares/adult.md', 0],
])('%j leads to %s', async (typed, file, line) => {
  expect(await editor.type(typed).ask('definition')).toMatchObject({
    uri: editor.uriOf(file),
    range: { start: { line } },
  })
})

test('front matter, bodies, branches and fences fold, and what is in code does not', async () => {
  const text = '---\ntitle: A\n---\n<x-note>\n@if (1)\na\n@else\nb\n@endif\n</x-note>\n```\n<x-note>\nc\n</x-note>\n```'
  expect((await editor.type(text).ask('foldingRange')).map(({ startLine, endLine }) => [startLine, endLine])).toEqual([
    [0, 1],
    [3, 8],
    [4, 5],
    [6, 7],
    [10, 13],
  ])
})

test.each([
  ['<x-no‸te><x-note>a</x-note>`</x-note>`</x-note>', '<#><x-note>a</x-note>`</x-note>`</#>'],
  ['<x-diagram>\n<x-a>\n</x-dia‸gram>', '<#>\n<x-a>\n</#>'],
  ['<x-note><x-slot:he‸ader>a</x-slot></x-note>', '<x-note><x-slot:header>a</x-slot></x-note>'],
])('the names in %j are edited together as in %j', async (typed, expected) => {
  const page = editor.type(typed)
  const { ranges = [] } = (await page.ask('linkedEditingRange')) ?? {}
  expect(page.after(ranges.map((range) => ({ range, newText: '#' })))).toBe(expected)
})

test('no request fails, wherever in a half-written page the cursor is', async () => {
  const text =
    '---\nkind: n\n---\n> <x-note :a="$b[0]." c=\'d\n@foreach ($a as $b) {{ $b. [e](f#\n</x-slot></x- {% a b=$c %} <A b={ :::c\n@include(\''
  for (let at = 0; at <= text.length; at += 2)
    for (const typed of [`${text.slice(0, at)}‸`, `${text.slice(0, at)}‸${text.slice(at)}`]) {
      const page = editor.type(typed)
      await Promise.all(
        ['completion', 'hover', 'definition', 'codeAction', 'foldingRange', 'linkedEditingRange'].map(page.ask),
      )
    }
  expect(editor.logs).toEqual(['Loading the registry.'])
})
