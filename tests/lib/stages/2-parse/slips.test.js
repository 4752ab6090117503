import { describe } from 'vitest'
import { rendersAs, reports } from '../../../support/pairs.js'

const box = (props) => `<Box ${JSON.stringify(props)}></Box>`
const table = (...rows) =>
  `<table><thead><tr><th>a</th><th>b</th></tr></thead><tbody>${rows.map((cells) => `<tr><td>${cells.join('</td><td>')}</td></tr>`).join('')}</tbody></table>`

describe('blocks', () => {
  rendersAs([
    ['a lone tag on a lazy line stays in its quote', '> a\n<br>\nb', '<blockquote><p>a\n<br/>\nb</p></blockquote>'],
    [
      'a task may start with a block',
      '1. [ ] <x-note>a</x-note>\n2. [x] <x-note>\n   b\n   </x-note>',
      '<ol class="contains-task-list"><li class="task-list-item"><input type="checkbox" disabled=""/><Note>a</Note></li><li class="task-list-item"><input type="checkbox" disabled="" checked=""/><Note><p>b</p></Note></li></ol>',
    ],
    [
      'a row may start with a component',
      'a | b\n-|-\n<x-chart/> | 1\n<x-note>c</x-note> | 2',
      table(['<Chart></Chart>', 1], ['<Note>c</Note>', 2]),
    ],
    [
      'so may the head',
      '<x-note>a</x-note> | b\n-|-',
      '<table><thead><tr><th><Note>a</Note></th><th>b</th></tr></thead></table>',
    ],
    [
      'a component with no cell beside it ends the table',
      'a | b\n-|-\n1|2\n<x-note>c|d</x-note>',
      `${table([1, 2])}<Note>c|d</Note>`,
    ],
    ['rows may be commented out', 'a | b\n-|-\n{{-- 0|0 --}}\n1|2\n{{--\n3|4\n--}}\n5|6', table([1, 2], [5, 6])],
    ['a pipe in a comment parts no cells', 'a | b\n-|-\n1 {{-- x|y --}}|2', table([1, 2])],
    [
      'pasted spaces beside block tags are layout',
      '<x-card>\u00a0\n\u3000<x-note>\n\u00a0 a\n\u00a0 </x-note>\n</x-card>',
      '<Card><Note><p>\u00a0 a</p></Note></Card>',
    ],
    [
      'a comment ends a bare address',
      'www.a.example/b{{-- c --}} d',
      '<p><a href="http://www.a.example/b">www.a.example/b</a> d</p>',
    ],
  ])
})

describe('HTML that closes itself', () => {
  const allow = { html: 'allow' }
  rendersAs([
    [
      'hides nothing after it',
      '<iframe src="/a" />\n\nb\n\n<audio src="/c"/> d',
      '<iframe src="/a"></iframe><p>b</p><p><audio src="/c"></audio> d</p>',
      allow,
    ],
    [
      'keeps what stands before its end tag',
      '<video /><source src="/a"></video>',
      '<p><video><source src="/a"/></video></p>',
      allow,
    ],
  ])
})

describe('attributes', () => {
  rendersAs([
    [
      "single quotes are PHP's in a PHP literal",
      String.raw`<x-box :a="array('\n', '\\', '\'')"/>`,
      box({ a: ['\\n', '\\', "'"] }),
    ],
    ["and JavaScript's in a JavaScript one", String.raw`<x-box :a="{ b: ['\t'] }"/>`, box({ a: { b: ['\t'] } })],
    ['a comment may stand between them', '<x-box\n  {{-- a="1"\n  b="2" --}}\n  c="3"{{-- > --}}/>', box({ c: '3' })],
    ['two colons give one', '<x-box ::a="$b"/>', box({ ':a': '$b' })],
    ['an echo may span lines', '> {{\n> $a\n> }}', '<blockquote><p>1</p></blockquote>', { data: { a: 1 } }],
  ])
  reports([
    ['a backslash whose language is not told', String.raw`<x-box :a="['\n']" :b="'\d'"/>`, ['invalid-expression 1:8']],
    [
      'a zero that would be lost, and a date',
      '<x-box :a="007" :b="12/31/2026" :c="0.5"/>',
      ['invalid-expression 1:8', 'invalid-expression 1:17'],
    ],
    ['marks that look like quotes', '<x-box a=「b」 c="＂d＂"/>', ['malformed-tag 1:8']],
  ])
})

describe('a link to a heading with an icon', () => {
  rendersAs([
    [
      "may use GitHub's id",
      '# <x-icon/> A\n\n[b](#-a)',
      '<h1 id="p-a"><Icon></Icon> A</h1><p><a href="#p-a">b</a></p>',
      { idPrefix: 'p-' },
    ],
    [
      'leaves an id that is taken alone',
      '# A <x-icon/>\n# A-\n[b](#a-)',
      '<h1 id="a">A <Icon></Icon></h1><h1 id="a-">A-</h1><p><a href="#a-">b</a></p>',
    ],
  ])
})
