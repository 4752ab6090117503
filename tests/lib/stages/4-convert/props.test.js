import { createMarkdown, defineComponent } from 'markdown-with-components'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { rendersAs, reports } from '../../../support/pairs.js'
import { places, render, toHtml } from '../../../support/render.js'

async function propsOf(attributes, props = z.looseObject({}), data = undefined) {
  let given
  const component = (all) => {
    given = all
    return null
  }
  const markdown = createMarkdown({ components: { a: defineComponent({ component, props }) } })
  await toHtml((await markdown.render(`<x-a ${attributes} />`, { data })).content)
  return given
}

describe('attributes', () => {
  test('names become camelCase, with the exceptions of React', async () => {
    expect(await propsOf('a-b c_d="1" class=e data-f-g="h" aria-label=i')).toEqual({
      aB: true,
      cD: '1',
      className: 'e',
      'data-f-g': 'h',
      'aria-label': 'i',
    })
  })

  test('a declared name keeps its spelling', async () => {
    expect(await propsOf('a_b="1" class="c"', z.object({ a_b: z.string(), class: z.string() }))).toEqual({
      a_b: '1',
      class: 'c',
    })
  })

  test.each([
    ['"1.5"', z.number(), 1.5],
    ['"-2"', z.int().nullable().default(1), -2],
    ['"false"', z.coerce.boolean(), false],
    ['"2"', z.literal([1, 2]), 2],
    ['"2"', z.enum(['1', '2']), '2'],
    ['"2"', z.union([z.literal('auto'), z.number()]), 2],
    ['"2"', z.union([z.string(), z.number()]), '2'],
    ['"2"', z.number().transform((n) => n * 2), 4],
    ['"true"', z.string(), 'true'],
    ['"2"', z.number().refine(async (n) => n > 1), 2],
  ])('%s becomes what its schema wants (%#)', async (value, schema, expected) => {
    expect(await propsOf(`v=${value}`, z.object({ v: schema }))).toEqual({ v: expected })
  })

  test('zod/mini and a transformed object work', async () => {
    expect(await propsOf('v="2"', mini.object({ v: mini.number() }))).toEqual({ v: 2 })
    expect(
      await propsOf(
        'v="2"',
        z.object({ v: z.number() }).transform(({ v }) => ({ w: v })),
      ),
    ).toEqual({ w: 2 })
  })

  reports([
    ['an empty string is no number', '<x-chart max=""/>', ['invalid-prop 1:10']],
    ['a bound string stays a string', `<x-chart :max="'1'"/>`, ['invalid-prop 1:10']],
    ['bound and plain are one prop', '<x-chart max="1" :max="2"/>', ['duplicate-prop 1:18']],
    [
      "React's own props are refused in any spelling",
      '<x-box key="a" ref="b" children="c" dangerously-set-inner-HTML="d"/>',
      ['unknown-prop 1:8', 'unknown-prop 1:16', 'unknown-prop 1:24', 'unknown-prop 1:37'],
    ],
  ])
})

describe('bound values', () => {
  test.each([
    ['[1, -2.5e1, 0x10, 1_000, .5,]', [1, -25, 16, 1000, 0.5]],
    ["{a: TRUE, 'b c': null, 1: [],}", { a: true, 'b c': null, 1: [] }],
    ["['a' => ['b' => 1], 5 => 'c', 'd']", { a: { b: 1 }, 5: 'c', 6: 'd' }],
    ["array(0 => 'a', 'b')", ['a', 'b']],
    ['-(1 + 2) * 4 / 8 % 1', -0.5],
    [String.raw`'a\'b\n\u00e9\u{1F30A} App\Models'`, "a'b\né🌊 App\\Models"],
    ['&quot;a&quot;', 'a'],
    ["[$a->b[0], $a['b'].1 * 2]", [3, 8]],
  ])('%s', async (expression, expected) => {
    expect(await propsOf(`:v="${expression}"`, undefined, { a: { b: [3, 4] } })).toEqual({ v: expected })
  })

  test.each([
    '',
    'a',
    '1 +',
    '1/0',
    '[1 2]',
    '[1,,2]',
    "'a' + 'b'",
    "'a",
    '$a()',
    '() => 1',
    '`a`',
    '{a}',
    '1; 2',
    '$a ? 1 : 2',
    '[[] => 1]',
  ])('%j is invalid', async (expression) => {
    expect(await places(`<x-box :v="${expression}"/>`, { data: { a: 1 } })).toEqual(['invalid-expression 1:8'])
  })
})

describe('data', () => {
  const data = { a: '<b>*c*</b> &amp;', n: 0, none: null, list: [1], day: new Date('2026-03-04') }
  const shown = '&lt;b&gt;*c*&lt;/b&gt; &amp;amp;'
  rendersAs([
    ['an echo is text', '{{$a}} {{ $n }}{{ $none }} {{ $day }}', `<p>${shown} 0 2026-03-04</p>`, { data }],
    [
      'an echo works in HTML and in templates',
      '<div>({{ $a }})</div>\n\n```+parse\n{{ $n }}\n```',
      `<div>(${shown})</div>\n0`,
      { data },
    ],
    [
      'an echo in an attribute is not decoded',
      '<x-note title="&amp; {{ $a }} @{{ $a }}{{-- b --}}"/>',
      '<Note {"title":"& <b>*c*</b> &amp; {{ $a }}"}></Note>',
      { data },
    ],
    ['an echo may spell a number', '<x-chart max="{{ $n }}"/>', '<Chart {"max":0}></Chart>', { data }],
    [
      'an echo is not read in a raw body',
      '<x-diagram>{{ $a }}</x-diagram>',
      '<Diagram {"raw":"{{ $a }}"}></Diagram>',
      { data },
    ],
    ['an echo is read in an HTML attribute', '<a href="/{{ $n }}">b</a>', '<p><a href="/0">b</a></p>', { data }],
    [
      'anything but a path is text',
      '{{ $a + 1 }} {!! $a !!} {{-- a',
      '<p>{{ $a + 1 }} {!! $a !!} {{-- a</p>',
      { data },
    ],
    ['a comment may hold blocks', 'a {{-- b\n\n```\n- c --}} d', '<p>a  d</p>'],
    ['a comment leaves a list whole', '- a\n{{-- b --}}\n- c', '<ul><li>a</li><li>c</li></ul>'],
    ['a comment at the end of a heading leaves no space', '# A {{-- b --}}', '<h1 id="a">A</h1>'],
    ['@verbatim works in a line', 'a @verbatim {{ $n }} @endverbatim {{ $n }}', '<p>a  {{ $n }}  0</p>', { data }],
    [
      '@verbatim leaves a +parse fence as code',
      '@verbatim\n```+parse\n<x-a/>\n```\n@endverbatim',
      '<pre><code class="language-+parse">&lt;x-a/&gt;\n</code></pre>',
    ],
    [
      '@verbatim in code switches nothing',
      '`@verbatim` {{ $n }} `@endverbatim`',
      '<p><code>@verbatim</code> 0 <code>@endverbatim</code></p>',
      { data },
    ],
  ])
  reports([
    ['a list cannot be echoed', '{{ $list }}', ['unknown-variable 1:1'], { data }],
    ['an unknown echo in an attribute is a warning there', '<x-note title="{{ $b }}"/>', ['unknown-variable 1:9']],
    [
      'nothing inherited is data',
      '{{ $toString }} {{ $list.map }} {{ $a.length }}',
      ['unknown-variable 1:1', 'unknown-variable 1:17', 'unknown-variable 1:33'],
      { data },
    ],
  ])
})

test.each([
  ['Too wet', 'Too wet.'],
  ['Too wet.', 'Too wet.'],
  ['Did you mean dry?', 'Did you mean dry?'],
  ['雨です。', '雨です。'],
])("a schema's message %j ends as a sentence, once", async (written, shown) => {
  const components = { a: { component: () => null, props: z.object({ b: z.string().refine(() => false, written) }) } }
  const [{ message }] = await createMarkdown({ components }).check('<x-a b="c"/>')
  expect(message).toBe(`<x-a> cannot take "c" for b. ${shown}`)
})

test('of a slot that is given both as an attribute and in the body, the body is used', async () => {
  const { html, diagnostics } = await render('<x-dialog title="a"><x-slot:title>b</x-slot></x-dialog>')
  expect(html).toBe('<Dialog><slot:title>b</slot:title></Dialog>')
  expect(diagnostics).toMatchObject([{ code: 'duplicate-slot', severity: 'warning', column: 11 }])
})
