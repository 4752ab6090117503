import { createMarkdown } from 'markdown-with-components'
import { toHtml } from 'markdown-with-components/html'
import { createHighlighter } from 'markdown-with-components/shiki'
import { createHighlighter as createShiki } from 'shiki'
import { expect, test, vi } from 'vitest'
import { tokensOf } from '../../../lib/subpaths/shiki/growing.ts'

const THEMES = { light: 'min-light', dark: 'min-dark' }
const markdown = createMarkdown({ highlight: createHighlighter() })
const fence = (info, code) => toHtml(markdown, `~~~${info}\n${code}\n~~~`)

/** Each line as its marks and its text: `add: a`. */
async function linesOf(info, code) {
  const lines = (await fence(info, code)).split('<span class="line"').slice(1)
  return lines.map((line) => {
    const marks = /^[^>]*/.exec(line)[0].match(/marked|add|remove|focus/g)
    const text = `<${line}`.replace(/<[^>]*>/g, '').trimEnd()
    return marks ? `${marks.join(' ')}: ${text}` : text
  })
}

test('rust,ignore is Rust', async () =>
  expect(await fence('rust,ignore', 'let a = 1;')).toBe(await fence('rust', 'let a = 1;')))

test.each([
  ['js:line-numbers', 'js showLineNumbers'],
  ['js:line-numbers=8 {1}', 'js showLineNumbers=8 {1}'],
  ['js{1}:line-numbers', 'js showLineNumbers {1}'],
  ['js:no-line-numbers', 'js'],
  ['js:a.js:line-numbers', 'js title="a.js" showLineNumbers'],
])('%s is %s', async (info, same) => expect(await fence(info, 'a')).toBe(await fence(same, 'a')))

test.each([
  ['js del={1} {3}', ['remove: a', 'b', 'marked: c']],
  ['js ins={2-3} mark={1} collapse={1-3}', ['marked: a', 'add: b', 'add: c']],
  ['js {1} {3}', ['marked: a', 'b', 'marked: c']],
])('%s marks its lines', async (info, expected) => expect(await linesOf(info, 'a\nb\nc')).toEqual(expected))

test.each(['dockerfile', 'env', 'dotenv', 'text', 'ini', 'sh', ''])('a note is taken out of "%s"', async (language) =>
  expect(await linesOf(language, 'A=1 # [!code ++]\n# [!code highlight:2]\nB=2\nC=3\nD=4')).toEqual([
    'add: A=1',
    'marked: B=2',
    'marked: C=3',
    'D=4',
  ]),
)

test('a note in a string of several lines stays', async () =>
  expect(await linesOf('js', '`\na // [!code ++]\n`')).toEqual(['`', 'a // [!code ++]', '`']))

test('in finished HTML, added and removed lines are told apart without a style sheet', async () =>
  expect(await fence('text del={1} ins={2}', 'a\nb')).toMatch(/<del>a.*<\/del><\/span>.*<ins>b<\/ins><\/span>/s))

test('an ansi fence shows colours, and no escape', async () => {
  const code = '\x1b[31mfailed\x1b[0m twice'
  expect(await linesOf('ansi', code)).toEqual(['failed twice'])
  expect(await fence('ansi', code)).toMatch(/<span style="color:[^"]+">failed<\/span>/)
})

test('a mark in a title is part of the title', async () =>
  expect(await linesOf('js title="a del={1} b"', 'a')).toEqual(['a']))

test.each([
  ['js', '#!/bin/x\n/* a\n\nb */ let c = `d\ne`\n\nf()\n'],
  ['python', 'def a():\n  """b\n  c"""\n  return 1'],
  ['text', 'a\n\nb'],
])('a growing block of %s is coloured as Shiki colours it whole', async (lang, whole) => {
  const shiki = await createShiki({ themes: Object.values(THEMES), langs: [lang] })
  const shown = (lines) => lines.map((tokens) => tokens.map(({ content, variants }) => [content, variants]))
  for (let end = 0; end <= whole.length; end++) {
    const code = whole.slice(0, end)
    const options = { lang, themes: THEMES }
    expect(shown(tokensOf(code, shiki, options))).toEqual(shown(shiki.codeToTokensWithThemes(code, options)))
  }
})

test('of a growing block, only the new lines are read', async () => {
  const shiki = await createShiki({ themes: Object.values(THEMES), langs: ['js'] })
  const read = vi.spyOn(shiki, 'codeToTokensWithThemes')
  for (const code of ['a\nb', 'a\nbb\nc']) tokensOf(code, shiki, { lang: 'js', themes: THEMES })
  expect(read.mock.calls.map(([text]) => text)).toEqual(['a', 'b', 'bb', 'c'])
})

test('a store keeps the colours of each pair of themes apart', async () => {
  const kept = new Map()
  const store = (key, make) => kept.get(key) ?? kept.set(key, make()).get(key)
  const htmlIn = (themes) =>
    toHtml(createMarkdown({ highlight: createHighlighter({ themes, store }) }), '~~~js\nlet a\n~~~')
  expect(await htmlIn(THEMES)).not.toBe(await htmlIn({ light: 'min-dark', dark: 'min-light' }))
})

test('without a highlighter, an ansi fence shows no escape either', async () => {
  const plain = createMarkdown()
  const source = '```ansi\n\x1b[31mfailed\x1b[0m\x1b[2K twice\n```'
  expect(await toHtml(plain, source)).toBe('<pre><code class="language-ansi">failed twice\n</code></pre>')
  expect((await plain.render(source)).text).toBe('failed twice')
})
