// Plugins that were written for MDX, Astro and their kin.
import remarkDirective from 'remark-directive'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { places, render } from '../../../support/render.js'

const jsx = (name, attributes, children) => ({
  type: 'mdxJsxFlowElement',
  name,
  attributes: Object.entries(attributes).map(([name, value]) => ({ type: 'mdxJsxAttribute', name, value })),
  children,
})
const code = (value) => ({ type: 'mdxJsxAttributeValueExpression', value })

describe.each(['remarkPlugins', 'rehypePlugins'])("MDX's nodes from %s", (key) => {
  async function wrapped(wrap) {
    const plugin = () => (tree) => ({ ...tree, children: wrap(tree.children) })
    const { html, diagnostics } = await render('*a*', { [key]: [plugin] })
    return [html.replaceAll('\n', ''), ...diagnostics.map(({ severity, code }) => `${severity} ${code}`)]
  }

  test('become components and elements', async () =>
    expect(
      await wrapped((body) => [
        jsx('Note', { tone: 'calm' }, [jsx('section', { className: 'b', hidden: null }, [jsx(null, {}, body)])]),
        jsx('Chart', { max: code('3'), grid: null }, []),
      ]),
    ).toEqual([
      '<Note {"tone":"calm"}><section class="b" hidden=""><p><em>a</em></p></section></Note><Chart {"max":3,"grid":true}></Chart>',
    ]))

  test('keep their content where the name is not registered', async () =>
    expect(await wrapped((body) => [jsx('CodeTabs', {}, body)])).toEqual([
      '<x-code-tabs><p><em>a</em></p></x-code-tabs>',
      'warning unknown-component',
    ]))

  test('are reported where they hold code', async () =>
    expect(
      await wrapped((body) => [
        { type: 'mdxjsEsm', value: "import a from 'a'" },
        jsx('Note', { title: code('a') }, body),
      ]),
    ).toEqual(['<Note><p><em>a</em></p></Note>', 'warning plugin-message', 'warning plugin-message']))
})

describe('the front matter', () => {
  const frontmatter = z.object({ title: z.string(), tags: z.array(z.string()).default([]) })
  const running = (plugin) =>
    render('---\ntitle: A\n---\n@if (true) b @endif', { frontmatter, logic: true, remarkPlugins: [() => plugin] })

  test('is in file.data, and not in meta', async () => {
    const { meta, frontmatter } = await running((_tree, { data }) => {
      data.titles = [data.matter.title, data.frontmatter.title, data.astro.frontmatter.title]
      data.matter.tags.push('changed')
    })
    expect([meta, frontmatter]).toEqual([{ titles: ['A', 'A', 'A'] }, { title: 'A', tags: [] }])
  })

  test('what a plugin adds to it, or puts in its place, is in meta', async () => {
    const { meta } = await running((_tree, { data }) => {
      data.astro.frontmatter.minutes = 1
      data.matter = { own: true }
    })
    expect(meta).toEqual({ matter: { own: true }, frontmatter: { minutes: 1 }, astro: { frontmatter: { minutes: 1 } } })
  })
})

test('syntax that a plugin has read is not reported, whatever stands elsewhere', async () => {
  const source = ':::tip\nUse a:\n\n: b, or c :: d.\n:::\n\n{% left %}'
  expect(await places(source, { remarkPlugins: [remarkDirective] })).toEqual(['foreign-syntax 7:1'])
})
