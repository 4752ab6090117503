import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { BIN, PROJECT, soon } from '../support/editor.js'
import { addFiles, run, userEnvironment, writeFolder } from '../support/folders.js'
import { examplesIn } from '../support/package.js'

const cwd = '.scratch/cli'
const mdwc = (args, options) => run(`node "${BIN}" ${args}`, { cwd, ...options })

beforeAll(() => {
  writeFolder(cwd, {
    'tsconfig.json':
      '{ /* As create-next-app writes it. */ "compilerOptions": { "jsx": "preserve", "paths": { "@/*": ["./*"] } } }',
    'components/registry.ts': `import 'server-only'
      import { createMarkdown, defineComponent } from 'markdown-with-components'
      import { z } from 'zod'
      import { Hero } from '@/components/hero'
      const hero = defineComponent({
        component: Hero, description: 'A banner.', slots: { aside: { required: false } },
        props: z.object({ to: z.string(), size: z.number().default(2) }),
      })
      export default createMarkdown({ components: { hero } })`,
    'components/hero.tsx': `'use client'
      import { Inter } from 'next/font/google'
      import Image from 'next/image'
      import Link from 'next/link'
      import { useState } from 'react'
      import styles from './hero.module.css'
      import './plain.css'
      import logo from './logo.png'
      const font = Inter({ subsets: ['latin'] })
      export function Hero({ to, size }: { to: string; size: number }) {
        const [count] = useState(size)
        return <Link href={to} className={styles.hero + font.className}><Image src={logo} alt="" unoptimized />{count}</Link>
      }`,
    'components/hero.module.css': '',
    'components/plain.css': '@tailwind base;',
    'components/logo.png': '',
    'content/good.MD': Buffer.from('\ufeff<x-hero to="/a"/>', 'utf16le'),
    'content/deep/warned.markdown': '{{ $name }}',
    'content/notes.txt': '<x-nope/>',
    'broken/a, b.md': 'Text.\n\n<x-hero to="/a" size="100%"/>\n',
    'node_modules/styled/package.json': '{ "type": "module", "main": "index.js" }',
    'node_modules/styled/index.js': "import './index.css'; export const Styled = () => 'styled'",
    'node_modules/styled/index.css': '',
    'packaged.ts': `import { createMarkdown } from 'markdown-with-components'
      import { Styled } from 'styled'
      export default createMarkdown({ components: { styled: { component: Styled } } })`,
    'node_modules/server-only/index.js': 'throw new Error("Not on a client.")',
    'node_modules/guarded/package.json': '{}',
    'node_modules/server-only/package.json': '{}',
    'node_modules/guarded/index.js': "require('server-only'); exports.word = 'guarded'",
    '.env.local': 'WORD=local',
    'words/beside.txt': 'beside',
    'words/read.ts': `import { readFileSync } from 'node:fs'
      export const beside: string = readFileSync(new URL('beside.txt', import.meta.url), 'utf8')`,
    'server.ts': `import { createMarkdown } from 'markdown-with-components'
      import { word } from 'guarded'
      import { beside } from './words/read'
      export default createMarkdown({ components: { words: { component: () => [word, beside, process.env.WORD].join() } } })`,
    'mixed/a.md': '<font>a</font>\n\n'.repeat(9),
    'mixed/b.mdx': '',
    'data.json': '{ "name": "Oban" }',
    'throws.ts': 'throw new Error("No key.")',
    'syntax.ts': 'export default (',
    'other.ts': 'export default {}',
  })
})

test("a config may use server-only packages, the files beside its modules, and Next's .env files", () => {
  expect(mdwc('render - --config server.ts', { input: '<x-words/>' })).toMatchObject({
    status: 0,
    stdout: 'guarded,beside,local\n',
  })
})

describe('mdwc check', () => {
  test('shows alike warnings once, names the MDX that it skips, and fails on warnings under --strict', () => {
    const { status, stdout } = mdwc('check mixed')
    expect([status, stdout.match(/unsafe-html/g).length]).toEqual([0, 1])
    expect(stdout).toMatch(/9 times in this file: also at 3:1, .*Skipped 1 MDX file.*mixed.b\.mdx.*9 warnings/s)
    expect([mdwc('check mixed --strict').status, mdwc('check content/good.MD --strict').status]).toEqual([1, 0])
  })

  test('finds Markdown in folders, and passes with warnings', () => {
    expect(mdwc('check')).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(
        /^content\/deep\/warned.markdown:1:1 warning.*0 errors and 1 warning in 2 files.\n$/s,
      ),
    })
    expect(mdwc('check "content/**/*" content/good.MD --data data.json').stdout).toBe('No problems in 2 files.\n')
  })

  test('prints an error with its excerpt, in no colour off a terminal', () => {
    expect(mdwc('check broken', { env: { NO_COLOR: '' } })).toMatchObject({
      status: 1,
      stdout: `broken/a, b.md:3:17 error invalid-prop
  <x-hero> takes a number for size, not "100%".

  3 | <x-hero to="/a" size="100%"/>
    |                 ^^^^^^^^^^^

1 error and 0 warnings in 1 file.
`,
    })
  })

  test('prints JSON, and commands for GitHub', () => {
    const message = '<x-hero> takes a number for size, not "100%".'
    expect(JSON.parse(mdwc('check broken --format json').stdout)).toEqual([
      { code: 'invalid-prop', severity: 'error', message, file: 'broken/a, b.md', line: 3, column: 17 },
    ])
    expect(mdwc('check broken --format github').stdout).toContain(
      `::error file=broken/a%2C b.md,line=3,col=17,title=invalid-prop::${message.replace('%', '%25')}\n`,
    )
  })

  test('watches files, new folders and the config', async () => {
    addFiles(cwd, { 'watched/a.md': 'a', 'live/registry.ts': "export { default } from '../components/registry'" })
    const child = spawn('node', [BIN, 'check', 'watched', '--watch', '--config', 'live/registry.ts'], {
      cwd,
      env: userEnvironment(),
    })
    let output = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
    const sees = (text) => expect.poll(() => output, { timeout: 60_000 }).toContain(text)
    try {
      await sees('Watching')
      addFiles(cwd, { 'watched/new/b.md': '<x-nope/>' })
      await sees('watched/new/b.md:1:1 error unknown-component')
      addFiles(cwd, { 'live/registry.ts': 'export default (' })
      await sees('Cannot load live/registry.ts')
    } finally {
      child.kill()
    }
  })

  test("finds the blog's own posts clean", () => {
    expect(mdwc('check content', { cwd: '.' })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^No problems/),
    })
  })
})

test('mdwc render prints the HTML of a real registry, or the errors', () => {
  expect(mdwc('render content/good.MD').stdout).toMatch(
    /^<a class="hero" href="\/a"><img [^>]*src="\/logo.png"\/>2<\/a>\n$/,
  )
  expect(mdwc('render - --data data.json', { input: '*{{ $name }}*' }).stdout).toBe('<p><em>Oban</em></p>\n')
  expect(mdwc('render "broken/a, b.md"')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(':3:17 error'),
  })
})

test('a registry may import a package that imports CSS', () => {
  expect(mdwc('render - --config packaged.ts', { input: '<x-styled/>' }).output).toBe('styled\n')
})

test('mdwc components lists props and slots, also as JSON Schema', () => {
  expect(mdwc('components').stdout).toBe(
    '<x-hero>  block, Markdown body\n  A banner.\n    to    string, required\n    size  number, default 2\n    <x-slot:aside>\n',
  )
  expect(JSON.parse(mdwc('components --format json').stdout)).toMatchObject([
    {
      tag: 'x-hero',
      props: { properties: { size: { type: 'number' } }, required: ['to'], additionalProperties: false },
      slots: { aside: { required: false } },
    },
  ])
})

test('mdwc has --help and --version', () => {
  expect(mdwc('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('mdwc check') })
  expect(mdwc('--version').stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version)
})

test.each([
  ['', 'Name a command'],
  ['chekc', 'Did you mean check?'],
  ['check --fromat json', 'Did you mean --format?'],
  ['check --format xml', 'text, json or github'],
  ['render', 'render takes one file'],
  ['render a.md --watch', 'render takes no --watch'],
  ['render gone.md', 'there is no such file'],
  ['check content "gone/*.md"', 'No Markdown file matches "gone/*.md"'],
  ['check --data other.ts', 'Cannot read the data'],
  ['check --config gone.ts', 'There is no config at gone.ts'],
  ['check --config throws.ts', 'No key.'],
  ['check --config syntax.ts', 'syntax.ts:1:16'],
  ['check --config other.ts', 'must default-export'],
])('mdwc %s exits with 2', (args, message) => {
  expect(mdwc(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) })
})

test("the docs' configs for logic, math and directives render what they promise", () => {
  addFiles(cwd, examplesIn('docs/logic.md', 'docs/moving-over.md'))
  expect(mdwc('render examples/fares.md --config examples/logic.ts').output).toMatch(
    /adult.*£9.*child.*£4.*save <strong>£2/s,
  )
  const input = ':::tip\n$x^2$ at 10:b\n:::\n\n> [!WARNING]\n> c'
  expect(mdwc('render - --config examples/plugins.mjs', { input })).toMatchObject({
    stdout: expect.stringMatching(/"tip".*class="katex".* at 10:b<.*"warning"/s),
    stderr: '',
  })
})

describe('in a collection', () => {
  const options = { cwd: '.scratch/cli-collection' }
  const files = {
    ...PROJECT,
    'posts/a.md': "[a](tide.md) [b](tides.md#x)\n\n@include('wrong')",
    'posts/b.md': "@include('wrong')",
    'posts/hidden.md': '---\ndraft: true\n---\n<x-hid />',
  }

  test('check finds broken links, names a mistake in a partial once, and leaves a draft unless it is named', () => {
    writeFolder(options.cwd, files)
    expect(mdwc('check', options).stdout.match(/^posts.*/gm)).toEqual([
      'posts/a.md:1:1 error broken-link',
      'posts/a.md:1:14 warning broken-link',
      'posts/_partials/wrong.md:3:1 error unknown-component',
    ])
    expect(mdwc('check posts/hidden.md', options).status).toBe(1)
  })

  test('--watch checks a post again when its partial is saved', async () => {
    writeFolder(options.cwd, files)
    const child = spawn('node', [BIN, 'check', 'posts/b.md', '--watch'], { ...options, env: userEnvironment() })
    let output = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
    try {
      await soon(() => expect(output).toMatch(/1 error.*Watching/s))
      addFiles(options.cwd, { 'posts/_partials/wrong.md': 'Mended.' })
      await soon(() => expect(output).toContain('No problems'))
    } finally {
      child.kill()
    }
  })
})
