// What `migrate --app` makes of each setting. tests/package/migrate.test.js builds such apps.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { main } from '../../cli/main.ts'
import { slugInDocsApp } from '../../cli/migrate/site/to-app/verdict.ts'
import { filesIn, writeFolder } from '../support/folders.js'

// Packing takes seconds, and changes nothing here.
vi.mock('../../cli/create/own-package.ts', () => ({ PACKAGE_ROOT: path.resolve(), packInto: () => 'packed.tgz' }))
afterEach(() => vi.unstubAllEnvs())

const ROOT = '.scratch/migrate-app'
const read = (name) => readFileSync(`${ROOT}/app/${name}`, 'utf8')
const head = (keys, body = '') => `---\n${keys}\n---\n${body}`
const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']))

/** A sidebar in short: `Group(a.md, Label=b.md)` */
function inShort(entries) {
  const short = ({ label, page, href, items, root }) =>
    [label, (page ?? '') + (href ?? '')].filter(Boolean).join('=') +
    (root ? '*' : '') +
    (items ? `(${inShort(items)})` : '')
  return entries.map(short).join(', ')
}

async function migrated(make, files) {
  writeFolder(ROOT, Object.fromEntries(Object.entries(files).map(([name, text]) => [`old/${name}`, text])))
  const log = vi
    .spyOn(console, 'log')
    .mockImplementation(() => {})
    .mockClear()
  const status = await main(['migrate', `${ROOT}/old`, '--from', make, '--app', `${ROOT}/app`])
  const pages = filesIn(`${ROOT}/app/content`).filter((name) => name.endsWith('.md') && !name.startsWith('_partials/'))
  const published = pages.filter((name) => !/^draft: true/m.test(read(`content/${name}`)))
  const routeOf = (name) => /^slug: "?([^"\n]*)/m.exec(read(`content/${name}`))?.[1] ?? `/${slugInDocsApp(name)}`
  return {
    status,
    printed: log.mock.calls.join('\n'),
    routes: published.map(routeOf).sort(),
    sidebar: inShort(JSON.parse(read('sidebar.json'))),
    redirects: JSON.parse(read('redirects.json')),
    left: read('MIGRATION.md'),
  }
}

/** A test for each `[name, files, what the result has]`. A list under `names` must be in the list of what is left. */
function comesOver(make, cases) {
  test.each(cases)('%s', async (_name, files, { names = [], lacks = [], holds = {}, ...expected }) => {
    const result = await migrated(make, files)
    expect(result).toMatchObject(expected)
    for (const name of names) expect(result.left).toContain(name)
    for (const name of lacks) expect(result.left).not.toContain(name)
    for (const [file, text] of Object.entries(holds)) expect(read(file)).toContain(text)
  })
}

describe('Docusaurus', () => {
  const site = (docs, more = '') => ({
    'docusaurus.config.js': `module.exports = { presets: [['classic', { docs: { ${docs} } }]], ${more} }`,
  })
  comesOver('docusaurus', [
    [
      "the blog, the single pages and the host's redirects are named",
      {
        ...site(''),
        ...empty('docs/a.md', 'blog/b.md', 'src/pages/c.js', 'src/pages/_d.js', '_redirects', 'examples/_redirects'),
        'netlify.toml': '[build]',
      },
      { names: ['The blog in', 'src/pages/c.js', 'old/_redirects'], lacks: ['_d.js', 'examples', 'netlify'] },
    ],
    [
      'a description is for search engines alone',
      { ...site(''), ...empty('docs/a.md') },
      { holds: { 'site.config.mjs': 'showsDescriptions: false' } },
    ],
    [
      'the default base',
      { ...site(''), ...empty('docs/A_b.md', 'README.md') },
      { routes: ['/docs/A_b'], names: ['1 Markdown file outside'] },
    ],
    [
      'routeBasePath and path',
      { ...site("routeBasePath: '/', path: 'src'"), ...empty('src/a.md', 'docs/b.md') },
      { routes: ['/a'] },
    ],
    [
      'exclude and include',
      { ...site("exclude: ['b/**'], include: ['**/*.md']"), ...empty('docs/a.md', 'docs/b/c.md', 'docs/d.mdx') },
      { routes: ['/docs/a'] },
    ],
    [
      'what is excluded by default',
      { ...site(''), ...empty('docs/a.md', 'docs/_b.md', 'docs/_c/d.md', 'docs/__tests__/e.md') },
      { routes: ['/docs/a'] },
    ],
    [
      'an exclude that is code, and a sidebar of folders',
      { ...site('exclude: process.env.A'), ...empty('docs/a.md', 'docs/b/c.md') },
      { routes: [] },
    ],
    [
      'components in a page that MDX cannot parse',
      { ...site(''), 'docs/a.md': '<Tabs>\n</Tabs>\n\na {b', 'docs/b.md': 'a {b' },
      { status: 1, names: ['MDX cannot parse', '1 of 2 pages pass'] },
    ],
    [
      'an exclude that is code',
      {
        ...site("exclude: process.env.A, sidebarPath: 's.json'"),
        's.json': '{ "a": ["a"] }',
        ...empty('docs/a.md', 'docs/b.md'),
      },
      { routes: ['/docs/a'], names: ['exclude is process.env.A', 'b.md: the old site may have left it out'] },
    ],
    [
      'numbers in names',
      { ...site(''), ...empty('docs/02-a/a.md', 'docs/01-b/01-b.md', 'docs/01-b/c.md', 'docs/2021-11-d.md') },
      {
        routes: ['/docs/2021-11-d', '/docs/a/a', '/docs/b', '/docs/b/c'],
        sidebar: 'docs/01-b/01-b.md(docs/01-b/c.md), a(docs/02-a/a.md), docs/2021-11-d.md',
      },
    ],
    [
      'numberPrefixParser',
      { ...site('numberPrefixParser: false'), ...empty('docs/01-a.md') },
      { routes: ['/docs/01-a'] },
    ],
    [
      'id, slug, draft and unlisted',
      {
        ...site(''),
        'docs/f/a.md': head('id: b'),
        'docs/f/c.md': head('slug: ../d'),
        'docs/e.md': head('draft: true'),
        'docs/g.md': head('unlisted: true'),
      },
      { routes: ['/docs/d', '/docs/f/b', '/docs/g'], holds: { 'content/docs/g.md': 'unlisted: true' } },
    ],
    [
      'a listed sidebar',
      {
        ...site("routeBasePath: '/', sidebarPath: require.resolve('./sidebars.js')"),
        'sidebars.js': `const more = ['gone', { type: 'link', label: 'Out', href: 'https://example.com' }]
          module.exports = { main: [{ One: ['b', { type: 'doc', id: 'a', label: 'Lost' }] }, ...more,
            { type: 'category', label: 'Two & Co', link: { type: 'generated-index' }, items: [{ type: 'autogenerated', dirName: 'f' }] }] }`,
        'docs/a.md': head('sidebar_label: Own'),
        'docs/f/y.md': head('sidebar_position: 1'),
        ...empty('docs/b.md', 'docs/f/x.md'),
      },
      {
        sidebar: 'One(b.md, Own=a.md), Out=https://example.com, Two & Co=category/two--co.md(f/y.md, f/x.md)',
        holds: { 'content/category/two--co.md': '- [y](<../f/y.md>)' },
        names: ['gone, which is the id of no page'],
      },
    ],
    [
      'two sidebars',
      {
        ...site("sidebarPath: 's.json'"),
        's.json': '{ "guideSidebar": ["a"], "api": ["b"] }',
        ...empty('docs/a.md', 'docs/b.md'),
      },
      { sidebar: 'Guide*(docs/a.md), Api*(docs/b.md)' },
    ],
    [
      'the version that readers get',
      {
        ...site(''),
        'versions.json': '["2", "1"]',
        ...empty('docs/next.md', 'versioned_docs/version-2/a.md', 'versioned_docs/version-1/b.md'),
      },
      { routes: ['/docs/a'], names: ['version 1 of', 'version current of'] },
    ],
    [
      'the site, its files and its redirects',
      {
        ...site(
          '',
          `title: "It's", url: 'https://a.example', baseUrl: '/b/', plugins: [['@docusaurus/plugin-client-redirects', { redirects: [{ from: ['/c', '/d'], to: '/docs/a' }] }]]`,
        ),
        'docs/a.md': '![](../static/e.svg) [f](@site/static/e.svg) [g](/b/docs/a) [h](/blog)',
        'static/e.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
        'static/llms.txt': '',
      },
      {
        redirects: { '/c': '/docs/a', '/d': '/docs/a' },
        holds: {
          'site.config.mjs': "BASE_PATH ?? '/b'",
          'content/docs/a.md': '![](/e.svg) [f](/e.svg) [g](/docs/a)',
          'public/e.svg': 'svg',
        },
        names: ['/blog leads to nothing', 'llms.txt, since the app has its own'],
      },
    ],
    [
      "a link from the docs' root",
      { ...site(''), 'docs/f/a.md': '[b](b.md#c) [b](/b.md)', 'docs/b.md': '# C' },
      { status: 0, holds: { 'content/docs/f/a.md': '[b](../b.md#c) [b](../b.md)' } },
    ],
    [
      'math',
      { ...site("remarkPlugins: [require('remark-math')]"), 'docs/a.md': '$x^{a b}$' },
      { status: 0, holds: { 'package.json': 'remark-math', 'components/registry.ts': '[remarkMath]' } },
    ],
    [
      'all else is named',
      {
        ...site(
          "remarkPlugins: [require('remark-own')], breadcrumbs: false",
          "noIndex: true, plugins: ['own-plugin', ['content-docs', { id: 'more' }]], i18n: { defaultLocale: 'en', locales: ['en', 'fr'] }",
        ),
        'docs/a.md': head('pagination_next: b'),
      },
      {
        names: ['remark-own', 'noIndex', 'own-plugin', 'more, a further docs folder', 'locales fr', 'pagination_next'],
        lacks: ['breadcrumbs'],
      },
    ],
    [
      'a title above a later heading',
      { ...site(''), 'docs/a.md': head('title: A', 'b\n\n# C') },
      { holds: { 'content/docs/a.md': '# A\n\nb\n\n# C' } },
    ],
  ])
})

describe('VitePress', () => {
  const site = (keys) => ({
    '.vitepress/config.mts': `import { defineConfig } from 'vitepress'\nexport default defineConfig({ ${keys} })`,
  })
  comesOver('vitepress', [
    [
      'a config that is spread into another',
      { ...site("...defineConfig({ title: 'Tides', srcExclude: ['b.md'] })"), ...empty('a.md', 'b.md') },
      { routes: ['/a'], holds: { 'site.config.mjs': "title: 'Tides'" } },
    ],
    [
      'a page that two sidebars list belongs to that of its path',
      {
        ...site(`themeConfig: { sidebar: {
          '/a/': [{ text: 'A', link: '/a/' }, { text: 'To B', link: '/b/' }, { text: 'C', link: '/b/c' }],
          '/b/': [{ text: 'B', link: '/b/' }],
        } }`),
        ...empty('a/index.md', 'b/index.md', 'b/c.md'),
      },
      { sidebar: 'A*(A=a/index.md, To B=b/index.md#top, C=b/c.md), B*(B=b/index.md)' },
    ],
    [
      'a page beside the index of a folder',
      { ...site("themeConfig: { sidebar: [{ text: 'A', link: '/a/' }] }"), ...empty('a.md', 'a/index.md') },
      { sidebar: 'A=a/index.md' },
    ],
    [
      'brackets in the name of a snippet, and code that Vue fills in',
      { ...site(''), 'a.md': '<<< ./[b].js\n\n```js-vue\n{{ 1 }}\n```', '[b].js': 'c' },
      { holds: { 'content/a.md': 'file=./[b].js' }, names: ['Vue filled in'] },
    ],
    [
      'srcDir and srcExclude',
      { ...site("srcDir: 'src', srcExclude: ['**/b.md']"), ...empty('src/a.md', 'src/f/b.md', 'c.md') },
      { routes: ['/a'] },
    ],
    [
      'an excluded file may be included',
      { ...site("srcExclude: ['b.md']"), 'a.md': '<!--@include: ./b.md-->', 'b.md': 'c' },
      { status: 0, routes: ['/a'], holds: { 'content/_partials/b.md': 'c' } },
    ],
    [
      'rewrites',
      { ...site("rewrites: { 'en/:rest*': ':rest*' }"), 'en/f/a.md': '[b](/b.md)', 'en/b.md': '' },
      { routes: ['/b', '/f/a'], holds: { 'content/en/f/a.md': '[b](../b.md)' } },
    ],
    [
      'rewrites as a function',
      { ...site("rewrites: (id) => id.replace('src/', '')"), ...empty('src/a.md') },
      { routes: ['/a'] },
    ],
    [
      'base',
      { ...site("base: '/b/'"), ...empty('README.md') },
      { routes: ['/README'], holds: { 'site.config.mjs': "?? '/b'" } },
    ],
    [
      'two pages at one address',
      { ...site(''), ...empty('a.md', 'a/index.md') },
      { routes: ['/a', '/a-2'], names: ['is now at /a-2'] },
    ],
    [
      'its own slugify',
      { ...site("markdown: { anchor: { slugify: (text) => text.replaceAll(' ', '_') } }"), 'a.md': '## A b' },
      { holds: { 'content/a.md': '{#A_b}' } },
    ],
    [
      'one that is code',
      { ...site('markdown: { anchor: { slugify: own } }'), 'a.md': '' },
      { names: ['slugify is own'] },
    ],
    [
      'math',
      { ...site('markdown: { math: true }'), 'a.md': '$x$ for $5 or $9\n\n$$y$$' },
      { holds: { 'content/a.md': '$x$ for \\$5 or \\$9\n\n$$\ny\n$$' } },
    ],
    [
      'a sidebar for each path',
      {
        ...site(`themeConfig: { nav: [{ text: 'The guide', link: '/g/a' }], sidebar: {
          '/g/': { base: '/g/', items: [{ text: 'One', items: [{ text: 'A', link: 'a.html#b' }, { text: 'Gone', link: 'gone' }] }] },
          '/r/': [{ text: 'R', link: '/r/' }] } }`),
        ...empty('g/a.md', 'r/index.md'),
      },
      { sidebar: 'The guide*(One(A=g/a.md#b)), R*(R=r/index.md)', names: ['Gone, which led to /g/gone'] },
    ],
    [
      'locales and routes made by code',
      {
        ...site("locales: { root: { lang: 'de' }, fr: {} }, transformPageData() {}"),
        ...empty('a.md', 'fr/a.md', '[id].md'),
      },
      {
        routes: ['/a'],
        names: ['locales fr', '[id].md', 'transformPageData'],
        holds: { 'site.config.mjs': "language: 'de'" },
      },
    ],
    [
      'the home layout',
      {
        ...site(''),
        'index.md': head(
          'layout: home\nhero: { name: A, actions: [{ text: Go, link: /b }] }\nfeatures: [{ title: C, details: d }]',
        ),
        'b.md': '',
      },
      { status: 0, holds: { 'content/index.md': '# A\n\n[Go](/b)\n\n<x-card title="C">\nd\n</x-card>' } },
    ],
    [
      'what needs a person is marked, and its script never runs',
      {
        ...site(''),
        'a.md': '# A\n\n<script setup>\nrun()\n</script>\n\n<Own b="c" />\n\n<p class="d">e</p>',
        'b.md': '',
      },
      {
        status: 1,
        printed: expect.stringContaining('1 of 2 pages pass'),
        holds: {
          'content/a.md': '" />\n\n{{-- <script setup>',
          'components/old-site.ts': "own: placeholder('Own', 'block')",
        },
        names: ['content/a.md:3: <script setup> needs a person', '<x-own>, with 1 use', 'class="d" has no style'],
      },
    ],
    [
      'front matter that the app could not take',
      { ...site(''), 'a.md': head('description: [b]\norder: first'), 'b.md': head('a: [') },
      {
        status: 0,
        routes: ['/a'],
        holds: { 'content/a.md': 'old_order: first' },
        names: ['old_description', 'hidden until'],
      },
    ],
  ])
})

describe('MkDocs', () => {
  const site = (text) => ({ 'mkdocs.yml': `site_name: A\n${text}` })
  comesOver('mkdocs', [
    [
      "an empty label is the page's title",
      {
        ...site('theme: { features: [navigation.indexes] }\nnav: [{ "": [a/index.md, { "": a/b.md }] }]'),
        ...empty('docs/a/index.md', 'docs/a/b.md'),
      },
      { holds: { 'sidebar.json': '{\n    "page": "a/index.md",\n    "items": [\n      {\n        "page"' } },
    ],
    [
      'an empty heading is no title',
      { ...site('nav: [{ Start: index.md }]'), 'docs/index.md': '#\n\na' },
      { holds: { 'content/index.md': 'title: "Start"' } },
    ],
    [
      'a file that an extension includes needs a person',
      { ...site('markdown_extensions: [mdx_include]'), 'docs/a.md': '{* b/__init__.py *}\n\n{! c.md !}' },
      { status: 1, names: ['Places that need a person (2)'] },
    ],
    ['a config with an error', { ...site('exclude_docs: [a.md'), ...empty('docs/a.md') }, { routes: [] }],
    [
      'a tab in the code of a note',
      { ...site(''), 'docs/a.md': '!!! note\n    ```\n    a:\n    \tb\n    ```' },
      { holds: { 'content/a.md': '\na:\n\tb\n' } },
    ],
    ['metadata without dashes', { ...site(''), 'docs/a.md': 'Title: A\n\nb' }, { names: ['for metadata'] }],
    [
      'a draft key',
      { ...site(''), 'docs/a.md': head('draft: true') },
      { routes: [], names: ['its draft key hides it'], lacks: ['no effect'] },
    ],
    [
      'exclude_docs and draft_docs',
      {
        ...site('exclude_docs: |\n  b*\n  !/be.md\ndraft_docs: |\n  drafts/'),
        ...empty('docs/f/b.md', 'docs/be.md', 'docs/drafts/c.md', 'docs/templates/d.md'),
      },
      { routes: ['/be'] },
    ],
    [
      'the exclude plugin',
      { ...site("plugins: [exclude: { glob: ['f/*'] }]"), ...empty('docs/a.md', 'docs/f/g/b.md') },
      { routes: ['/a'] },
    ],
    [
      'a README beside an index',
      { ...site(''), ...empty('docs/index.md', 'docs/README.md', 'docs/f/README.md') },
      { routes: ['/', '/f'] },
    ],
    [
      'use_directory_urls and redirects',
      {
        ...site('use_directory_urls: false\nplugins: [redirects: { redirect_maps: { b.md: a.md#c } }]'),
        ...empty('docs/a.md'),
      },
      { redirects: { '/b.html': '/a/#c' }, holds: { 'site.config.mjs': 'htmlAddresses: true' } },
    ],
    [
      'INHERIT and the default of !ENV',
      {
        ...site('INHERIT: base.yml\ndocs_dir: !ENV [NOT_SET_ANYWHERE, src]'),
        'base.yml': 'site_url: https://a.example/b/',
        ...empty('src/a.md'),
      },
      { routes: ['/a'], names: ['!ENV NOT_SET_ANYWHERE'], holds: { 'site.config.mjs': "?? '/b'" } },
    ],
    [
      'nav',
      {
        ...site(
          'theme: { features: [navigation.indexes] }\nnav: [Z: z.md, G: [g/index.md, a.md], Out: https://a.example, gone.md]',
        ),
        ...empty('docs/a.md', 'docs/z.md', 'docs/g/index.md'),
      },
      {
        sidebar: 'Z=z.md, G=g/index.md(a.md), Out=https://a.example',
        names: ['gone.md'],
        holds: { 'content/z.md': 'title: "Z"' },
      },
    ],
    [
      'no nav',
      { ...site(''), ...empty('docs/a_b/c.md', 'docs/z.md', 'docs/index.md') },
      { sidebar: 'index.md, z.md, A b(a_b/c.md)' },
    ],
    [
      'static files, also from HTML',
      { ...site(''), 'docs/f/a.md': '[b](../b.txt) <a href="../../b.txt">b</a>', 'docs/b.txt': 'c' },
      { status: 0, holds: { 'content/f/a.md': '[b](/b.txt) <a href="/b.txt">', 'public/b.txt': 'c' } },
    ],
    [
      'extensions',
      {
        ...site(
          'theme: { features: [content.tabs.link] }\nmarkdown_extensions: [pymdownx.arithmatex, pymdownx.emoji, pymdownx.mark, def_list]',
        ),
        'docs/a.md': '\\(x\\) $5 :tada: ==a==\n\n=== "B"\n    c',
      },
      { holds: { 'content/a.md': '$x$ \\$5 🎉 <mark>a</mark>\n\n<x-tabs group="tabs">' }, names: ['def_list'] },
    ],
    [
      'hooks and mkdocstrings',
      {
        ...site('hooks: [hook.py]\nplugins: [mkdocstrings, search]'),
        'hook.py': 'version',
        'docs/a.md':
          '{{ version }}\n\n[`Field`][a.Field], [b][c], d[0][1]\n\n[c]: https://a.example\n\n::: a.b\n    options: {}',
      },
      {
        status: 1,
        holds: { 'content/a.md': '`Field`, [b][c], d[0][1]' },
        names: [
          'hook.py, in hooks',
          '{{ version }} needs a person',
          '::: a.b needs a person',
          'a.md:3: The reference to a.Field',
        ],
        lacks: ['search'],
      },
    ],
    [
      'a blog',
      { ...site('plugins: [blog]'), ...empty('docs/a.md', 'docs/blog/posts/b.md') },
      { routes: ['/a'], names: ['The blog in'] },
    ],
  ])

  test('a variable that is set', async () => {
    vi.stubEnv('OLD_SITE_HIDES', 'b.md')
    const { routes } = await migrated('mkdocs', {
      ...site('exclude_docs: !ENV OLD_SITE_HIDES'),
      ...empty('docs/a.md', 'docs/b.md'),
    })
    expect(routes).toEqual(['/a'])
  })
})

describe('MDX', () => {
  comesOver('mdx', [
    [
      'Fumadocs',
      {
        'next.config.mjs':
          "export default { async redirects() { return [{ source: '/a', destination: '/docs/z' }, { source: '/b/:c', destination: '/' }] } }",
        'lib/source.ts':
          "import { loader } from 'fumadocs-core/source'\nexport const source = loader({ baseUrl: '/docs' })",
        'content/docs/meta.json': '{ "pages": ["z", "---More---", "...", "!hidden", "[Out](https://a.example)"] }',
        ...empty('content/docs/z.mdx', 'content/docs/hidden.mdx', 'content/docs/(group)/b.mdx', 'README.md'),
      },
      {
        routes: ['/docs/b', '/docs/hidden', '/docs/z'],
        sidebar: 'docs/z.md, More, Group(docs/(group)/b.md), Out=https://a.example',
        redirects: { '/a': '/docs/z' },
        names: ['redirects from /b/:c'],
      },
    ],
    [
      'Nextra',
      { '_meta.ts': "export default { z: 'Zed', b: { display: 'hidden' } }", ...empty('a.mdx', 'b.mdx', 'z.mdx') },
      { sidebar: 'Zed=z.md, a.md' },
    ],
    [
      'Starlight',
      {
        'astro.config.mjs': `import starlight from '@astrojs/starlight'
          export default { integrations: [starlight({ title: 'T', sidebar: [{ label: 'G', autogenerate: { directory: 'g' } }, 'a'] })] }`,
        ...empty('src/content/docs/a.md', 'src/content/docs/g/b.md'),
      },
      { sidebar: 'G(g/b.md), a.md', holds: { 'site.config.mjs': "title: 'T'" } },
    ],
    [
      "Starlight's slugs, locales and redirects",
      {
        'astro.config.mjs': `import starlight from '@astrojs/starlight'
          const options = { defaultLocale: 'en', locales: { en: {}, fr: {} }, sidebar: ['v12'] }
          export default { base: '/s', redirects: { '/b': '/s/en/v12' }, integrations: [starlight(options)] }`,
        ...empty('src/content/docs/en/v1.2.md', 'src/content/docs/en/My API.md', 'src/content/docs/fr/a.md'),
      },
      {
        routes: ['/en/my-api', '/en/v12'],
        sidebar: 'en/v1.2.md',
        redirects: { '/b': '/en/v12' },
        names: ['locales fr'],
      },
    ],
    [
      "Fumadocs' dir and files",
      {
        'next.config.mjs': 'export default {}',
        'source.config.ts': `import { defineDocs } from 'fumadocs-mdx/config'
          export const docs = defineDocs({ dir: 'manual', docs: { files: ['**/*.mdx', '!b.mdx'] } })`,
        'manual/a.mdx': '<include>./b.mdx</include>\n\n```js tab="A"\n```',
        ...empty('manual/b.mdx', 'manual/c.md'),
      },
      { routes: ['/a'], names: ['Write @include()', 'tab= is no tab'] },
    ],
    [
      "Nextra's base, and a README that is no index",
      {
        'next.config.js': "module.exports = require('nextra')({ contentDirBasePath: '/docs' })()",
        'content/_meta.js': "export default { a: '' }",
        ...empty('content/a.mdx', 'content/b/README.md'),
      },
      { routes: ['/docs/a', '/docs/b/README'], sidebar: 'docs/a.md, B(docs/b/README.md)', lacks: ['Its config'] },
    ],
    [
      "only a page file is a route of Next's app folder",
      { 'next.config.mjs': 'export default {}', ...empty('app/a/page.mdx', 'app/a/notes.mdx') },
      { routes: ['/a'] },
    ],
    [
      'Mintlify',
      {
        'docs.json': '{ "navigation": { "groups": [{ "group": "G", "pages": ["b", "a"] }] } }',
        ...empty('a.mdx', 'b.mdx'),
      },
      { sidebar: 'G(b.md, a.md)' },
    ],
    [
      "a theme's components",
      {
        'a.mdx':
          '<Callout type="warn">a</Callout>\n\n<Tabs items={["B"]}>\n<Tab>c</Tab>\n</Tabs>\n\n<Card title="D" />\n\n<Steps big />',
      },
      {
        status: 0,
        holds: { 'content/a.md': '<x-tabs>\n<x-tab label="B">' },
        names: ['<x-steps>'],
        lacks: ['<x-card>'],
      },
    ],
    ['a page that MDX cannot parse', { 'a.mdx': 'a {b' }, { status: 1, routes: ['/a'], names: ['MDX cannot parse'] }],
  ])
})

test('a folder that is not empty is refused', async () => {
  writeFolder(ROOT, { 'old/a.md': '', 'app/b.txt': '' })
  vi.spyOn(console, 'error').mockImplementation(() => {})
  expect(await main(['migrate', `${ROOT}/old`, '--app', `${ROOT}/app`])).toBe(2)
  expect(filesIn(`${ROOT}/app`)).toEqual(['b.txt'])
})
