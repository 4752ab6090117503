// Each limit by itself: an input that no other limit would stop first, and the place where it stops.
import { expect, test } from 'vitest'
import { check, html } from '../../support/render.js'

const attributes = Array.from({ length: 257 }, (_, index) => `a${index}`).join(' ')
const shallow = { limits: { maxDepth: 5 } }
const looping = { logic: true, data: { all: Array(99).fill(1) }, limits: { maxBytes: 200 } }

test.each([
  ['bytes', new Uint8Array(11).fill(97), '1:1 The source is larger than 10 bytes', { limits: { maxBytes: 10 } }],
  ['tags that stay open', '<x-note>'.repeat(7), '1:41 Components are nested, or left open', shallow],
  ['brackets', `${'['.repeat(101)}]`, '1:102 Brackets are nested more than 100'],
  [
    'tags and quotes together',
    `${'<x-note>\n'.repeat(3)}> > > > a\n${'</x-note>\n'.repeat(3)}`,
    '4:5 The content is nested',
    shallow,
  ],
  ['lazy lines', `> a\n${'b\n'.repeat(600)}`, '1:3 This block has more than 2000 lines'],
  ['definitions', '[a]: b\n'.repeat(30_000), '3001:4 The document has too much markup'],
  ['attributes', `<x-box ${attributes} />`, '1:1 <x-box> cannot be read. It has more than 256 attributes'],
  ['JSON front matter', `---json\n{"a":${'['.repeat(200)}${']'.repeat(200)}}\n---`, 'JSON: It is nested too deeply'],
  [
    'what a loop writes',
    `@foreach ($all as $a)\n${'a'.repeat(50)}\n@endforeach`,
    '2:1 By here, loops and includes',
    looping,
  ],
])('%s', async (_name, source, expected, config = {}) => {
  const [{ line, column, message }] = await check(source, config)
  expect(`${line}:${column} ${message}`).toContain(expected)
})

test('a long line of markers is a rule, or with text after it a list', async () => {
  const markers = '- '.repeat(60)
  expect(await html(markers)).toBe('<hr/>')
  expect(await html(`${markers}a`)).toBe(`${'<ul><li>'.repeat(60)}a${'</li></ul>'.repeat(60)}`)
  expect(await html(`- ${'* '.repeat(60)}`)).toBe('<ul><li><hr/></li></ul>')
})
