import { createMarkdown } from 'markdown-with-components'
import * as entry from 'markdown-with-components/html'
import { createElement, lazy, Suspense } from 'react'
import { expect, test } from 'vitest'
import * as readyMade from '../../../components/index.ts'

const { toHtml } = entry
/** What a bundler puts in the place of a client component. */
const client = () =>
  Object.assign(
    () => {
      throw new Error('Attempted to call A() from the server but A is on the client.')
    },
    { $$typeof: Symbol.for('react.client.reference') },
  )

test('/html exports toHtml alone', () => expect(Object.keys(entry)).toEqual(['toHtml']))

test('every ready-made component gives its content, with nothing that needs a script', async () => {
  const source = Object.values(readyMade)
    .map(({ example }) => example)
    .join('\n\n')
  const html = await toHtml(createMarkdown({ components: readyMade }), source)
  expect(html).not.toMatch(/<(?:script|link|button|template|!--)| hidden|role="tab/)
  expect(html).toMatch(/Line 4.*Line 9.*watch\?v=aqz-KE-bpKQ">Big Buck Bunny/s)
})

test('addresses are absolute, and scripts go', async () => {
  const source =
    '[a](/b?c=1&d) [e](#f) <img src="g.png" srcset="g.png 1x, /h,i.png 2x"> [j](mailto:k@example.com)<script>l</script>'
  expect(await toHtml(createMarkdown({ html: 'allow' }), source, { origin: 'https://example.com/p/' })).toBe(
    '<p><a href="https://example.com/b?c=1&amp;d">a</a> <a href="https://example.com/p/#f">e</a> <img src="https://example.com/p/g.png" srcset="https://example.com/p/g.png 1x, https://example.com/h,i.png 2x"/> <a href="mailto:k@example.com">j</a></p>',
  )
})

test('a client component gives its fallback or its children, also inside another component', async () => {
  const Later = async () => 'late '.repeat(5000)
  const components = {
    a: { component: client() },
    b: { component: client(), fallback: ({ children }) => createElement('i', null, children) },
    c: { component: async ({ children }) => createElement(client(), { href: '/c' }, children) },
    d: { component: () => createElement(Suspense, { fallback: 'waiting' }, createElement(Later)) },
  }
  const markdown = createMarkdown({ components, elements: { a: client() } })
  expect(await toHtml(markdown, '<x-a>[a](/a)</x-a><x-b>b</x-b><x-c>c</x-c><x-d/>')).toBe(
    `<a href="/a">a</a><i>b</i><a href="/c">c</a>${await Later()}`,
  )
})

test('a lazy component is rendered, or has a stand-in if it loads a client component', async () => {
  const loading = (component) => ({ component: lazy(async () => ({ default: component })) })
  const components = {
    server: loading(({ children }) => createElement('b', null, children)),
    client: loading(client()),
  }
  const source = '<x-server>a</x-server>\n\n<x-client>b</x-client>'
  expect(await toHtml(createMarkdown({ components }), source)).toMatch(/^<b>a<\/b>\s*b$/)
})
