import { execFileSync, spawnSync } from 'node:child_process'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { activeParts } from '../support/dom.js'
import { html, render, toHtml } from '../support/render.js'
import { anything, holds, withDirectives } from './arbitraries.js'

const BLADE = 'tests/acceptance/blade.php'
const hasBlade = spawnSync('php', [BLADE], { input: '{"source":""}', timeout: 60_000 }).status === 0

const hostile = '"><img src=x onerror=a> [a](javascript:a) <x-nope> @endif {{ $a }}'
const config = { onError: 'inline', data: { a: hostile, l: [hostile, 'javascript:a'] } }

test('with logic, any input renders with nothing active, and each diagnostic has a place in its own file', () =>
  holds(
    fc.asyncProperty(withDirectives, withDirectives, async (source, p) => {
      const { content, diagnostics } = await render(source, { ...config, logic: { partials: { p } } })
      expect(activeParts(await toHtml(content))).toEqual([])
      for (const { file, line, column } of diagnostics)
        expect(column).toBeLessThanOrEqual((file ? p : source).split('\n')[line - 1].length + 1)
    }),
  ))

test('a branch that is taken shows its words, and one that is not shows none', () =>
  holds(
    fc.asyncProperty(withDirectives, anything, async (after, inside) => {
      // Markup that is left open could make code or a comment of the directives.
      fc.pre(!/```|~~~|\{\{--|verbatim|@blade|<x-/.test(inside))
      const source = `@if (0)\nsecret\n\n${inside}\n\n@else\nword\n@endif\n\n${after}`
      const output = await html(source, { ...config, logic: true })
      expect(output).not.toContain('secret')
      expect(output).toContain('word')
    }),
  ))

const data = {
  t: true,
  f: false,
  n: 3,
  z: 0,
  s: 'tide',
  d: '10',
  e: '',
  o: '0',
  nil: null,
  l: ['a', 'b', 'c'],
  none: [],
  m: { x: 1, y: 0 },
}
const pick = fc.constantFrom
const { number, truth, text } = fc.letrec((tie) => {
  const joined = (left, signs, right) => fc.tuple(tie(left), pick(...signs), tie(right)).map((parts) => parts.join(' '))
  const few = { maxDepth: 3 }
  return {
    number: fc.oneof(
      few,
      pick('$n', '$z', '$d', '2', '0.5', 'count($l)', "$m['x']", '-$n'),
      joined('number', ['+', '-', '*'], 'number'),
      tie('number').map((inner) => `(${inner}) / 4`),
    ),
    value: fc.oneof(
      few,
      pick('$t', '$f', '$s', '$e', '$o', '$nil', '$none', '$l', "'1e1'", 'null', 'isset($nope)', 'empty($z)'),
      tie('number'),
    ),
    truth: fc.oneof(
      few,
      tie('value'),
      joined('value', ['==', '!=', '<', '>='], 'value'),
      joined('truth', ['&&', '||', 'and', 'or'], 'truth'),
      tie('truth').map((inner) => `!(${inner})`),
    ),
    text: fc.oneof(
      few,
      pick('$s', "$nope ?? 'none'", "$e ?: 'blank'", '$nil', 'shout($s)'),
      tie('number').map((inner) => `'n' . ${inner} + 1`),
      tie('truth').map((inner) => `(${inner}) ? 'yes' : 'no'`),
    ),
  }
})
const line = fc.oneof(
  pick('words', '*more* words', '[a](/b/{{ $n }})', '@@if'),
  fc
    .oneof(
      text,
      number.map((inner) => `1 + ${inner} + 100`),
    )
    .map((inner) => `is {{ ${inner} }} so`),
  truth.map((test) => `a @if (${test}) b @else c @endif d`),
)
const { lines: documents } = fc.letrec((tie) => ({
  lines: fc.array(tie('line'), { minLength: 1, maxLength: 3 }).map((list) => list.join('')),
  line: fc.oneof(
    { maxDepth: 3 },
    fc.tuple(pick('', '', '\n', '- ', '1. ', '> ', '## '), line).map((parts) => `${parts.join('')}\n`),
    fc
      .tuple(truth, tie('lines'), truth, tie('lines'), tie('lines'))
      .map(([a, b, c, d, e]) => `@if (${a})\n${b}@elseif (${c})\n${d}@else\n${e}@endif\n`),
    fc
      .tuple(pick('unless', 'isset', 'empty'), pick('$nil', '$z', '$l'), tie('lines'))
      .map(([name, a, b]) => `@${name}(${a})\n${b}@end${name}\n`),
    fc
      .tuple(pick('$l', '$m', '$none'), tie('lines'), tie('lines'))
      .map(
        ([a, b, c]) =>
          `@forelse (${a} as $k => $v)\n- {{ $k }} {{ $v }} {{ $loop->remaining }} {{ $loop->depth }}\n${b}@empty\n${c}@endforelse\n`,
      ),
    line.map((cell) => `\n| a | b |\n|-|-|\n@foreach ($l as $v)\n| {{ $v }} | ${cell} |\n@endforeach\n\n`),
    pick("@include('p', ['s' => 'given'])\n"),
  ),
}))

test.runIf(hasBlade || process.env.NEEDS_BLADE)('generated documents give what real Blade gives', () =>
  holds(
    fc.asyncProperty(documents, async (source) => {
      const partials = { p: 'From {{ $s }} and {{ $n }}.\n' }
      const theirs = JSON.parse(
        execFileSync('php', [BLADE], { input: JSON.stringify({ source, data, partials }), timeout: 60_000 }),
      ).html
      const ours = await html(source, {
        data,
        logic: { partials, functions: { shout: (words) => words.toUpperCase() } },
      })
      const bare = (output) =>
        output
          .replace(/ id="[^"]*"/g, '')
          .replace(/\s+/g, ' ')
          .replace(/ ?(<\/?(?:[puo]l?|li|t\w+|h2|blockquote)\b[^>]*>) ?/g, '$1')
      expect(bare(ours)).toBe(bare(theirs))
    }),
    200,
  ),
)
