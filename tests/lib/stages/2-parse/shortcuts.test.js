import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { filesIn } from '../../../support/folders.js'
import { sharedFilesTest } from '../../../support/long.js'
import { treeOf } from '../../../support/tree.js'

const SHARED = '../shared'

function expectSameTrees(sources) {
  expect(sources.length).toBeGreaterThan(0)
  for (const source of sources) expect(JSON.stringify(treeOf(source))).toBe(JSON.stringify(treeOf(source, false)))
}

test('what only looks like a fence is read the long way', () => {
  expectSameTrees([
    '<div>\n```\n*a*\n\n*b*\n```',
    '<x-diagram>\n```\na\n</x-diagram>\n*b*\n```',
    '<div>\n~~~\n<x-note><x-note>\n~~~\n',
    '<x-diagram>\n\n# A\n</x-diagram>\n\n# B\n',
    '<x-note>\n\n# A\n\n    b\n</x-note>\n\n# C\n\n    d',
    `> \`\`\n> a@b.example${' long'.repeat(300)}`,
    '{{--\n```\n--}}\n*a*\n```',
    '- ```\n  a\n```\nb\nc\n```',
    'a\u2028```\nb\nc\n```',
    '```\n\n\n```\n\n# A',
  ])
})

test('a line of text and spans is the same wherever it stands', () => {
  const lines = [
    '🌊 <x-kbd>a</x-kbd> {{ $b }}{{-- c --}} d',
    '<x-icon name="*a*\tb\\|"/> c',
    'a <x-math>*b*</x-math>',
    'a <x-icon name="b|c"/>',
    'a <b <x-kbd>c',
  ]
  const places = ['%', '# % #', '-\t%', '> %  ', '| % | e |\n|-|-|', '<x-note>%</x-note>', '```%\n```', '[e]: /f (%)']
  expectSameTrees(lines.flatMap((line) => places.map((place) => place.replace('%', () => line))))
})

sharedFilesTest('the shortcuts change nothing in the CommonMark and GFM examples', () => {
  const examples = ['commonmark', 'gfm-extensions'].flatMap((name) =>
    JSON.parse(readFileSync(`${SHARED}/spec/${name}.json`, 'utf8')),
  )
  expectSameTrees(examples.map(({ markdown }) => markdown))
})

sharedFilesTest('the shortcuts change nothing in the corpus', () => {
  const files = filesIn(`${SHARED}/corpus`).filter((file) => file.endsWith('.md'))
  expectSameTrees(files.map((file) => readFileSync(`${SHARED}/corpus/${file}`, 'utf8').replaceAll('\r\n', '\n')))
})
