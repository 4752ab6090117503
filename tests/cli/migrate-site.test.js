import { readFileSync } from 'node:fs'
import { createMarkdown } from 'markdown-with-components'
import { describe, expect, test, vi } from 'vitest'
import { loadConfig } from '../../cli/load-config.ts'
import { main } from '../../cli/main.ts'
import { MAKE_NAMES } from '../../cli/migrate/site/make-names.ts'
import { Project } from '../../lib/tooling/index.ts'
import { filesIn, writeFolder } from '../support/folders.js'

const ROOT = '.scratch/migrate-site'
const written = (name) => readFileSync(`${ROOT}/new/${name}`, 'utf8')

/** Converts a site, and gives what was found as `a.md:3 error`. */
async function migrated(make, files, ...more) {
  writeFolder(ROOT, Object.fromEntries(Object.entries(files).map(([name, text]) => [`old/${name}`, text])))
  const [log, error] = ['log', 'error'].map((name) =>
    vi
      .spyOn(console, name)
      .mockImplementation(() => {})
      .mockClear(),
  )
  const status = await main([
    'migrate',
    `${ROOT}/old`,
    '--from',
    make,
    '--out',
    `${ROOT}/new`,
    '--format',
    'json',
    ...more,
  ])
  const findings = JSON.parse(log.mock.lastCall?.[0] ?? '[]').flatMap(({ file, diagnostics }) =>
    diagnostics.map(({ line, severity }) => `${file.split('/').at(-1)}:${line} ${severity}`),
  )
  return { status, findings, notes: error.mock.calls.join('\n') }
}

/** A test for each `[before, after, findings?]`. */
function converts(make, name, cases, beside = {}) {
  test.each(cases.map(([before, after, findings = []]) => [before, after, findings]))(
    '%j',
    async (before, after, expected) => {
      const { findings } = await migrated(make, { [name]: before, ...beside })
      expect([written('a.md'), findings]).toEqual([after, expected.map((place) => `${name}:${place}`)])
    },
  )
}

/** The routes that the starter config gives, and its sidebar. */
async function startedWith(make, files) {
  const result = await migrated(make, files, '--registry', `${ROOT}/registry.mjs`)
  const project = new Project(await loadConfig(`${ROOT}/registry.mjs`))
  const { published } = await project.collections[0].posts.look()
  for (const { file, source } of published) expect(await project.check(file, source)).toEqual([])
  return { ...result, routes: published.map(({ route }) => route) }
}

const SAMPLE =
  '````md\n:::tip\n!!! note\n{% a %}\n<<< ./a.js\n<!-- a -->\n```js [a]\n```\n````\n\n`:::tip {% a %} {{ a }}`\n'
test.each(MAKE_NAMES)('%s: code is never touched', async (make) => {
  expect(await migrated(make, { 'a.md': SAMPLE, 'b.png': 'png' })).toMatchObject({ status: 0, findings: [] })
  expect([written('a.md'), written('b.png'), filesIn(`${ROOT}/old`)]).toEqual([SAMPLE, 'png', ['a.md', 'b.png']])
})

test.each(MAKE_NAMES)('%s: what was text there is not live here', async (make) => {
  await migrated(make, { 'a.md': 'a @if (b) c @endif {{-- d --}}\n\n`e` @verbatim f @endverbatim' })
  const { text } = await createMarkdown({ logic: true }).render(written('a.md'))
  expect(text).toBe('a @if (b) c @endif {{-- d --}}\n\ne @verbatim f @endverbatim')
})

const WITH_UNKNOWN_SETTING = {
  docusaurus: { 'docusaurus.config.js': 'module.exports = { highTide: 1 }' },
  vitepress: { 'docs/.vitepress/config.js': 'export default { highTide: 1 }' },
  mkdocs: { 'mkdocs.yml': 'highTide: 1' },
  markdoc: { 'next.config.js': 'module.exports = { highTide: 1 }' },
  mdx: { 'next.config.js': 'module.exports = { highTide: 1 }' },
}

test.each(MAKE_NAMES)('%s: a setting that it does not know is named', async (make) => {
  expect(WITH_UNKNOWN_SETTING).toHaveProperty(make)
  const { notes } = await migrated(make, { 'docs/a.md': 'b', ...WITH_UNKNOWN_SETTING[make] })
  expect(notes).toContain('highTide')
})

test.each(MAKE_NAMES)('%s is in the manual', (make) =>
  expect(readFileSync('docs/moving-over.md', 'utf8')).toContain(`| \`${make}\` |`),
)

test('--out does not copy a file from outside the site', async () => {
  await migrated('vitepress', { 'a.md': '<<< ../beside/b.js', '../beside/b.js': 'c' }, '--out', `${ROOT}/new/site`)
  expect(filesIn(ROOT).sort()).toEqual(['beside/b.js', 'new/site/a.md', 'old/a.md'])
})

test('--out writes no page that the old site left out, and nothing outside itself', async () => {
  const files = {
    'docs/.vitepress/config.js': "export default { srcExclude: ['secret.md'], srcDir: '../../pages' }",
    '../pages/a.md': '```\n```\n\n<<< ./secret.md',
    '../pages/secret.md': 'b',
  }
  await migrated('vitepress', files)
  expect(filesIn(ROOT).filter((name) => !/^(?:old|pages)\//.test(name))).toEqual([
    'new/pages/a.md',
    'new/pages/secret.md.txt',
  ])
})

test("the starter config has the site's own routes and base path", async () => {
  const config = "module.exports = { baseUrl: '/b/', presets: [['classic', { docs: { routeBasePath: '/' } }]] }"
  const { routes } = await startedWith('docusaurus', { 'docusaurus.config.js': config, 'docs/02-a/a.md': '' })
  expect(routes).toEqual(['/a/a', '/a'])
  expect(readFileSync(`${ROOT}/registry.mjs`, 'utf8')).toContain("basePath: '/b'")
})

describe('Docusaurus', () => {
  converts('docusaurus', 'a.md', [
    [':::tip Use `a`\nb\n:::', '<x-callout type="tip" title="Use a">\nb\n</x-callout>'],
    [
      '::::info\n:::details[A "b"]\nc\n:::\n::::',
      '<x-callout type="note" title="Info">\n<x-details title="A &quot;b&quot;">\nc\n</x-details>\n</x-callout>',
    ],
    ['- a\n\n  :::note\n  {1 + 1}\n  :::', '- a\n\n  <x-callout type="note">\n  2\n  </x-callout>'],
    [
      'a\n\n<!-- truncate -->\n\n<!-- b > {c\n\nd -->\n\n## E {#f}',
      'a\n\n<!--more-->\n\n<!-- b > {c\n\nd -->\n\n## E {#f}',
    ],
    [
      "import Tabs from '@theme/Tabs'\n\n<Tabs groupId=\"a\" values={[{ value: 'b', label: 'B' }]}>\n<TabItem value=\"b\">\n\nc\n\n</TabItem>\n</Tabs>",
      '<x-tabs group="a">\n<x-tab label="B">\n\nc\n\n</x-tab>\n</x-tabs>',
    ],
    [
      '<Tabs>\n<TabItem value="a">b</TabItem>\n<TabItem value="c" default>d</TabItem>\n</Tabs>',
      '<x-tabs>\n<x-tab label="a">b</x-tab>\n<x-tab label="c" selected>d</x-tab>\n</x-tabs>',
    ],
    ['**$XDG_CONFIG_HOME**, {1 + 1}, **$A_B**', '**$XDG_CONFIG_HOME**, 2, **$A_B**'],
    [
      '## :tada: A\n\n:+1: `:tada:` https://a.example/:tada:/',
      '## 🎉 A {#tada-a}\n\n👍 `:tada:` https://a.example/:tada:/',
    ],
    ['```sh npm2yarn\na\n```', '```sh npm2yarn\na\n```', ['1 warning']],
    ['---\nsidebar_position: 2\n---\na <= {b', '---\norder: 2\nsidebar_position: 2\n---\na <= {b'],
    [':::own\na\n:::', ':::own\na\n:::', ['1 error']],
  ])

  test('routes, categories and partials are kept', async () => {
    const { routes, notes } = await startedWith('docusaurus', {
      'docusaurus.config.js': '',
      'sidebars.js': '',
      'docs/01-guide/_category_.json': '{ "label": "The guide", "position": 3 }',
      'docs/01-guide/2-Start.mdx':
        "import Part from '@site/docs/01-guide/_part.mdx'\nimport Card from '@theme/Card'\n\n<Part />\n\n<Card />",
      'docs/01-guide/_part.mdx': '[Home](../intro.md)',
      'docs/01-guide/b.md': '---\nid: own\n---',
      'docs/intro.md': '---\nslug: /\n---',
    })
    expect(routes).toEqual(['/docs/guide/Start', '/docs/guide/own', '/docs/guide', '/docs'])
    expect(written('docs/01-guide/index.md')).toMatch(/^---\ntitle: "The guide"\norder: 3\n/)
    expect(written('docs/_partials/01-guide/_part.md')).toBe('[Home](../../intro.md)')
    expect(notes).toMatch(/have a placeholder:\s+<x-card>/)
  })
})

describe('VitePress', () => {
  converts(
    'vitepress',
    'a.md',
    [
      ['::: details Why {open}\n\n    code\n\n:::', '<x-details title="Why" open>\n\n~~~~\ncode\n~~~~\n\n</x-details>'],
      [
        '::: code-group\n```sh [npm]\na\n```\n<<< @/b.js#c{1}\n:::',
        '<x-tabs>\n<x-tab label="npm">\n```sh\na\n```\n</x-tab>\n<x-tab label="b.js">\n```js file=./b.js#c {1}\n```\n</x-tab>\n</x-tabs>',
      ],
      ['::: warning A {#b}\nc\n:::', '<x-callout type="warning" title="A"><a id="b"></a>\nc\n</x-callout>'],
      [
        '::: tabs key:k\n== A\n::: tip\nb\n== C\nd\n:::',
        '<x-tabs group="k">\n<x-tab label="A">\n<x-callout type="tip">\nb\n</x-callout>\n</x-tab><x-tab label="C">\nd\n</x-tab></x-tabs>',
      ],
      ['---\ntitle: A | Guide\n---\n# A', '---\ntabTitle: A | Guide\n---\n# A'],
      ["<script setup>\nimport B from './B.vue'\n</script>\n\n<Box />", '\n\n\n\n<x-box />'],
      ['<my-chart></my-chart>', '<my-chart></my-chart>', ['1 warning']],
      ['```js\na // [!code error]\n```', '```js\na // [!code error]\n```', ['2 warning']],
      ['```js{1} [a.js]\nb\n```', '```js{1} title="a.js"\nb\n```'],
      ['<!--@include: ./part.md{2,}-->', "@include('part-L2-')"],
      [
        '## build.target\n## Plain\n## 1 `a`\n## Plain',
        '## build.target {#build-target}\n## Plain\n## 1 `a` {#_1-a}\n## Plain {#plain-1}',
      ],
      ['## A <Badge text="b" :size="2" />', '## A <x-badge text="b" :size="2" />'],
      ['{{ $frontmatter.a }} @if (b)', '{{ $frontmatter.a }} \\@if (b)'],
      ['a\n\n<script setup>\nlet b\n</script>', 'a\n\n<script setup>\nlet b\n</script>', ['3 error']],
      ['<<< ./gone.js', '<<< ./gone.js', ['1 error']],
      ['[[toc]]\n[a](b){target="_self"}', '\n[a](b)', ['1 warning', '2 warning']],
    ],
    { 'b.js': '// #region c\nd\n// #endregion', 'part.md': 'One\nTwo' },
  )
})

describe('MkDocs', () => {
  converts(
    'mkdocs',
    'a.md',
    [
      [
        '!!! tip "A"\n\n    b\n\n        code\n\nc',
        '<x-callout type="tip" title="A">\nb\n\n~~~~\ncode\n~~~~\n</x-callout>\n\nc',
      ],
      ['1. a\n\n    ???+ bug\n        b', '1. a\n\n    <x-details title="Bug" open>\n    b\n    </x-details>'],
      [
        '=== "A"\n\n    ```py hl_lines="1 3-4"\n    if a:\n        b\n    ```\n\n=== "B"\n    c',
        '<x-tabs>\n<x-tab label="A">\n```py {1,3-4}\nif a:\n    b\n```\n</x-tab>\n\n<x-tab label="B">\nc\n</x-tab>\n</x-tabs>',
      ],
      ['a\n\n    !!! note\n        sample', 'a\n\n    !!! note\n        sample'],
      ['/// warning | A\nb\n///', '<x-callout type="warning" title="A">\nb\n</x-callout>'],
      ['```py\n--8<-- "b.py:1:1"\n```\n\n--8<-- "part.md"', "```py file=./b.py#L1-L1\n```\n\n@include('part')"],
      ['# A { #b }\n# C - é\n# D\n# D', '# A {#b}\n# C - é {#c-e}\n# D\n# D {#d_1}'],
      ['<div class="a" markdown>\n    *b*\n</div>\nc', '<div class="a">\n\n*b*\n\n</div>\n\nc'],
      ['<p markdown="1">*a*</p>', '<p>\n\n*a*\n\n</p>'],
      ['##A', '## A'],
      ['a\n\n    @if (b) {{ $c }}', 'a\n\n    @if (b) {{ $c }}'],
      [
        '```py {title="a" hl_lines="1"}\nb  # (1)!\n```\n\n1. c',
        '```py title="a" {1}\nb  # (1)!\n```\n\n1. c',
        ['2 warning'],
      ],
      ['/// added | v2\na\n///', '<x-callout type="note" title="Added v2">\na\n</x-callout>', ['1 warning']],
      [':tada:', ':tada:', ['1 warning']],
      ['++ctrl+c++', '<x-kbd>Ctrl</x-kbd>+<x-kbd>C</x-kbd>'],
      ['::: my.module', '::: my.module', ['1 warning']],
    ],
    { 'b.py': 'c', 'part.md': 'd' },
  )

  test('routes and the order of nav are kept', async () => {
    const { routes } = await startedWith('mkdocs', {
      'mkdocs.yml': 'a: !!python/name:b\nnav:\n  - Z: z.md\n  - The guide:\n    - guide/b.md\n  - index.md',
      'docs/index.md': '[b](guide/b.md)',
      'docs/z.md': '',
      'docs/guide/b.md': '[z](../../z/)',
    })
    expect(routes).toEqual(['/guide/b/', '/guide/', '/', '/z/'])
    expect(written('docs/z.md')).toBe('---\norder: 1\ntitle: "Z"\n---\n\n')
    expect(written('docs/guide/index.md')).toBe(
      '---\ntitle: "The guide"\norder: 2\n---\n\n# The guide\n\n- [b](<b.md>)\n',
    )
  })
})

describe('Markdoc', () => {
  converts(
    'markdoc',
    'a.mdoc',
    [
      [
        '{% sideNote 1 a="`b`" c=$d.e f=[1] .g %}\nh\n{% /sideNote %}',
        '<x-side-note :primary="1" a="`b`" :c="$d.e" :f="[1]" className="g">\nh\n</x-side-note>',
      ],
      ['# {% $markdoc.frontmatter.title %} {% #top %}', '# {{ $frontmatter.title }} {#top}'],
      [
        '{% if $a %}\nb\n{% else equals($c, 1) /%}\nd\n{% else /%}\ne\n{% /if %}',
        '@if (($a ?? false) !== false)\nb\n@elseif (($c ?? null) === 1)\nd\n@else\ne\n@endif',
      ],
      ['{% partial file="b.md" variables={c: 1} /%}', "@include('b', ['c' => 1])"],
      [
        '{% table %}\n* a\n* b {% align="right" %}\n---\n* c|d\n* `e`\n{% /table %}',
        '\n| a | b |\n|---|--:|\n| c\\|d | `e` |\n',
      ],
      [
        '{% table %}\n---\n* a {% colspan=2 %}\n\n  ```\n  ---\n  ```\n{% /table %}',
        '\n<table>\n<tbody>\n<tr>\n<td colspan="2">\n\na\n\n```\n---\n```\n\n</td>\n</tr>\n</tbody>\n</table>\n',
      ],
      ['```js {% process=false %}\n{% a %}\n```\nList<string>', '```js\n{% a %}\n```\nList\\<string>'],
      ['a {% .b %}', 'a {{-- .b --}}', ['1 warning']],
      ['{% upper($a) %}', '{% upper($a) %}', ['1 error']],
    ],
    { 'partials/b.md': '{% $c %}' },
  )
})

describe('MDX', () => {
  converts(
    'mdx',
    'a.mdx',
    [
      ['<Frame ratio={16/8} />', '<x-frame :ratio="2" />'],
      ['```js Start it twoslash {1}\na\n```', '```js title="Start it" twoslash {1}\na\n```'],
      [
        "import B from '/snippets/b.mdx'\n\n:::caution[A]\n<B />\n:::",
        '<x-callout type="caution" title="A">\n\n@include(\'snippets/b\')\n</x-callout>',
      ],
    ],
    { 'snippets/b.mdx': 'c' },
  )

  test.each([
    ['_meta.json', '{ "b": "Bee", "a": {} }'],
    ['meta.json', '{ "pages": ["b", "a", "..."] }'],
  ])('the order in %s is kept', async (name, text) => {
    await migrated('mdx', { [name]: text, 'a.mdx': '', 'b.mdx': '' })
    expect([written('b.md'), written('a.md')]).toEqual([
      expect.stringContaining('order: 1'),
      expect.stringContaining('order: 2'),
    ])
  })
})

test.each([
  ['an unknown make', 'hugo', [], '--from takes docusaurus'],
  ['the site as its own output', 'mdx', ['--out', `${ROOT}/old`], 'holds the site itself'],
  ['--app beside --out', 'mdx', ['--app', `${ROOT}/app`], 'Leave --out and --registry out'],
  ['--write', 'mdx', ['--write'], 'Give --out FOLDER'],
])('%s is wrong use', async (_name, make, more, message) =>
  expect(await migrated(make, { 'a.md': '' }, ...more)).toMatchObject({
    status: 2,
    notes: expect.stringContaining(message),
  }),
)
