import { createMarkdown, MarkdownError } from 'markdown-with-components'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { components, places, render } from '../../support/render.js'

describe('read', () => {
  const { read } = createMarkdown({ components })

  test.each([
    ['# A\n\nFirst\nlines.\n\nSecond.', 'First lines.'],
    ['Title\n=====\n\n![a](b.png)\n\n*First* `<b>` &amp; [link][r][^n].\n\n[r]: /a\n[^n]: b', 'First <b> & link.'],
    [
      '---\nto: Oban\n---\n<x-note>\n\nAside.\n\n</x-note>\n\nTo {{ $frontmatter.to }} by <x-kbd>bus</x-kbd>.',
      'To Oban by bus.',
    ],
    ['{{-- a\n\nsecret\n\n--}}\nb <script>c</script>', 'b'],
    ['a\n\n- b\n- c\n\nd <!-- more --> e', 'a b c d'],
    ['> [!NOTE]\n> Mind the gap.', 'Mind the gap.'],
    ['> [!TIP]\n>\n> Go early.\n\n<!--more-->', 'Go early.'],
    ['> \\[!NOTE]\n> Typed.', '[!NOTE] Typed.'],
    ['See [a][b], [c] and [d].\n\nMore.\n\n   [b]: /b\n\n> [c]: /c\n\n- [d]:\n  /d', 'See a, c and d.'],
    ['a `<!--more-->`\n\nb', 'a <!--more-->'],
    ['<x-note>\nAll inside.\n</x-note>', 'All inside.'],
    ['[^n]: Never shown.\n\nShown.', 'Shown.'],
    ['', ''],
  ])('the excerpt of %j', async (source, excerpt) => {
    expect((await read(source)).excerpt).toBe(excerpt)
  })

  test('counts words and no markup, and checks no body', async () => {
    const source = '---\na: b\n---\n1. It’s **two** <x-nope tone="x">[links](/a/b)\n\n港口安静 {{-- no --}}'
    expect(await read(source)).toMatchObject({ frontmatter: { a: 'b' }, words: 5, diagnostics: [] })
  })

  test('throws for front matter that fails its schema', async () => {
    await expect(createMarkdown({ frontmatter: z.object({ a: z.string() }) }).read('b')).rejects.toThrow(MarkdownError)
  })
})

test('text is the page without its markup', async () => {
  const source =
    '# A\n\n<x-card><x-slot:header>b</x-slot>c *d*</x-card>\n\n- e\n- `f`\n\n| g | h |\n|-|-|\n| i | j |\n\n```\nk\n  l\n```\nm<br>n'
  expect((await render(source)).text).toBe('A\n\nb\n\nc d\n\ne\nf\n\ng\th\ni\tj\n\nk\n  l\n\nm\nn')
})

test('meta is what plugins left, also from the cache', async () => {
  const markdown = createMarkdown({
    remarkPlugins: [() => (tree, file) => void Object.assign(file.data, { blocks: [tree.children.length] })],
  })
  ;(await markdown.render('a\n\nb')).meta.blocks.push(0)
  expect((await markdown.render('a\n\nb')).meta).toEqual({ blocks: [2] })
})

describe('a schema for data', () => {
  const data = z.object({ user: z.object({ name: z.string().default('you') }) })
  const markdown = createMarkdown({ components, data })

  test('gives content its output alone', async () => {
    const { text, diagnostics } = await markdown.render('{{ $user.name }} {{ $user.key }}', {
      data: { user: { key: 'secret' } },
    })
    expect([text, diagnostics.length]).toEqual(['you {{ $user.key }}', 1])
  })

  test('refuses data that does not fit', async () => {
    await expect(markdown.render('', { data: { user: { name: 1 } } })).rejects.toThrow(
      /invalid-data\n.*text for user.name, not 1/,
    )
  })

  test('lets a check with no data tell a wrong path from a right one', async () => {
    const found = await markdown.check('{{ $user.name }} {{ $user.nmae }} <x-link :href="$user.name"/>')
    expect(found.map(({ message }) => message)).toEqual([expect.stringContaining('Did you mean "name"?')])
    expect(await places('{{ $user.name }}')).toEqual(['unknown-variable 1:1'])
  })
})

test.each([
  ['ฉันชอบกินข้าว', 4],
  ['> [!NOTE]\n> Two words', 2],
  ['ข้าว rice', 2],
])('%j counts as %i words', async (source, words) => expect((await createMarkdown().read(source)).words).toBe(words))
