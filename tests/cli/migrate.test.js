import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { createMarkdown } from 'markdown-with-components'
import remarkMath from 'remark-math'
import { describe, expect, test, vi } from 'vitest'
import { main } from '../../cli/main.ts'
import { convertFile } from '../../cli/migrate/file.ts'
import { Usage } from '../../cli/migrate/usage.ts'
import { toHtml } from '../../lib/subpaths/html/index.ts'
import { addFiles, filesIn, writeFolder } from '../support/folders.js'
import { sharedFilesTest } from '../support/long.js'
import { outlineOf, outlineOfMdx } from '../support/mdx.js'

async function converted(source) {
  const { text, diagnose } = await convertFile('a.mdx', Buffer.from(source), new Usage(), () => 'part')
  return { text, places: (await diagnose()).map(({ severity, line, column }) => `${severity} ${line}:${column}`) }
}

async function mdwc(...args) {
  const printed = []
  const spies = [vi.spyOn(console, 'log'), vi.spyOn(process.stdout, 'write')].map((spy) =>
    spy.mockImplementation((text) => printed.push(text)),
  )
  spies.push(vi.spyOn(console, 'error').mockImplementation(() => {}))
  const status = await main(args)
  for (const spy of spies) spy.mockRestore()
  return { status, stdout: printed.join('\n') }
}

describe('what comes over', () => {
  test.each([
    [
      "import { Tabs } from 'a'\n\n<CodeTabs  a='b'>\n  <Tabs.Tab>*c*</Tabs.Tab>\n</CodeTabs>",
      "<x-code-tabs  a='b'>\n  <x-tabs.tab>*c*</x-tabs.tab>\n</x-code-tabs>",
    ],
    [
      '<A b={1} c={true} d={"e\\"f"} g={[-1, { h: null }]} i={props.j.k} />',
      '<x-a :b="1" c d="e&quot;f" :g="[-1, { h: null }]" :i="$j.k" />',
    ],
    ['<A b={[\'c\\n\', "d\'"]} e="{{ $f }}" />', '<x-a :b="[&quot;c\\n&quot;, \'d\\\'\']" e="&#123;{ $f }}" />'],
    ['<A b={<B c="d">*e*</B>} />', '<x-a>\n  <x-slot:b><x-b c="d">\\*e\\*</x-b></x-slot>\n</x-a>'],
    ['a <A b={<i>c</i>}>d</A>', 'a <x-a><x-slot:b><i>c</i></x-slot>d</x-a>'],
    ['a\n\n{/* truncate */}\nb', 'a\n\n<!--more-->\nb'],
    ['{/* a */}\n\nb {props.c}{" "}\n{"*d*"}', '{{-- a --}}\n\nb {{ $c }}\n\\*d\\*'],
    [
      '---\na: 1\n---\nexport const b = { c: [2] }\n\n{b.c[0]}',
      '---\na: 1\nb:\n  c:\n    - 2\n---\n{{ $frontmatter.b.c[0] }}',
    ],
    ["import Part from './part.mdx'\n\na\n<Part b={1} />\nc", "a\n\n@include('part', ['b' => 1])\n\nc"],
    [
      '<label\n  className="a" htmlFor="b"\n  style={{ marginTop: 4, zIndex: 1 }} hidden={false}\n/>',
      '<label class="a" for="b" style="margin-top:4px;z-index:1"></label>',
    ],
    ['<div>\n    # a\n\n    - b\n      c\n</div>\nd', '<div>\n\n# a\n\n- b\n  c\n\n</div>\n\nd'],
    ['> <div>\n> *a*\n> </div>', '> <div>\n>\n> *a*\n>\n> </div>'],
    ['<p>*a* `<b>` [c](/d) \\*</p>', '<p><em>a</em> <code>&lt;b></code> <a href="/d">c</a> &#42;</p>'],
    ['## A `b` [#c]\nd\n\n### E {#f}', '<h2 id="c">A <code>b</code></h2>\n\nd\n\n<h3 id="f">E</h3>'],
    ['a\n\n    b\n\n@if (c) @verbatim @d [e]({{$f}})', 'a\n\nb\n\n\\@if (c) \\@verbatim @d [e](\\{{$f}})'],
    ['$x^{2}$ `{a}`\n\n```jsx\n<A />\n```', '$x^{2}$ `{a}`\n\n```jsx\n<A />\n```'],
    ['\ufeff<A />\r\n\r\nb\r\n', '\ufeff<x-a />\r\n\r\nb\r\n'],
  ])('%j', async (source, text) => {
    expect(await converted(source)).toEqual({ text, places: [] })
  })
})

describe('what needs a person stays, and is an error where it stands', () => {
  test.each([
    ['a {b ? c : d}', 'a {b ? c : d}', ['1:3']],
    ['<A b={c()} {...d} e={1} />', '<x-a b={c()} {...d} :e="1" />', ['1:4', '1:12']],
    ['<b onClick={a}>c</b>', '<b onClick={a}>c</b>', ['1:4']],
    [
      "import a from './a.png'\nimport B from 'b'\n\n<B src={a} />",
      "import a from './a.png'\n\n<x-b src={a} />",
      ['1:1', '4:4'],
    ],
    ['export function A() {}', 'export function A() {}', ['1:1']],
    ['---\na: 1\n---\nexport const a = 2', '---\na: 1\n---\nexport const a = 2', ['4:1']],
    ['a\n\n<B>\n\nc', undefined, ['3:1']],
  ])('%j', async (source, text, places) => {
    expect(await converted(source)).toEqual({ text, places: places.map((place) => `error ${place}`) })
  })

  test('so is a result that would read differently', async () => {
    expect((await converted('a\n\n<b>\n</b>\n<A>\n<svg>\n<B />\n</svg>\n</A>')).places).toEqual(['error 1:1'])
  })
})

test('the command plans, writes beside the source, overwrites nothing, and writes a config that renders', async () => {
  const folder = writeFolder('.scratch/migrate', {
    'a.mdx':
      "import { Note } from './note.jsx'\nimport Part from '@/parts/b.mdx'\n\n<Note size={2} icon={<Icon />}>Hi {props.name}</Note>\n\n<Part n={3} />\n\n> [!TIP]\n> c\n\n:::tip\nd:e\n:::\n",
    'parts/b.mdx': 'Part {props.n}',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    'note.jsx': 'export const Note = ({ size, children }) => <aside data-size={size}>{children}</aside>',
    'broken.mdx': '<A',
    'taken.mdx': 'New.',
    'taken.md': 'Mine.',
  })
  const before = filesIn(folder)
  expect([await mdwc('migrate', folder), filesIn(folder)]).toMatchObject([
    { status: 1, stdout: expect.stringContaining('3 of 4 files') },
    before,
  ])
  const write = () =>
    mdwc('migrate', folder, '--write', '--format', 'json', '--registry', `${folder}/config/registry.js`)
  const first = await write()
  expect(
    JSON.parse(first.stdout).map(({ file, output, diagnostics }) => [
      path.basename(file),
      output && path.basename(output),
      ...diagnostics.map(({ code }) => code),
    ]),
  ).toEqual([
    ['a.mdx', 'a.md'],
    ['broken.mdx', null, 'unreadable-source'],
    ['b.mdx', 'b.md'],
    ['taken.mdx', 'taken.md', 'output-exists'],
  ])
  expect([await write(), readFileSync(`${folder}/taken.md`, 'utf8')]).toEqual([first, 'Mine.'])
  writeFileSync(`${folder}/note.jsx`, "export const Note = ({ size, children }) => ['<', size, children, '>']")
  const { default: markdown } = await import(path.resolve(folder, 'config/registry.js'))
  const html = await toHtml(markdown, readFileSync(`${folder}/a.md`), { data: { name: 'you' } })
  expect(html.replace(/<[^>]*>/g, '')).toBe('&lt;2Hi you&gt;Part 3Tip cTip d:e')
})

sharedFilesTest('four in five public files come over, with the components, props and text of MDX', async () => {
  const folder = writeFolder('.scratch/public-mdx', {})
  cpSync('../shared/mdx', folder, { recursive: true })
  const results = JSON.parse(
    (await mdwc('migrate', folder, '--write', '--format', 'json', '--registry', `${folder}/registry.js`)).stdout,
  )
  const clean = results.filter(({ diagnostics }) => diagnostics.every(({ severity }) => severity !== 'error'))
  expect(clean.length / results.length).toBeGreaterThanOrEqual(0.8)

  // The sites' own components are not here, so each import of one becomes a stub.
  const stubbed = readFileSync(`${folder}/registry.js`, 'utf8')
    .replace(/^import (?:\{ (?:\w+ as )?)?([A-Z]\w*).*/gm, 'const $1 = stub()')
    .replace(
      '\n',
      '\nconst stub = () => new Proxy(() => null, { get: (own, key) => (/^[A-Z]/.test(String(key)) ? stub() : own[key]) })\n',
    )
  addFiles(folder, { 'stubbed.js': stubbed })
  const { config } = (await import(path.resolve(folder, 'stubbed.js'))).default.pipeline
  const starter = createMarkdown(config)
  const components = Object.entries(config.components).map(([name, definition]) => [
    name,
    { ...definition, component: () => name },
  ])
  const names = new Map(components.map(([name, { component }]) => [component, name]))
  const plain = {
    ...config,
    components: Object.fromEntries(components),
    alerts: undefined,
    highlight: undefined,
    rehypePlugins: [],
  }
  const data = { toc: ['a'] }
  for (const { file, output } of clean) {
    const [mdx, source] = [readFileSync(file, 'utf8'), readFileSync(output)]
    expect((await starter.check(source, { file: output })).filter(({ severity }) => severity === 'error')).toEqual([])
    const { content } = await createMarkdown({
      ...plain,
      remarkPlugins: mdx.includes('$$') ? [remarkMath] : [],
    }).render(source, { data })
    expect(outlineOf(content, names), file).toBe(outlineOfMdx(mdx, data))
  }
})

test('the starter loads with components that are named as globals, from a folder that starts with a dot', async () => {
  const root = writeFolder('.scratch/migrate-names', {
    '.gen/c.mjs': 'export const Map = () => null, Object = Map, String = Map',
    'posts/part.mdx': 'A part.',
    'posts/a.mdx':
      "import { Map, Object, String } from '../.gen/c.mjs'\nimport Part from './part.mdx'\n\n<Map /><Object /><String /><Provided />\n\n<Part />",
  })
  await mdwc('migrate', `${root}/posts`, '--write', '--registry', `${root}/registry.mjs`)
  expect(await mdwc('render', `${root}/posts/a.md`, '--config', `${root}/registry.mjs`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('A part.'),
  })
})
