import fc from 'fast-check'
import { isLongRun } from '../support/long.js'

const seconds = Number(process.env.FUZZ_SECONDS)
const PROPERTIES = 29

/**
 * Asserts a property. It is seeded, and gets all of `numRuns` in a long run and an eighth otherwise.
 * Under `npm run fuzz` it gets its share of the time, with a new seed.
 */
export function holds(property, numRuns = 400) {
  const fuzzing = { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: (seconds * 1000) / PROPERTIES }
  return fc.assert(property, seconds ? fuzzing : { seed: 1, numRuns: isLongRun ? numRuns : Math.ceil(numRuns / 8) })
}

const pieces = (list) => list.split('¦')

const MARKDOWN = pieces(
  'a¦b c¦ ¦  ¦    ¦\t¦\n¦\n¦\n¦\n\n¦\n\n¦\n  ¦\n    ¦*¦**¦_¦~~¦`¦``¦\n```\n¦\n```js\n¦\n~~~\n¦\n- ¦- ¦\n1. ¦\n2) ¦\n> ¦> ¦>¦\n# ¦\n\n# h\n¦#¦\n---\n¦\n===\n¦\n-\n¦[¦]¦![¦](/u)¦](/u "t")¦[r]¦\n[r]: /v\n¦[^n]¦\n[^n]: ¦[x] ¦|¦\n|a|b|\n|-|:-|\n¦\n:-\n¦\\¦&amp;¦&¦www.a.example¦https://a.example/b¦a@b.example¦<¦"¦\'¦=¦/¦:¦.¦é¦雨。¦🌊',
)
const BLOCK_HTML = pieces(
  '<div>¦</div>¦<p>¦</p>¦<b>¦</b>¦<a href="/a">¦</a>¦<br>¦<pre>¦</pre>¦<span title="t">¦<?a ?>¦<!-- a -->',
)
const HTML = [
  ...BLOCK_HTML,
  ...pieces(
    '<!--¦-->¦<table>¦</table>¦<tr>¦<td>¦</td>¦<caption>¦<col>¦<ul>¦<li>¦</li>¦<dd>¦<dt>¦<h2>¦</h2>¦<button>¦</button>¦<form>¦<nav>¦<nobr>¦<ruby>¦<rt>¦<rp>¦<select>¦<option>¦<svg>¦</svg>¦<foreignObject>¦<math>¦<mi>¦<desc>¦<annotation-xml encoding="text/html">¦<object>¦<textarea>¦</textarea>¦<script>¦</script>¦<style>¦<iframe>¦<xmp>¦<template>¦<details>¦<hr>¦<input>¦<body>¦<my-tag onclick="a">¦<img src=x onerror=a>¦<a href="javascript:a">¦[a](javascript:a)¦<i style="top:0;a">¦<i a@b children=c>¦<menuitem>',
  ),
]
const TAGS = pieces(
  '<x-note>¦</x-note>¦\n<x-note>\n¦\n</x-note>\n¦<x-card>¦</x-card>¦<x-kbd>¦</x-kbd>¦<x-icon/>¦<x-chart/>¦<x-diagram>¦</x-diagram>¦<x-math>¦</x-math>¦<x-slot:header>¦<x-slot name="hint">¦</x-slot>¦<x-nope>¦<x-box¦<x-icon¦ a="¦ :b="[1, ¦ c=d¦/>¦</x-¦{{ $a }}¦]({{ $a }})¦ title="{{ $a }}"¦{{¦}}¦@{{¦{{--¦--}}¦@verbatim¦\n@verbatim\n¦@endverbatim¦\n@blade\n¦\n@endblade\n¦\n```+parse\n¦“¦\u00a0¦\0¦\ud800',
)

const soupOf = (...lists) =>
  fc
    .array(fc.oneof(...lists.map((list) => fc.constantFrom(...list))), { maxLength: 40, size: 'max' })
    .map((parts) => parts.join(''))

export const plainMarkdown = soupOf(MARKDOWN, MARKDOWN, MARKDOWN, BLOCK_HTML)

/** Whole lines, each with or without the prefix of a container, so that many are lazy. */
export const blockLines = fc
  .array(
    fc.tuple(
      fc.constantFrom('', '', '', '> ', '- ', '1. ', '  ', '   ', '> - ', '- > '),
      fc.constantFrom('a', 'a', '', '# h', '***', '```', '<img src="a">', '</span>', '<b>a</b>', '<div>', '<!-- a -->'),
    ),
    { minLength: 1, maxLength: 6 },
  )
  .map((lines) => lines.map(([prefix, text]) => `${text ? prefix : ''}${text}\n`).join(''))

/** A few pieces over and over, among line endings and container prefixes. They meet far more often than in a wide soup. */
const crowded = fc
  .tuple(...[MARKDOWN, HTML, TAGS, TAGS].map((list) => fc.subarray(list, { minLength: 1, maxLength: 3 })))
  .chain((few) => soupOf(few.flat(), [...few.flat(), ...pieces('\n¦\n¦\n¦\n> ¦\n> ¦\n- ¦\n  ¦\n[a]: ¦a')]))

export const anything = fc.oneof(
  soupOf(MARKDOWN, HTML, TAGS),
  soupOf(HTML, HTML, TAGS),
  soupOf(MARKDOWN, TAGS),
  crowded,
)
const DIRECTIVES = pieces(
  "\n@if ($a)\n¦ @if (0) ¦\n@else\n¦ @elseif (1)¦\n@endif\n¦ @endif ¦\n@foreach ($l as $a)\n¦\n@endforeach\n¦ @forelse ([] as $a)¦ @empty ¦ @endforelse¦\n  @include('p')\n¦ @include('p', ['a' => $l[1]])¦@@¦ @if (¦)¦{{ $a . $a }}¦[a]({{ $a }})¦<a href=\"{{ $a }}\">¦<img src={{ $a }} {{ $a }}>¦\n[r]: {{ $a }}\n¦![{{ $a }}](/u)",
)
export const withDirectives = fc.oneof(
  soupOf(MARKDOWN, DIRECTIVES),
  soupOf(MARKDOWN, HTML, TAGS, DIRECTIVES, DIRECTIVES),
)
export const tagSoup = soupOf(
  pieces('<x-box¦<x-box ¦</x-box>¦>¦/>¦ ¦\n¦\n\n¦\n> ¦a¦:¦:$¦=¦"¦\'¦-¦{{ $a }}¦&amp;¦<¦“¦`¦|'),
)
export const expressionSoup = soupOf(
  pieces("[¦]¦{¦}¦(¦)¦,¦:¦=>¦'¦\\¦\\u{¦a¦1¦.¦e¦-¦/¦*¦ ¦$a¦->¦true¦array(¦__proto__¦'b'¦\n"),
)

export const indent = (text, prefix) => text.replace(/^(?=.)/gm, prefix)

/** Well-formed blocks, components among them. */
export const { blocks } = fc.letrec((tie) => ({
  blocks: fc.array(tie('block'), { minLength: 1, maxLength: 3 }).map((list) => list.join('\n\n')),
  block: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    fc.constantFrom(
      'a *b*\nc  \nd',
      'a `b\nc` <b\ntitle="d">e</b>',
      '# A',
      'A\n===',
      '***',
      '```js\na\n\n    ```\n\tb\n```',
      '| a |\n|-|\n| <x-kbd>b</x-kbd> |',
      '<div>\n  <pre>\n  a\n  </pre>\n</div>',
      '<x-diagram>\n  a\n\n    b\n</x-diagram>',
      '<x-note\n  title="a\nb"\n>c</x-note>',
      '<x-kbd>\n  a\n</x-kbd> b',
      'a[^n]\n\n[^n]: b\n\n    c',
      '[r]: /a\n"b"\n[r]',
      '~~~+parse\n<x-note>\n  a\n  b\n</x-note>\n~~~',
    ),
    tie('blocks').map((inner) => `- ${indent(inner, '  ').slice(2)}\n- e`),
    tie('blocks').map((inner) => inner.replace(/^/gm, '> ')),
    tie('blocks').map((inner) => `<x-note>\n${indent(inner, '    ')}\n</x-note>`),
    tie('blocks').map((inner) => `<div>\n<x-card>\n<x-slot:header>\n${inner}\n</x-slot>\n</x-card>\n</div>`),
  ),
}))

/** Mostly what the native engine keeps for itself, line by line, with a little of what it hands over. */
const inline = fc
  .array(
    fc.oneof(
      {
        weight: 12,
        arbitrary: fc.constantFrom(
          ...pieces(
            'a¦b c¦ ¦ ¦*¦**¦_¦__¦~¦~~¦*a*¦`b`¦`` ` ``¦[a](/u)¦[¦]¦![¦](/u "t")¦](<a b>)¦](https://a.example/(b))¦[r]¦[R][]¦[a][r]¦<b>¦</b>¦<a name="n"></a>¦&amp;¦&#35;¦&#0;¦&x¦\\¦\\*¦\\|¦|¦.¦!¦(¦)¦"¦:¦-¦#¦=¦é¦“¦€¦\u00a0¦🌊¦  ¦1.',
          ),
        ),
      },
      { weight: 1, arbitrary: fc.constantFrom(...MARKDOWN, ...HTML, ...TAGS) },
    ),
    { maxLength: 6 },
  )
  .map((parts) => parts.join(''))
const prefix = fc.constantFrom(
  ...pieces('¦¦¦¦¦¦¦ ¦  ¦  ¦   ¦    ¦> ¦>¦- ¦- ¦* ¦1. ¦2) ¦-¦  - ¦    - ¦> - ¦- > ¦-   ¦- [ ] ¦# ¦## ¦| '),
)
const wholeLine = fc.constantFrom(
  ...pieces(
    '¦¦¦¦¦¦¦¦ ¦```¦```js a¦```\na\n\n b\n```¦~~~¦````¦---¦===¦***¦|a|b|\n|-|:-|¦a|b\n-|-¦|c|d|¦[r]: /v¦[r]: /v "t"¦"t"¦<div>¦</div>¦<div a="b">c</div>¦<br>¦<x-note>¦</x-note>¦<x-note>\na\n</x-note>¦<x-note>\n\n- a\n\n</x-note>¦<x-chart/>¦<x-chart\n  max="1"\n/>¦<x-diagram>\na\n</x-diagram>',
  ),
)
export const forEngines = fc
  .array(
    fc.oneof(
      fc.tuple(prefix, inline),
      fc.tuple(fc.oneof(fc.constant(''), prefix), wholeLine),
      fc.tuple(
        fc.constant('\n'),
        fc.oneof(
          wholeLine,
          inline,
          inline.map((body) => `<x-note>${body}</x-note>`),
          inline.map((cell) => `|a|b|\n|-|-|\n|${cell}|c|`),
        ),
      ),
    ),
    { minLength: 1, maxLength: 10 },
  )
  .map((lines) => lines.map((parts) => parts.join('')).join('\n'))
