import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { rendersAs, reports } from '../../../support/pairs.js'
import { check, places, render } from '../../../support/render.js'

const CLEAN = '---\ntitle: Café – €5\n---\n# “Déjà”\n\n<x-note\n  tone="calm">\n  ```\n  a\n\n  b\n  ```\n</x-note>\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')
const windows1252 = (text) =>
  Buffer.from(
    [...text].map((letter) => ({ '–': 0x96, '€': 0x80, '“': 0x93, '”': 0x94 })[letter] ?? letter.charCodeAt(0)),
  )

describe('a file gives the same result however it was saved', () => {
  test.each([
    ['UTF-8', Buffer.from(CLEAN), []],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${CLEAN}`), []],
    ['UTF-16LE', utf16(`\ufeff${CLEAN}`), []],
    ['UTF-16BE', utf16(`\ufeff${CLEAN}`).swap16(), []],
    ['UTF-16 with no mark', utf16(CLEAN), ['guessed-encoding 2:11']],
    ['Windows-1252', windows1252(CLEAN), ['guessed-encoding 2:11']],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n'), []],
    ['CR', CLEAN.replaceAll('\n', '\r'), []],
    ['tabs', CLEAN.replaceAll('\n  ', '\n\t'), []],
    ['no final newline', CLEAN.trimEnd(), []],
    ['blank lines first', `\n \n${CLEAN}`, []],
    ['spaces after the dashes', CLEAN.replaceAll('---', '---  '), []],
  ])('%s', async (_name, source, warnings) => {
    const [clean, saved] = [await render(CLEAN), await render(source)]
    expect([saved.html, saved.frontmatter]).toEqual([clean.html, { title: 'Café – €5' }])
    expect(saved.diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`)).toEqual(warnings)
  })

  test('a binary file is named as one', async () => {
    const png = Buffer.from('89504e470d0a1a0a0000000d49484452000000010000000108060000001f15c489', 'hex')
    expect(await check(png)).toMatchObject([{ code: 'unreadable-source', message: expect.stringContaining('binary') }])
  })
})

describe('front matter', () => {
  const frontmatter = z.strictObject({ title: z.string(), count: z.number().default(1) })

  test('a schema gives its output, to the caller and to echoes', async () => {
    expect(await render('---\ntitle: A\n---\n{{ $frontmatter.count }}', { frontmatter })).toMatchObject({
      frontmatter: { title: 'A', count: 1 },
      html: '<p>1</p>',
    })
  })

  rendersAs([
    ['may be empty', '---\n---\na', '<p>a</p>'],
    ['is Markdown when turned off', '---\na: b\n---', '<hr/><h2 id="a-b">a: b</h2>', { frontmatter: false }],
    ['a lone rule is a rule', '---\nText.', '<hr/><p>Text.</p>'],
  ])

  reports([
    [
      'a wrong value is reported at its key',
      '---\ntitle: A\ncount: many\n---',
      ['invalid-frontmatter 3:1'],
      { frontmatter },
    ],
    [
      'a missing key is reported at the top, an unknown one where it is',
      '\n---\ntitel: A\n---',
      ['invalid-frontmatter 2:1', 'invalid-frontmatter 3:1'],
      { frontmatter },
    ],
    ['broken YAML is one mistake', '---\na: 1\ntitle: A: B\n---', ['invalid-frontmatter 3:8'], { frontmatter }],
    ['a key twice', '---\na: 1\na: 2\n---', ['invalid-frontmatter 3:1']],
    ['a list', '---\n- a\n---', ['invalid-frontmatter 1:1']],
    ['an unknown alias', '---\na: *b\n---', ['invalid-frontmatter 1:1']],
    ['no closing line', '---\ntitle: A\n\nText.', ['invalid-frontmatter 1:1']],
  ])
})

describe('files that are nearly right', () => {
  const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)))
  test('control characters in valid UTF-8 make no binary file', async () => {
    expect((await render(bytes('早安\b\b港口'))).html).toBe('<p>早安\b\b港口</p>')
  })

  test('a bad byte costs one character, with a warning there', async () => {
    const source = bytes('Grüße �\r\nà ', [0xe9], ' b')
    expect((await render(source)).html).toBe('<p>Grüße �\nà � b</p>')
    expect(await places(source)).toEqual(['guessed-encoding 2:3'])
  })

  test.each([
    '+++\nday = 2026-03-04\n[pier]\nnumber = 2\n+++',
    '{\n  "day": "2026-03-04",\n  "pier": {\n    "number": 2\n  }\n}',
    '{ "day": "2026-03-04", "pier": { "number": 2 } }',
    '---\nday: 2026-03-04\npier: {\nnumber: 2\n}\n---',
    '---\nday: 2026-03-04\npier:\n  <<: { number: 2 }\n---',
  ])('%j is front matter', async (head) => {
    expect(await render(`${head}\na`)).toMatchObject({
      frontmatter: { day: '2026-03-04', pier: { number: 2 } },
      html: '<p>a</p>',
    })
  })

  test('TOML that cannot be read stays text, and TOML that fails its schema is a warning', async () => {
    expect(await render('+++\na = b\n+++')).toMatchObject({
      html: '<p>+++\na = b\n+++</p>',
      diagnostics: [{ line: 2, severity: 'warning' }],
    })
    const frontmatter = z.object({ a: z.string().default('b') })
    expect(await render('+++\na = 1\n+++', { frontmatter })).toMatchObject({
      frontmatter: { a: 'b' },
      diagnostics: [{ line: 2, severity: 'warning' }],
    })
  })
})
