import { createMarkdown } from 'markdown-with-components'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { rendersAs, reports } from '../../../support/pairs.js'
import { check, components, html, render, toHtml } from '../../../support/render.js'

const on = (data, logic = true, more = {}) => ({ logic, data, ...more })
const where = async (source, config) =>
  (await check(source, { file: 'a.md', ...config })).map(
    ({ code, file, line, column }) => `${code} ${file}:${line}:${column}`,
  )

describe('directives', () => {
  rendersAs([
    [
      'indented ones leave no indentation, so lines join the list around them',
      '- a\n  @foreach ($l as $i)\n  - {{ $i }}\n  @endforeach\n- b',
      '<ul><li>a\n<ul><li>1</li><li>2</li></ul></li><li>b</li></ul>',
      on({ l: [1, 2] }),
    ],
    [
      'in a quote they leave no marker',
      '> a\n> @if ($t)\n> b\n> @endif\n> c',
      '<blockquote><p>a\nb\nc</p></blockquote>',
      on({ t: 1 }),
    ],
    [
      'an end keeps the line ending after its text',
      '- a @if ($t) b @endif\n- c',
      '<ul><li>a  b</li><li>c</li></ul>',
      on({ t: 1 }),
    ],
    [
      'a definition in a branch holds for the page',
      '[a]\n\n@if ($t)\n[a]: /1\n@else\n[a]: /2\n@endif',
      '<p><a href="/2">a</a></p>',
      on({ t: 0 }),
    ],
    [
      'they choose attributes',
      '<x-note @if ($t) tone="warn" @endif>a</x-note>',
      '<Note {"tone":"warn"}>a</Note>',
      on({ t: 1 }),
    ],
    [
      'they work in a template alone under parse: fences',
      '@if (0)\n\n```+parse\n@foreach ([1, 2] as $i)\n<b>{{ $i }}</b>\n@endforeach\n```',
      '<p>@if (0)</p><b>1</b>\n<b>2</b>',
      on({}, true, { parse: 'fences' }),
    ],
    [
      'in a raw body, a comment and verbatim they are text',
      '<x-math>@if (0)</x-math> {{-- @else --}} @verbatim @endif @endverbatim',
      '<p><Math {"raw":"@if (0)"}></Math>   @endif</p>',
      on({}),
    ],
    [
      'an inner loop knows the outer one',
      '@foreach ([1, 2] as $a) @foreach ([1] as $b){{ $loop->parent->index }}{{ $loop->depth }} @endforeach @endforeach',
      '<p>02   12</p>',
      on({}),
    ],
    ['with logic off they are text', '@if (0) a @endif {{ 1 + 1 }} @@if', '<p>@if (0) a @endif {{ 1 + 1 }} @@if</p>'],
  ])

  reports([
    ['an end with no start', 'a\n@endif\n@else', ['unexpected-closing-tag 2:1', 'unexpected-closing-tag 3:1'], on({})],
    ['the wrong end of a loop', '@forelse ([] as $a)\n@endforeach', ['unexpected-closing-tag 2:1'], on({})],
    ['a condition that is not in the data', '@if ($nope)\n@endif', ['unknown-variable 1:1'], on({})],
    ['an assignment', '@if ($a = 1)\n@endif', ['invalid-expression 1:1'], on({ a: 1 })],
    ['a loop over text', '@foreach ($a as $b)\n@endforeach', ['invalid-expression 1:1'], on({ a: 'b' })],
    ['parentheses left open', '@if ($a\n\nb', ['invalid-expression 1:1'], on({ a: 1 })],
    ['a directive that is not run', '@foreach ([1] as $a)\n@break\n@endforeach', ['foreign-syntax 2:1'], on({})],
  ])
})

describe('a branch that is not taken', () => {
  const source = '@if ($staff)\n# Secret <x-secret/>\n\nsecret\n@endif\nOpen.'

  test('leaves nothing, not even its mistakes, and no plugin sees it', async () => {
    const seen = []
    const config = {
      components,
      logic: true,
      onError: 'inline',
      remarkPlugins: [() => (tree, file) => void seen.push(tree, file.value)],
    }
    const { content, headings, text, diagnostics } = await createMarkdown(config).render(source, {
      data: { staff: false },
    })
    const { excerpt, words } = await createMarkdown(config).read(source)
    expect(JSON.stringify([await toHtml(content), headings, text, excerpt, seen])).not.toMatch(/secret/i)
    expect([text, excerpt, words, diagnostics.map(({ code }) => code)]).toEqual([
      'Open.',
      'Open.',
      1,
      ['unknown-component'],
    ])
  })

  test('is not shown where its condition fails or has no end', async () => {
    for (const broken of [
      '@unless ($nope)\nsecret\n@endunless',
      '@if ($nope)\n@else\nsecret\n@endif',
      '@if (0)\nsecret',
      '@if (0\n\nsecret',
    ])
      expect(await html(broken, on({}, true, { onError: 'inline' }))).not.toContain('secret')
  })

  reports([
    [
      'is checked, as far as that needs no data',
      '@if (0)\n<x-note tone="x" :title="$nope"/>{{ $nope }} {{ 1 + }}\n@endif',
      ['invalid-prop 2:9', 'invalid-expression 2:46'],
      on({}),
    ],
    [
      'so is a loop with no pass',
      '@foreach ([] as $a)\n<x-link :href="$a"/><x-link/>\n@endforeach',
      ['missing-prop 2:21'],
      on({}),
    ],
    [
      'may open a tag in its own way',
      '@if (1)\n<x-note>\n@else\n<x-note tone="warn">\n@endif\na\n</x-note>',
      [],
      on({}),
    ],
    [
      'may not leave one open',
      '@if (1)\na\n@else\n@if (1)\nb\n@else\n<x-note>\n@endif\n@endif',
      ['unclosed-tag 7:1'],
      on({}),
    ],
  ])

  test("is never another reader's, from the cache", async () => {
    const { render } = createMarkdown({ logic: true })
    const texts = [true, false, true].map(
      async (a) => (await render('@if ($a) yes @else no @endif', { data: { a } })).text,
    )
    expect(await Promise.all(texts)).toEqual(['yes', 'no', 'yes'])
  })
})

describe('includes', () => {
  const partials = {
    list: '- a\n- {{ $n }}\n',
    word: 'b\n',
    bad: 'a\n\n<x-note tone="x"/>\n@if (1)',
    'a.b': "@include('word')",
  }
  rendersAs([
    [
      'stay in their list item',
      "1. x\n   @include('list', ['n' => 2])\n2. y",
      '<ol><li>x\n<ul><li>a</li><li>2</li></ul></li><li>y</li></ol>',
      on({}, { partials }),
    ],
    ['fit in a line', "*a @include('a.b') c*", '<p><em>a b c</em></p>', on({}, { partials })],
  ])

  test("a mistake is reported once, in the partial's own file", async () => {
    expect(
      await where(
        "@include('bad')\n\n@include('bad')\n@include('lsit')\n@include('constructor')",
        on({}, { partials }),
      ),
    ).toEqual(['unknown-partial a.md:4:1', 'unknown-partial a.md:5:1', 'invalid-prop bad:3:9', 'unclosed-tag bad:4:1'])
  })

  test('a function is asked in every render, so no partial is stale', async () => {
    let version = 0
    const { render } = createMarkdown({ logic: { partials: async (name) => `${name} ${++version}` } })
    expect([(await render("@include('a')")).text, (await render("@include('a')")).text]).toEqual(['a 1', 'a 2'])
  })
})

describe('functions', () => {
  const fare = z.function({ input: [z.enum(['adult', 'child'])] }).implement((who) => (who === 'adult' ? 9 : 4))

  test('one that throws, as zod does for a wrong argument, is a diagnostic at its call', async () => {
    const error = await render("{{ fare('adult') }}\n@if (fare('cat')) @endif", on({}, { functions: { fare } })).catch(
      (thrown) => thrown,
    )
    expect(error.diagnostics).toMatchObject([
      { code: 'render-failed', line: 2, message: expect.stringContaining('"adult"|"child"') },
    ])
    expect(error.cause.issues).toHaveLength(1)
  })

  test('each call is made once in a render, and none in a branch that is not taken', async () => {
    let calls = 0
    const { render } = createMarkdown({ logic: { functions: { next: () => ++calls } } })
    const source = '{{ next() }} @if (0) {{ next() }} @endif'
    expect([(await render(source)).text, (await render(source)).text]).toEqual(['1', '2'])
  })
})

describe('limits', () => {
  const doubling = Object.fromEntries(
    Array.from({ length: 40 }, (_, n) => [`p${n}`, `@include('p${n + 1}')\n`.repeat(2)]),
  )
  test.each([
    ['loops in loops', `${'@foreach ($l as $i)\n'.repeat(9)}${'@endforeach\n'.repeat(9)}`],
    ['a long body', `@foreach ($l as $i)\n@foreach ($l as $j)\n${'word '.repeat(10_000)}\n@endforeach\n@endforeach`],
    [
      'idle conditions',
      `@foreach ($l as $i)\n@foreach ($l as $j)\n${'@if (0) @endif\n\n'.repeat(500)}@endforeach\n@endforeach`,
    ],
    ['includes that double', "@include('p0')"],
    ['a value that doubles', "@include('twice', ['a' => 'a'])"],
  ])('%s', async (_name, source) => {
    const partials = { ...doubling, p40: 'a', twice: "@include('twice', ['a' => $a . $a])" }
    const codes = (await check(source, on({ l: Array(100).fill(1) }, { partials }))).map(({ code }) => code)
    expect(codes).toEqual(['limit-exceeded'])
  })
})

describe('with no option', () => {
  const data = { u: 'https://a.example/b c', bad: ' JavaScript:go()', q: '"><b onclick="a">&amp;' }
  rendersAs([
    [
      'an echo is an address',
      '[a]({{ $u }}#d) ![b](<{{ $u }}>) [c]\n\n[c]: {{ $u }}',
      '<p><a href="https://a.example/b%20c#d">a</a> <img src="https://a.example/b%20c" alt="b"/> <a href="https://a.example/b%20c">c</a></p>',
      { data },
    ],
    [
      'or part of a bare one',
      'https://a.example/{{ $n }}.',
      '<p><a href="https://a.example/7">https://a.example/7</a>.</p>',
      { data: { n: 7 } },
    ],
    ['which is checked as any is', '[a]({{ $bad }}) <a href={{ $bad }}>b</a>', '<p><a>a</a> <a>b</a></p>', { data }],
    [
      'in an attribute it is text',
      '<div title="{{ $q }} @{{ $q }}"></div>',
      '<div title="&quot;&gt;&lt;b onclick=&quot;a&quot;&gt;&amp;amp; {{ $q }}"></div>',
      { data },
    ],
    [
      'in code it stays',
      '`[a]({{ $u }})`\n\n```\nhttps://a.example/{{ $u }}\n```',
      '<p><code>[a]({{ $u }})</code></p><pre><code>https://a.example/{{ $u }}\n</code></pre>',
      { data },
    ],
    [
      'a slot may be an attribute',
      '<x-dialog title="*a* {{ $n }}">b</x-dialog>',
      '<Dialog><slot:title>*a* 7</slot:title>b</Dialog>',
      { data: { n: 7 } },
    ],
  ])
  reports([
    ['but not twice', '<x-dialog title="a"><x-slot:title>b</x-slot></x-dialog>', ['duplicate-slot 1:11']],
    ['srcdoc takes no echo', '<iframe srcdoc="{{ $q }}"></iframe>', ['unsafe-html 1:17'], { data, html: 'allow' }],
  ])
})

test.each([true, false])('a mistake in a later branch that is not taken is found, with cache: %s', async (cache) => {
  const source = '@if (1)\na\n@elseif (2)\n</x-note>\n@endif'
  expect(await where(source, { logic: true, cache })).toEqual(['unexpected-closing-tag a.md:4:1'])
})
