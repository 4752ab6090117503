import { readFileSync } from 'node:fs'
import * as entry from 'markdown-with-components/native'
import remarkDirective from 'remark-directive'
import remarkMath from 'remark-math'
import { markdownToMdast } from 'satteri'
import { describe, expect, test } from 'vitest'
import { shapes } from '../../../bench/shapes.mjs'
import { FORMULA, IN_SOURCE, IN_TEXT, patternFor } from '../../../lib/subpaths/native/differences.ts'
import { onBothEngines } from '../../support/engines.js'
import { filesIn } from '../../support/folders.js'
import { sharedFilesTest } from '../../support/long.js'
import { html, places } from '../../support/render.js'
import { syntaxFor, treeOf } from '../../support/tree.js'

const SHARED = '../shared'
const engine = entry.native

/** Gives the share of the text that went to micromark. */
function expectSame(sources) {
  let handed = 0
  for (const source of sources) {
    const outcome = onBothEngines(source)
    expect(outcome.native).toEqual(outcome.micromark)
    handed += outcome.handed
  }
  return handed / sources.join('').length
}

test('/native exports native alone', () => expect(Object.keys(entry)).toEqual(['native']))

test('tags on their own lines need no micromark, and one in a sentence needs it for its block alone', () => {
  const prose = 'The ferry leaves the *north* pier, as `<x-nope>` and [the map][m] say.\n\n'.repeat(20)
  expect(expectSame([`${prose}<x-note\n  tone="calm">\n\n${prose}<x-card>*A* b</x-card>\n</x-note>\n\n[m]: /a`])).toBe(
    0,
  )
  expect(expectSame([`${prose}<x-note>\n\n${prose}Press <x-kbd>[m]</x-kbd>.\n\n</x-note>\n\n[m]: /a`])).toBeLessThan(
    0.05,
  )
})

test('what reaches from one block into another is read whole', () => {
  expectSame([
    '{{-- a\n\nb\n\n`--}}`',
    'a <x-kbd>b\n\nc\n\nd</x-kbd>',
    'a <x-diagram>\n\nb\n\n```\n</x-diagram>\n```',
    '<x-note title="a\n\nb\n\n">',
    '@verbatim\n\na\n\n{{ $a }} @endverbatim',
    'a <x-note>\n\nb\n\n    c\n\n</x-note>',
    '[a]\n\n<x-kbd>\n\n[a]: /b\n</x-kbd>',
  ])
})

test('where the two parsers differ, the result is that of micromark', () => {
  expectSame([
    '- [ ] a\n  ---',
    '- [x] a|b\n  -|-',
    '>- *\n>',
    '>- a\n>\n>',
    '>- - ***\n>',
    '[a]:"\n:-',
    'a**「b」**c',
    'www.a.b_c',
  ])
})

const shapeOf = ({ type, value, url, children }) => [type, value, url, children?.map(shapeOf)]
const textsIn = (node) => (node.type === 'text' ? [node.value] : (node.children ?? []).flatMap(textsIn))

describe.each([
  ['the source', { ...IN_SOURCE, formula: FORMULA }, (example) => [example]],
  ["Sätteri's texts", IN_TEXT, (_example, tree) => textsIn(tree)],
])('a difference in %s:', (_where, differences, searchedIn) => {
  test.each(Object.entries(differences))('%s is real, is found, and changes no result', (_name, difference) => {
    const { example } = difference
    const syntax = syntaxFor({ remarkPlugins: difference === FORMULA ? [remarkMath] : [] })
    const tree = markdownToMdast(example, { features: { gfm: true, frontmatter: false } })
    expect(shapeOf(tree)).not.toEqual(shapeOf(treeOf(example, undefined, syntax)))
    expect(searchedIn(example, tree)).toContainEqual(expect.stringMatching(patternFor([difference])))
    const outcome = onBothEngines(example, syntax)
    expect(outcome.native).toEqual(outcome.micromark)
  })
})

const around = (size) => [size - 2, size - 1, size, size + 1, size + 2]

test.each([
  ['references', [100, 300].map((count) => `[a]: /${'é'.repeat(300)}\n\n${'[a] b\n\n'.repeat(count)}`)],
  [
    'labels',
    [...around(1000), 400, 600]
      .flatMap((size) => ['a', 'é', 'あ'].map((letter) => `[${letter.repeat(size)}]`))
      .map((label) => `${label}\n\n${label}: /b`),
  ],
  [
    'parentheses',
    around(32).flatMap((size) =>
      ['[a](b#)', '[a]\n\n[a]: b#'].map((link) => link.replace('#', '('.repeat(size) + ')'.repeat(size))),
    ),
  ],
  ['numbers of items', around(9).map((size) => `${'1'.repeat(size)}. a`)],
  ['character references', around(7).map((size) => `&#${'0'.repeat(size - 2)}65; &#x${'0'.repeat(size - 2)}41;`)],
  [
    'runs of signs',
    [...around(256), 1000].flatMap((size) => [
      '#a\n#\n\n#b#'.replaceAll('#', '`'.repeat(size)),
      '#a#'.replaceAll('#', '`'.repeat(size)),
    ]),
  ],
  ['columns', [130, 300].map((size) => `${'|a'.repeat(size)}\n${'|-'.repeat(size)}\n${'|b'.repeat(size)}`)],
])('%s give the same where a parser may have a bound of its own', (_name, sources) => {
  expectSame(sources)
})

test.each([[remarkMath], [remarkDirective]])("a plugin's syntax is left to micromark, case %#", async (plugin) => {
  const source = 'a\n\n$*b*$ :c[d]\n\n$$\n\n# e\n\n$$\n\n:::f\n\ng\n\n:::'
  expect(await html(source, { remarkPlugins: [plugin], engine })).toBe(await html(source, { remarkPlugins: [plugin] }))
})

test.each(Object.keys(shapes))('the growth input %s gives the same, small and past a limit', (name) => {
  for (const limits of [{}, { maxMarks: 600, maxBlockMarks: 60, maxDepth: 8 }]) {
    const { micromark, native } = onBothEngines(shapes[name](20), {
      limits: { maxMarks: 300_000, maxBlockMarks: 2000, maxDepth: 100, ...limits },
    })
    expect(native).toEqual(micromark)
  }
})

test.each([
  `${'- '.repeat(90)}a${'\n'.repeat(6000)}b`,
  '['.repeat(150) + ']'.repeat(150),
  '> '.repeat(100_000),
  'www.a_'.repeat(25_000),
  `${'*a\n'.repeat(20_000)}${'a*\n'.repeat(20_000)}`,
])('a hostile input is refused as it is by micromark, case %#', async (source) => {
  expect(await places(source, { engine })).toEqual(await places(source))
})

sharedFilesTest('the public examples and files give the same, mostly without micromark', () => {
  const examples = ['commonmark', 'gfm-extensions'].flatMap((name) =>
    JSON.parse(readFileSync(`${SHARED}/spec/${name}.json`, 'utf8')),
  )
  expectSame(examples.map(({ markdown }) => markdown))
  const files = filesIn(`${SHARED}/corpus`).filter((file) => file.endsWith('.md'))
  expect(
    expectSame(files.map((file) => readFileSync(`${SHARED}/corpus/${file}`, 'utf8').replaceAll('\r\n', '\n'))),
  ).toBeLessThan(0.05)
})

test('an unknown tag stays as typed on this engine too', async () =>
  expect(await html('Use List<String> here.', { engine, unknownTags: 'text' })).toBe(
    '<p>Use List&lt;String&gt; here.</p>',
  ))
