import { spawnSync } from 'node:child_process'
import * as library from 'markdown-with-components'
import { Children, Component, createElement, forwardRef, lazy, memo, use, useId } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { components, html, render, toHtml } from '../../support/render.js'

const { createMarkdown, defineComponent, MarkdownError, MarkdownWithComponents } = library
const Nothing = () => null

test('the root entry exports these values and no others', () => {
  expect(Object.keys(library).sort()).toEqual([
    'MarkdownError',
    'MarkdownWithComponents',
    'createMarkdown',
    'defineComponent',
  ])
  expect(Object.keys(createMarkdown())).toEqual(['MarkdownWithComponents', 'render', 'check', 'read', 'prompt'])
})

test('a schema that does not fit its component fails to compile', () => {
  const { stdout, status } = spawnSync('npx tsc -p tests/types', { shell: true, encoding: 'utf8' })
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 })
})

test.each([
  [{ htlm: 'allow' }, 'htlm is not an option. Did you mean "html"?'],
  [{ html: 'raw' }, 'html must be "sanitize", "allow", "escape" or "strip", not "raw".'],
  [{ limits: { maxDepth: -1 } }, 'limits.maxDepth must be'],
  [{ components: { a: Nothing } }, 'components.a is a bare component'],
  [{ components: { a: {} } }, 'components.a.component must be a React component'],
  [{ components: { a: { component: Nothing, props: z.string() } } }, 'components.a.props must be a zod 4 object'],
  [{ components: { a: { component: Nothing, slots: { children: {} } } } }, 'components.a.slots.children'],
  [{ components: { 'x-a': { component: Nothing } } }, 'write "a"'],
  [{ components: { slot: { component: Nothing } } }, 'kept for slots'],
  [{ elements: { a: undefined } }, 'elements.a must be'],
  [{ remarkPlugins: [{}] }, 'remarkPlugins could not be set up'],
])('a wrong config throws at once, naming the key (%#)', (config, message) => {
  expect(() => createMarkdown(config)).toThrow(message)
})

test('a source of the wrong type is refused', async () => {
  await expect(createMarkdown().render(Promise.resolve(''))).rejects.toThrow('not a promise')
})

test('the component works with no set-up, takes the config as props, and logs warnings', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  expect(await toHtml(createElement(MarkdownWithComponents, { source: '*a*' }))).toBe('<p><em>a</em></p>')
  expect(
    await toHtml(createElement(MarkdownWithComponents, { source: '<b>{{ $a }}', html: 'escape', file: 'a.md' })),
  ).toBe('<p>&lt;b&gt;{{ $a }}</p>')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('a.md:1:4 warning unknown-variable')]])
  warn.mockRestore()
})

test('check calls no component and no highlighter', async () => {
  const called = vi.fn()
  expect(
    await createMarkdown({ components: { a: { component: called } }, highlight: called }).check('<x-a/>\n```\nb\n```'),
  ).toEqual([])
  expect(called).not.toHaveBeenCalled()
})

test('headings have text, unique ids and source order', async () => {
  const { headings } = await render('# A *b* `c`[^n]\n\n<h2 id="d">E</h2>\n\n## D\n\n### 🌊\n\n[^n]: f')
  expect(headings).toEqual([
    { depth: 1, id: 'a-b-c', text: 'A b c' },
    { depth: 2, id: 'd', text: 'E' },
    { depth: 2, id: 'd-1', text: 'D' },
    { depth: 3, id: 'heading', text: '🌊' },
  ])
})

test('elements replace Markdown, HTML and code alike', async () => {
  const elements = { a: ({ href, children }) => createElement('u', { title: href }, children), code: 'samp' }
  expect(await html('[a](/b) <a href="/c">`d`</a>', { elements })).toBe(
    '<p><u title="/b">a</u> <u title="/c"><samp>d</samp></u></p>',
  )
})

test('a link or an image with no address is not replaced', async () => {
  expect(await html('[a](javascript:b) ![c](data:d)', { elements: { a: 'u', img: 'u' } })).toBe(
    '<p><a>a</a> <img alt="c"/></p>',
  )
})

test('highlight gets each block, and may pass', async () => {
  const highlight = async (code, language, meta) =>
    language ? createElement('pre', { title: `${language}|${meta}` }, code) : undefined
  expect(await html('```js a b\nc\n```\n\n    d\n\n`e`', { highlight })).toBe(
    '<pre title="js|a b">c</pre><pre><code>d\n</code></pre><p><code>e</code></p>',
  )
})

/** The ways to make a component of a function. */
const KINDS = [
  ['function', (body) => body],
  ['memo', memo],
  ['forwardRef', (body) => forwardRef((props, _ref) => body(props))],
  ['memo of forwardRef', (body) => memo(forwardRef((props, _ref) => body(props)))],
  [
    'class',
    (body) =>
      class extends Component {
        render() {
          return body(this.props)
        }
      },
  ],
]
const LAZY = ['lazy', (body) => lazy(async () => ({ default: body }))]

describe('any React component works', () => {
  const pending = new Promise((resolve) => setTimeout(resolve, 1, 'a'))
  test.each([
    ['async', async () => 'a'],
    ['with hooks', () => useId() && use(pending)],
    ['memo with hooks', memo(() => useId() && use(pending))],
  ])('%s', async (_name, component) => {
    expect(await html('<x-a/>', { components: { a: defineComponent({ component }) } })).toBe('a')
  })

  test('a forwardRef component gets its ref apart from its props', async () => {
    const Inner = forwardRef((props, ref) => `${Object.keys(props)} ${ref.current}`)
    const component = () => createElement(Inner, { a: 1, ref: { current: 'b' } })
    expect(await html('<x-a/>', { components: { a: { component } } })).toBe('a b')
  })

  test('a replaced element sees the types of its children', async () => {
    const Key = () => 'key'
    const config = {
      components: { a: { component: Key, display: 'inline' } },
      elements: { em: ({ children }) => [`${children.type === Key} `, children] },
    }
    expect(await html('*<x-a/>*', config)).toBe('<p>true key</p>')
  })

  test.each([...KINDS, LAZY])('a %s parent sees the types and props of its children', async (_name, make) => {
    const Tab = () => null
    const Tabs = make(({ children }) =>
      Children.map(children, (child) => `${child.type === Tab} ${child.props.label};`),
    )
    const tabs = { tabs: { component: Tabs }, tab: { component: Tab, props: z.object({ label: z.string() }) } }
    expect(await html('<x-tabs>\n<x-tab label="a"/>\n<x-tab label="b"/>\n</x-tabs>', { components: tabs })).toBe(
      'true a;true b;',
    )
  })
})

describe('what throws is reported with its place and cause', () => {
  const cause = new Error('boom')
  const boom = () => {
    throw cause
  }
  const asClient = (component) => Object.assign(component, { $$typeof: Symbol.for('react.client.reference') })
  const nested = '<x-note>\n  <x-a/>\n</x-note>'
  test.each([
    ...KINDS.flatMap(([kind, make]) => [
      [`a ${kind} component`, nested, { components: { ...components, a: { component: make(boom) } } }, '2:3'],
      [
        `one in a ${kind} component`,
        nested,
        { components: { note: { component: make(({ children }) => children) }, a: { component: boom } } },
        '2:3',
      ],
    ]),
    [
      'one in a replaced element',
      '> b\n> <x-a/>',
      { components: { a: { component: boom } }, elements: { blockquote: ({ children }) => children } },
      '2:3',
    ],
    [
      "one in a client component's slot",
      '<x-b><x-slot:title>\nc\n<x-a/>\n</x-slot></x-b>',
      {
        components: { a: { component: boom }, b: { component: asClient(({ title }) => title), slots: { title: {} } } },
      },
      '3:1',
    ],
    ['an async component', nested, { components: { ...components, a: { component: async () => boom() } } }, '2:3'],
    [
      "a component's own child",
      nested,
      { components: { ...components, a: { component: () => createElement('b', null, createElement(boom)) } } },
      '2:3',
    ],
    [
      'a schema',
      nested,
      { components: { ...components, a: { component: Nothing, props: z.object({}).transform(boom) } } },
      '2:3',
    ],
    ['the front matter schema', '---\na: b\n---', { frontmatter: z.object({}).transform(boom) }, '1:1'],
    ['a highlighter', 'a\n\n```\nb\n```', { highlight: boom }, '3:1'],
    ['a remark plugin', 'a', { remarkPlugins: [() => boom] }, '1:1'],
    ['a rehype plugin', 'a', { rehypePlugins: [() => async () => boom()] }, '1:1'],
  ])('%s', async (_name, source, config, place) => {
    const error = await render(source, { ...config, file: 'a.md' }).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(MarkdownError)
    expect(error.message).toContain(`a.md:${place} error render-failed`)
    expect(error.cause).toBe(cause)
  })

  test("under onError: 'inline' a component is marked and its body kept", async () => {
    const output = await html('<x-a>kept</x-a>', { components: { a: { component: boom } }, onError: 'inline' })
    expect(output).toBe(
      '<div data-markdown-error="render-failed"><mark>Line 1:1: &lt;x-a&gt; threw: boom </mark>kept</div>',
    )
  })

  test("a framework's redirect passes through", async () => {
    const redirect = Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;replace;/a' })
    await expect(html('<x-a/>', { components: { a: { component: () => Promise.reject(redirect) } } })).rejects.toBe(
      redirect,
    )
  })
})
