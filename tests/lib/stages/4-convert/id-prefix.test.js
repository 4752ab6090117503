import { createMarkdown } from 'markdown-with-components'
import { card } from 'markdown-with-components/components'
import { expect, test } from 'vitest'
import { html, toHtml } from '../../../support/render.js'

const prefixed = (source, idPrefix = 'p-') => html(source, { html: 'allow', idPrefix })

test('references inside an SVG follow the prefix, and colours and other ids do not', async () => {
  const result = await prefixed(
    `<svg id="fff"><style>#fff .a,#other{fill:#fff;marker-end:url("#tip")}</style><marker id="tip"></marker><path marker-end="url(#tip)" fill="url(#other)" style="filter:url(#tip)"></path><use xlink:href="#tip"></use></svg>`,
  )
  expect(result).toContain('<style>#p-fff .a,#other{fill:#fff;marker-end:url("#p-tip")}</style>')
  expect(result).toContain('<path marker-end="url(#p-tip)" fill="url(#other)" style="filter:url(#p-tip)">')
  expect(result).toContain('<use xlink:href="#p-tip">')
})

test('a prefix is escaped in a selector', async () =>
  expect(await prefixed('<svg id="a"><style>#a{}</style></svg>', '1:')).toContain('#\\31 \\3a a{}'))

test("a render's idPrefix takes the place of the config's, through the cache too", async () => {
  const markdown = createMarkdown({ idPrefix: 'own-' })
  const idOf = async (options) => (await markdown.render('# A', options)).headings[0].id
  expect([await idOf({ idPrefix: 'a-' }), await idOf({ idPrefix: '' }), await idOf()]).toEqual(['a-a', 'a', 'own-a'])
  expect(await toHtml(await markdown.MarkdownWithComponents({ source: '# A', idPrefix: 'b-' }))).toContain('id="b-a"')
  await expect(idOf({ idPrefix: 'a b' })).rejects.toThrow('idPrefix must be a string without white space')
})

test.each([false, true, 'ended'])(
  "a component's link within the page gets the prefix, with streaming %j",
  async (streaming) => {
    const markdown = createMarkdown({ components: { card }, idPrefix: 'p-' })
    const source = '# A\n\n<x-card title="b" href="#a" />\n\n<x-card title="c" href="#other" />\n\nEnd.'
    await markdown.render('# A\n\nb', { streaming })
    const page = await toHtml((await markdown.render(source, { streaming })).content)
    expect(page.match(/(?<=href=")[^"]+/g)).toEqual(['#p-a', '#other'])
  },
)
