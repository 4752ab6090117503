import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { holds, indent } from '../../../properties/arbitraries.js'
import { rendersAs, reports } from '../../../support/pairs.js'
import { html } from '../../../support/render.js'

const config = { logic: { partials: { p: '# P\n\nq\n' } }, data: { l: [1, 2] } }
const withConfig = (cases) => cases.map((parts) => [...parts, config])

describe("a block's indentation is layout", () => {
  rendersAs(
    withConfig([
      [
        'so an indented directive after a blank line hides its branch',
        '@if (1)\n    a\n\n    @if (0)\n        secret\n    @else\n        b\n    @endif\n@endif',
        '<p>a</p><p>b</p>',
      ],
      ['with tabs', '@if (1)\n\ta\n\n\t@if (0) secret @endif\n\n\t# b\n@endif', '<p>a</p><h1 id="b">b</h1>'],
      [
        'in a quote',
        '> @if (1)\n>     a\n>\n>     @if (0) secret @endif\n> @endif',
        '<blockquote><p>a</p></blockquote>',
      ],
      [
        'in raw HTML, where the directive is indented too',
        '<div>\n    @if (1)\n        a\n\n        @if (0) secret @endif\n\n        *b*\n    @endif\n\n</div>',
        '<div>\na\n<p><em>b</em></p></div>',
      ],
      [
        'in a list item',
        '- a\n  @if (1)\n\n        b\n\n        @if (0) secret @endif\n  @endif',
        '<ul><li><p>a</p><p>b</p></li></ul>',
      ],
      ['under a directive of several lines', '@if (\n1\n)\n    a\n\n    @if (0) secret @endif\n@endif', '<p>a</p>'],
      ['where the end shares its line', '@if (1)\n    a\n\n    b @endif', '<p>a</p><p>b</p>'],
      [
        'two indented loops make one flat list',
        '@foreach ($l as $a)\n    - {{ $a }}\n@endforeach\n@foreach ($l as $a)\n    - {{ $a }}\n@endforeach',
        '<ul><li>1</li><li>2</li><li>1</li><li>2</li></ul>',
      ],
      [
        "a loop in a component's list stays at its level",
        '<x-note>\n    - a\n    @foreach ($l as $a)\n    - {{ $a }}\n    @endforeach\n    - b\n</x-note>',
        '<Note><ul><li>a</li><li>1</li><li>2</li><li>b</li></ul></Note>',
      ],
      [
        'however far a loop under an item is indented, it nests',
        '1. a\n@foreach ($l as $a)\n        - {{ $a }}\n@endforeach',
        '<ol><li>a\n<ul><li>1</li><li>2</li></ul></li></ol>',
      ],
      ['an indented include is no code', "@if (1)\n    @include('p')\n@endif", '<h1 id="p">P</h1><p>q</p>'],
      [
        'a fence in it keeps its directives and its own indentation',
        '@if (1)\n    a\n    ```\n    @endif\n      b\n    ```\n@endif',
        '<p>a</p><pre><code>@endif\n  b\n</code></pre>',
      ],
      [
        'what is indented further is still code',
        '@if (1)\n    a\n\n        @endif\n\n    b\n@endif',
        '<p>a</p><pre><code>@endif\n</code></pre><p>b</p>',
      ],
      [
        'a sample in a fence stays as typed',
        '```\n@if (1)\n    a\n@endif\n```',
        '<pre><code>@if (1)\n    a\n@endif\n</code></pre>',
      ],
      [
        'and so does one in indented code',
        'a\n\n    @if (1)\n        @if (2)\n            b\n        @endif\n    @endif',
        '<p>a</p><pre><code>@if (1)\n    @if (2)\n        b\n    @endif\n@endif\n</code></pre>',
      ],
    ]),
  )

  reports(
    withConfig([
      ['a mistake keeps its column', '@if (1)\n    a\n\n    <x-nope/>\n@endif', ['unknown-component 4:5']],
      [
        'also in a tag of several lines in a branch that is not taken',
        '@if (0)\n    <x-nope\n    />\n@endif',
        ['unknown-component 2:5'],
      ],
    ]),
  )
})

test('indenting the blocks of a document changes nothing', () => {
  // Each is a function of the indentation. A blank line and a heading keep a block from continuing a list above it.
  const { blocks } = fc.letrec((tie) => ({
    blocks: fc
      .array(tie('block'), { minLength: 1, maxLength: 3 })
      .map((list) => (prefix) => list.map((block) => block(prefix)).join('\n\n')),
    block: fc.oneof(
      { maxDepth: 4 },
      fc
        .constantFrom(
          'a\nb',
          '- c\n  - d\n\n# h',
          '```\n@endif\n    e\n```',
          '> f',
          "@include('p')",
          'g @if (0) i @endif',
        )
        .map((text) => () => text),
      fc.tuple(fc.constantFrom('@if (0)', '@if (1)'), tie('blocks'), tie('blocks')).map(
        ([opener, yes, no]) =>
          (prefix) =>
            `${opener}\n${indent(yes(prefix), prefix)}\n@else\n${indent(no(prefix), prefix)}\n@endif`,
      ),
      tie('blocks').map((body) => (prefix) => `@foreach ($l as $a)\n${indent(body(prefix), prefix)}\n@endforeach`),
    ),
  }))
  return holds(
    fc.asyncProperty(blocks, fc.constantFrom('  ', '    ', '\t', ' '.repeat(7)), async (document, prefix) => {
      expect(await html(document(prefix), config)).toBe(await html(document(''), config))
    }),
  )
})
