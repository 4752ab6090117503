import { createMarkdown, defineComponent } from 'markdown-with-components'
import { Children, cloneElement, createElement } from 'react'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { toHtml } from '../../../support/render.js'

function Helper() {
  throw new Error('No.')
}
const components = {
  list: defineComponent({
    component: ({ children }) => Children.map(children, (child, index) => cloneElement(child, { index })),
  }),
  item: defineComponent({
    component: ({ fails, children }) => (fails ? Helper() : createElement('p', null, children)),
    props: z.object({ fails: z.boolean().optional() }),
  }),
  frame: defineComponent({
    component: ({ children }) => createElement('div', null, createElement(Helper), children, createElement(Helper)),
  }),
}
async function page(source, config) {
  const { content } = await createMarkdown({ components, onError: 'inline', ...config }).render(source)
  return (await toHtml(content)).replace(/<[^>]*>/g, '')
}
const throwing = (error) => () => {
  throw error
}

test('under a parent that clones its children, the child is blamed and its siblings show once', async () => {
  const source = '<x-list>\n<x-item>a</x-item>\n<x-item fails>b</x-item>\n<x-item fails/>\n<x-item fails/>\n</x-list>'
  const blamed = (line) => `Line ${line}:1: &lt;x-item&gt; threw: No. `
  expect(await page(source)).toBe(`a${blamed(3)}b${blamed(4)}${blamed(5)}`)
})

test('helpers that throw do not repeat the body', async () => {
  const blamed = 'Line 1:1: &lt;x-frame&gt; threw: No. '
  expect(await page('<x-frame>a</x-frame>')).toBe(`${blamed}a${blamed}`)
})

test('an ordinary error is one even with a digest', async () => {
  const component = throwing(Object.assign(new Error('No.'), { digest: '2738143@E394' }))
  expect(await page('<x-a>b</x-a>', { components: { a: { component } } })).toMatch(/threw: No\. b$/)
})

test.each([
  { digest: 'NEXT_HTTP_ERROR_FALLBACK;404' },
  { digest: 'DYNAMIC_SERVER_USAGE' },
  { code: 'NEXT_STATIC_GEN_BAILOUT' },
])("a framework's signal %j passes from a component, a schema and the highlighter", async (marks) => {
  const signal = Object.assign(new Error('Signal'), marks)
  for (const config of [
    { components: { a: { component: throwing(signal) } } },
    { components: { a: { component: () => null, props: z.object({}).refine(throwing(signal)) } } },
    { frontmatter: z.object({}).transform(throwing(signal)) },
    { highlight: throwing(signal) },
  ])
    await expect(page('<x-a/>\n\n    b', config)).rejects.toBe(signal)
})
