// What a documentation site needs of a collection.
import { symlinkSync } from 'node:fs'
import { createMarkdown } from 'markdown-with-components'
import { createCollection } from 'markdown-with-components/content'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { collectionsIn, pageOf } from '../../../support/collection.js'
import { addFiles } from '../../../support/folders.js'

const ROOT = '.scratch/collection-docs'
const { collectionOf, findings } = collectionsIn(ROOT)
const docsOf = (files, options, config) =>
  collectionOf(files, options, { frontmatter: true, headingIds: true, ...config })
const linksIn = async (posts, slug) =>
  [...(await pageOf(posts, slug)).matchAll(/href="([^"]*)"/g)].map(([, href]) => href)

describe('links', () => {
  const pages = {
    'posts/guide/Get Started.md': '## A {#own}',
    'posts/guide/node.js.md': '',
    'posts/guide/index.md': '',
    'posts/api/README.md': '',
    'posts/index.md': '',
    'posts/draft.md': '---\ndraft: true\n---',
    'public/blog/a.html': '',
  }
  const linking = (address) => docsOf({ ...pages, 'posts/guide/a.md': `[a](${address})` })

  test.each([
    ['./Get%20Started', '/blog/guide/get-started'],
    ['Get%20Started/?a', '/blog/guide/get-started?a'],
    ['./Get%20Started.html#own', '/blog/guide/get-started#own'],
    ['node.js', '/blog/guide/node-js'],
    ['../get-started/', '/blog/guide/get-started'],
    ['./', '/blog/guide'],
    ['index.html', '/blog/guide'],
    ['..', '/blog/index'],
    ['../api/', '/blog/api/readme'],
    ['../api/index', '/blog/api/readme'],
    ['/blog/guide/get-started.html#own', '/blog/guide/get-started#own'],
    ['/blog/', '/blog/'],
    ['/blog/a.html', '/blog/a.html'],
    ['/about', '/about'],
  ])('%s leads to %s', async (address, expected) => {
    const posts = linking(address)
    expect([await linksIn(posts, 'guide/a'), await findings(posts)]).toEqual([[expected], []])
  })

  test.each([
    ['./nod.js.html', 'Did you mean node.js.md?'],
    ['../nowhere/', 'There is no post at posts/nowhere.md.'],
    ['../draft', 'is a draft'],
    ['./Get%20Started#no', 'has the id "no"'],
    ['/blog/guide/get-startd', 'Did you mean /blog/guide/get-started?'],
  ])('%s gets a warning', async (address, message) => {
    const [finding, ...more] = await findings(linking(address))
    expect([finding, more]).toEqual([expect.stringContaining('a.md:1 warning broken-link'), []])
    expect(finding).toContain(message)
  })

  test('lead into other collections, which may name each other', async () => {
    const posts = docsOf(
      { 'posts/a.md': '[](../news/b.md#c) [](../news/b#d) [](/news/gone)', 'news/b.md': '# C\n[](../posts/a)' },
      { others: () => [news] },
    )
    const route = ({ slug }) => `/news/${slug}`
    const news = createCollection({ markdown: createMarkdown(), folder: `${ROOT}/news`, route, others: () => [posts] })
    expect(await linksIn(posts, 'a')).toEqual(['/news/b#c', '/news/b#d', '/news/gone'])
    expect(await linksIn(news, 'b')).toEqual(['/blog/a'])
    expect(await findings(posts)).toEqual([
      'a.md:1 warning broken-link Nothing in news/b.md has the id "d". Did you mean #c?',
      expect.stringContaining('No post has the route /news/gone.'),
    ])
  })
})

test.each([
  ['---\ntitle: Stated\n---\n# Heading', 'Stated'],
  ['```sh\n# no\n```\n\n<!--\n# no\n-->\n## No\n\n# The *first* `one` {#id}\n\n# No', 'The first one'],
  ['---\nto: Oban\n---\n@if (false)\n# No\n@endif\nTo {{ $frontmatter.to }}\n===', 'To Oban'],
  ['<h1 align="center">In <b>HTML</b></h1>', 'In HTML'],
  ['None.', 'Oban Bay'],
])('the title of %j', async (source, title) =>
  expect(await docsOf({ 'posts/Oban Bay.md': source }).list()).toMatchObject([{ title }]),
)

test('tree() has a node for each page and folder, by order and then by name, and parses no body', async () => {
  const plugin = vi.fn()
  const posts = docsOf(
    {
      'posts/index.md': '# Home',
      'posts/10-ten.md': '',
      'posts/9-nine.md': '',
      'posts/z/README.md': '---\norder: 1\ntitle: Z\n---',
      'posts/z/a.md': '# A',
      'posts/z/b.md': '---\norder: -1\n---\n# B',
      'posts/bare/c.md': '',
      'posts/drafts/d.md': '---\ndraft: true\n---',
    },
    {},
    { frontmatter: z.object({ draft: z.boolean().optional() }), remarkPlugins: [() => plugin] },
  )
  const page = (title, slug, children = []) => ({ title, slug, route: `/blog/${slug}`, children })
  expect(await posts.tree()).toStrictEqual([
    page('Z', 'z/readme', [page('B', 'z/b'), page('A', 'z/a')]),
    page('Home', 'index'),
    page('9-nine', '9-nine'),
    page('10-ten', '10-ten'),
    { title: 'bare', children: [page('c', 'bare/c')] },
  ])
  expect(plugin).not.toHaveBeenCalled()
})

describe('file= in an empty fence', () => {
  const code =
    'one\r\n  // #region outer\r\n  two\r\n    // #region inner\r\n    three\r\n    // #endregion\r\n  // #endregion\r\n'
  const fence = (info) => `~~~${info}\n~~~`
  const showing = (info, options) =>
    docsOf(
      {
        'posts/a.md': fence(info),
        'posts/a b.ts': code,
        'posts/a.ts': code,
        'posts/.env': 'key',
        'posts/draft.md': '---\ndraft: true\n---',
        'posts/photo.png': '\0\0\0\0',
        'src/b.ts': 'b',
      },
      options,
    )

  test.each([
    ['ts file=./a.ts#outer', 'two\n  three'],
    ['ts file="a b.ts#inner"', 'three'],
    ['ts file=/a.ts#L1', 'one'],
    ['file=./a.ts#L3-L5', '  two\n    // #region inner\n    three'],
  ])('%s', async (info, expected) =>
    expect(await pageOf(showing(info), 'a')).toBe(`<pre><code class="language-ts">${expected}\n</code></pre>`),
  )

  test.each([
    ['file=./b.ts', 'There is no file at posts/b.ts.'],
    ['file=./a.ts#outr', 'Did you mean #outer?'],
    ['file=./a.ts#L7-L8', 'has lines 1 to 7'],
    ['file=./.env', 'is hidden or outside codeFolders'],
    ['file=../src/b.ts', 'is hidden or outside codeFolders'],
    ['file=./out.ts', 'There is no file'],
    ['file=./draft.md', 'is not published'],
    ['file=./photo.png', 'is a binary file'],
  ])('%s is refused', async (info, message) => {
    const posts = showing(`text ${info}`)
    symlinkSync('../src/b.ts', `${ROOT}/posts/out.ts`)
    expect(await pageOf(posts, 'a')).toBe('<pre><code class="language-text"></code></pre>')
    expect((await findings(posts)).at(-1)).toMatch(/^a.md:1 warning broken-link/)
    expect((await findings(posts)).at(-1)).toContain(message)
  })

  test('follows an edit to a file in codeFolders, also from a partial', async () => {
    const posts = showing('', { codeFolders: [`${ROOT}/src`] })
    addFiles(ROOT, { 'posts/a.md': "@include('p')", 'posts/_partials/p.md': fence('ts file=../../src/b.ts') })
    expect(await pageOf(posts, 'a')).toContain('>b\n<')
    addFiles(ROOT, { 'src/b.ts': '<x-new>' })
    expect(await pageOf(posts, 'a')).toContain('>&lt;x-new&gt;\n<')
  })
})

test.each([
  ['<pre>\n# as root\n</pre>', 'a'],
  ['- ```sh\n  # as root\n  ```\n\n# Install', 'Install'],
  ['a {{--\n\n# Old\n\n--}}\n\n# New', 'New'],
  ['<x-callout title="a\n\n# Old\n\nb">c</x-callout>\n\n# New', 'New'],
  ['Two\nlines\n===', 'Two lines'],
  ['{{--\n# Old\n--}}\n# New {{-- or\n\nnot --}}', 'New'],
  ['@if (false)\n# Old\n@endif\n\n<h1>New</h1>', 'New'],
])('the title of %j is %j', async (source, title) =>
  expect((await docsOf({ 'posts/a.md': source }).get('a')).title).toBe(title),
)

test('a link that names text in a page is checked by its id alone', async () => {
  const links = '[a](b.md#fares:~:text=winter) [b](b.md#:~:text=winter)\n[c](b.md#gone:~:text=winter)'
  expect(await findings(docsOf({ 'posts/a.md': links, 'posts/b.md': '# Fares' }))).toEqual([
    expect.stringMatching(/^a\.md:2 warning broken-link .*gone/),
  ])
})

test('a region may have an accent in its name', async () => {
  const files = { 'posts/a.md': '```js file=./a.js#été\n```', 'posts/a.js': 'a\n// #region été\nb\n// #endregion\n' }
  expect(await pageOf(docsOf(files), 'a')).toBe('<pre><code class="language-js">b\n</code></pre>')
})

test('under refresh, a fence stops showing a post that became a draft', async () => {
  const docs = docsOf({ 'posts/a.md': '```md file=./b.md\n```', 'posts/b.md': 'Open' }, { refresh: Infinity })
  expect(await pageOf(docs, 'a')).toContain('Open')
  addFiles(ROOT, { 'posts/b.md': '---\ndraft: true\n---\nSecret' })
  expect(await pageOf(docs, 'a')).not.toContain('Secret')
})

test('a line of a raw body is no title', async () => {
  const components = { diagram: { component: () => null, children: 'raw' } }
  const docs = docsOf({ 'posts/a.md': '<x-diagram>\n\n# Old\n\n</x-diagram>\n\n# New' }, {}, { components })
  expect((await docs.get('a')).title).toBe('New')
})
