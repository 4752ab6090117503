import { createMarkdown } from 'markdown-with-components'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { toHtml } from '../../support/render.js'

/** A renderer, and a spy that is called once for each parse. */
function counting(config) {
  const parsed = vi.fn()
  const markdown = createMarkdown({ ...config, remarkPlugins: [() => (tree, file) => void parsed(tree, file)] })
  return { parsed, markdown, html: async (source, options) => toHtml((await markdown.render(source, options)).content) }
}

test('the same source is parsed and highlighted once', async () => {
  const highlight = vi.fn(() => 'a')
  const { parsed, markdown, html } = counting({ highlight })
  await markdown.check('```\nb\n```')
  expect([await html('```\nb\n```'), await html(Buffer.from('```\nb\n```'))]).toEqual(['a', 'a'])
  expect([parsed.mock.calls.length, highlight.mock.calls.length]).toEqual([1, 1])
})

test('cache: false parses every time', async () => {
  const { parsed, html } = counting({ cache: false })
  await html('a')
  await html('a')
  expect(parsed).toHaveBeenCalledTimes(2)
})

test('the document used longest ago makes room', async () => {
  const { parsed, html } = counting({ cache: { maxBytes: 200_000 } })
  const [a, b, c] = ['a', 'b', 'c'].map((letter) => letter.repeat(10_000))
  for (const source of [a, b, a, c, a, b]) await html(source)
  expect(parsed.mock.calls.map(([, file]) => file.value[0])).toEqual(['a', 'b', 'c', 'b'])
})

test('data and file are never mixed up, even when renders overlap', async () => {
  const components = { a: { component: ({ n }) => n, props: z.object({ n: z.number() }) } }
  const { markdown, html } = counting({ components })
  const numbers = [1, 2, 1, 3, 3, 2]
  const renderAll = (source) => Promise.all(numbers.map((n) => html(source, { data: { n } })))
  for (let round = 0; round < 2; round++) {
    expect(await renderAll('<x-a :$n/>')).toEqual(numbers.map(String))
    expect(await renderAll('# {{ $n }}')).toEqual(numbers.map((n) => `<h1 id="${n}">${n}</h1>`))
  }
  const files = await Promise.all(
    ['a.md', 'b.md', undefined].map(async (file) => (await markdown.check('<blink>', { file }))[0].file),
  )
  expect(files).toEqual(['a.md', 'b.md', undefined])
})

test('nothing that a component or a caller changes reaches the next render', async () => {
  const Vandal = ({ list, children }) => {
    list.push(0)
    children.reverse()[0].props.children.reverse()
    return [list.join(), children]
  }
  const markdown = createMarkdown({ components: { a: { component: Vandal, props: z.object({ list: z.any() }) } } })
  const source = '---\ntags: [a]\n---\n# A\n<x-a :list="[1]">\nb <blink>\n\nc *d*\n</x-a>'
  const once = async () => {
    const result = await markdown.render(source)
    const seen = JSON.stringify([await toHtml(result.content), result.frontmatter, result.headings, result.diagnostics])
    result.frontmatter.tags.push('b')
    result.headings[0].text = 'B'
    result.diagnostics[0].line = 0
    return seen
  }
  const first = await once()
  expect(first).toContain('1,0<p><em>d</em>c </p>')
  expect(await once()).toBe(first)
})

test('a failure is not kept', async () => {
  const highlight = vi.fn().mockRejectedValueOnce(new Error('busy')).mockReturnValue('a')
  const { html } = counting({ highlight })
  await expect(html('```\nb\n```')).rejects.toThrow('busy')
  expect(await html('```\nb\n```')).toBe('a')
})

test('plugins see each file, also where two have the same text', async () => {
  const { parsed, html } = counting()
  for (const file of ['a.md', 'b.md']) await html('c', { file })
  expect(parsed.mock.calls.map(([, file]) => file.path)).toEqual(['a.md', 'b.md'])
})

test('plugins run on a branch that was checked without them before', async () => {
  const { parsed, markdown, html } = counting({ logic: true })
  const source = '@if ($a)\nb\n@endif'
  await markdown.check(source, { data: { a: false } })
  parsed.mockClear()
  await html(source, { data: { a: true } })
  expect(parsed).toHaveBeenCalledOnce()
})

test('finished blocks of a stream that have the same text get ids of their own', async () => {
  const markdown = createMarkdown()
  const frameOf = (count) => markdown.render('## A\n\n'.repeat(count), { streaming: true })
  for (let count = 1; count < 6; count++) await frameOf(count)
  expect((await frameOf(6)).headings.map(({ id }) => id)).toEqual(['a', 'a-1', 'a-2', 'a-3', 'a-4', 'a-5'])
})

test('an open tag that was forgiven in a cut text is an error in a whole one', async () => {
  const markdown = createMarkdown({ components: { a: { component: () => null } }, onError: 'inline' })
  const codesOf = async (options) => (await markdown.render('<x-a>\nb\n', options)).diagnostics.map(({ code }) => code)
  expect([await codesOf({ streaming: 'ended' }), await codesOf()]).toEqual([[], ['unclosed-tag']])
})

test('two sources that logic turns into the same text keep their own definitions', async () => {
  const { html } = counting({ logic: { partials: { b: '[a]\n\n[a]: /b\n' } } })
  const hrefsOf = async (source) => (await html(source)).match(/(?<=href=")[^"]+/g)
  expect(await hrefsOf("[a]: /a\n\n@include('b')\n")).toEqual(['/b'])
  expect(await hrefsOf('[a]: /a\n\n@if (true)\n[a]\n\n[a]: /b\n@endif\n')).toEqual(['/a'])
})
