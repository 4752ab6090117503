import { readFileSync } from 'node:fs'
import { describe, expect, test, vi } from 'vitest'
import { loadConfig } from '../../cli/load-config.ts'
import { main } from '../../cli/main.ts'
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
test.each(['docusaurus', 'vitepress', 'mkdocs', 'markdoc', 'mdx'])('%s: code is never touched', async (make) => {
  expect(await migrated(make, { 'a.md': SAMPLE, 'b.png': 'png' })).toMatchObject({ status: 0, findings: [] })
  expect([written('a.md'), written('b.png'), filesIn(`${ROOT}/old`)]).toEqual([SAMPLE, 'png', ['a.md', 'b.png']])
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
      '<x-tabs>\n<x-tab label="B">\n\nc\n\n</x-tab>\n</x-tabs>',
    ],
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
    expect(notes).toMatch(/sidebars.js is code.*placeholders for <x-card>/s)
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
  ['--write', 'mdx', ['--write'], 'Give --out FOLDER'],
])('%s is wrong use', async (_name, make, more, message) =>
  expect(await migrated(make, { 'a.md': '' }, ...more)).toMatchObject({
    status: 2,
    notes: expect.stringContaining(message),
  }),
)
