import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs'
import { connect } from 'node:net'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launch, openPage, serve, startNext } from '../support/browser.js'
import { addFiles, filesIn, mustRun, run, writeFolder } from '../support/folders.js'
import { examplesIn, fetched, install, LAYOUT, NEXT_APP, pack, versions } from '../support/package.js'

const sources = {}
let browser, outside

beforeAll(async () => {
  browser = await launch()
  sources['npm pack'] = pack()
  outside = path.dirname(sources['npm pack'])

  // A repository of the files as they are now, committed or not.
  const cwd = path.join(outside, 'repository')
  const files = mustRun('git ls-files -z --cached --others --exclude-standard').stdout.split('\0')
  for (const file of files.filter((name) => existsSync(name))) cpSync(file, path.join(cwd, file))
  mustRun('git init -q && git add -A && git -c user.name=Test -c user.email=test@example.com commit -qm Test', { cwd })
  sources['a git URL'] = `git+${pathToFileURL(cwd)}`
})

afterAll(async () => {
  await browser.close()
  rmSync(outside, { recursive: true, force: true })
})

test('publint and arethetypeswrong pass', () => {
  expect(run(`npx publint run "${sources['npm pack']}" --strict`)).toMatchObject({ status: 0 })
  expect(run(`npx attw "${sources['npm pack']}" --profile esm-only --exclude-entrypoints styles.css`)).toMatchObject({
    status: 0,
  })
})

test.each([
  [
    'Yarn',
    'npx --yes yarn@1 add --non-interactive --no-lockfile --cache-folder .yarn --registry "$(npm config get registry)"',
  ],
  ['pnpm', 'npx --yes pnpm@10 add --config.engine-strict=true'],
])('it installs with %s on this Node, and each part finds its dependencies', (name, add) => {
  const cwd = writeFolder(path.join(outside, name), {
    'package.json': '{ "name": "new-app", "private": true }',
    'all.mjs': ['', '/html', '/markdown', '/content', '/client', '/next', '/components', '/shiki']
      .map((subpath) => `import 'markdown-with-components${subpath}'`)
      .join('\n'),
    'old/a.md': '---\ntitle: A\n---\n<b>c</b> :tada:',
  })
  mustRun(`${add} "${sources['npm pack']}" ${versions('react', 'react-dom', 'zod', 'shiki')}`, { cwd })
  mustRun('node all.mjs', { cwd })
  mustRun('npx mdwc migrate old --from vitepress --out new --registry docs.ts', { cwd })
  expect(mustRun('npx mdwc check --config docs.ts', { cwd }).stdout).toBe('No problems in 1 file.\n')
})

describe.each(['npm pack', 'a git URL'])('installed from %s', (from) => {
  let cwd

  beforeAll(() => {
    cwd = path.join(outside, from.replaceAll(' ', '-'))
    writeFolder(cwd, { 'package.json': '{ "name": "new-app", "private": true }' })
    install(cwd, `"${sources[from]}" ${versions('zod')}`)
  })

  test('it brings neither Next nor Shiki, and renders in plain Node with no code made from strings', () => {
    expect(['next', 'shiki', 'react'].filter((name) => existsSync(path.join(cwd, 'node_modules', name)))).toEqual([
      'react',
    ])
    addFiles(cwd, {
      'plain.mjs': `import { text } from 'node:stream/consumers'
        import { createMarkdown } from 'markdown-with-components'
        import * as components from 'markdown-with-components/components'
        import { prerenderToNodeStream } from 'react-dom/static'
        const { content } = await createMarkdown({ components }).render('<x-kbd>*{{ $key }}*</x-kbd>', { data: { key: 'K' } })
        console.log(await text((await prerenderToNodeStream(content)).prelude))`,
    })
    expect(mustRun('node --disallow-code-generation-from-strings plain.mjs', { cwd }).stdout).toBe(
      '<p><kbd class="mdwc-kbd"><em>K</em></kbd></p>\n',
    )
  })

  test('its root entry bundles for an edge host, without the subpaths', async () => {
    const { outputFiles, metafile } = await build({
      stdin: { contents: "export * from 'markdown-with-components'", resolveDir: cwd },
      bundle: true,
      write: false,
      metafile: true,
      platform: 'neutral',
      mainFields: ['module', 'main'],
      conditions: ['edge-light', 'worker'],
      external: ['react', 'zod'],
    })
    expect(Object.keys(metafile.inputs).filter((input) => /shiki|dist\/(components|cli)/.test(input))).toEqual([])
    expect(outputFiles[0].text).not.toMatch(/\beval\(|new Function\(/)
  })

  test("Prettier loads the plugin by the docs' line", () => {
    install(cwd, versions('prettier'))
    const [, config] = /```json\n(\{ "plugins".*)\n/.exec(readFileSync('docs/editors.md', 'utf8'))
    addFiles(cwd, { '.prettierrc': config, 'keys.md': '__a__\n\n<x-kbd>*</x-kbd> <x-kbd>*</x-kbd>\n' })
    expect(mustRun('npx prettier keys.md', { cwd }).stdout).toBe('**a**\n\n<x-kbd>*</x-kbd> <x-kbd>*</x-kbd>\n')
  })

  test.runIf(from === 'a git URL')('npx makes an app from it', () => {
    mustRun(`npx --yes --package "${sources[from]}" mdwc create blog from-git`, { cwd: outside })
    install(path.join(outside, 'from-git'), '')
    expect(mustRun('npm run check', { cwd: path.join(outside, 'from-git') }).stdout).toContain('No problems')
  })

  test('it holds its docs, and the parser that was tested', () => {
    const root = path.join(cwd, 'node_modules/markdown-with-components')
    const links = readFileSync(path.join(root, 'README.md'), 'utf8').match(/(?<=\]\()(?!http)[^)#]+/g)
    expect(links.filter((link) => !existsSync(path.join(root, link)))).toEqual([])
    const code = filesIn(root)
      .filter((file) => /^dist.*\.js$/.test(file))
      .map((file) => readFileSync(path.join(root, file), 'utf8'))
      .join('')
    expect(code).toContain('function initializeDocument(')
    expect(code).not.toMatch(/^import .*["'](?:micromark|mdast-util-from-markdown)/m)
  })

  test('the sanitiser and the parsers of HTML and YAML are dependencies, which an audit sees', () => {
    const bundled = readFileSync(
      path.join(cwd, 'node_modules/markdown-with-components/dist/bundled-licences.txt'),
      'utf8',
    )
    expect(bundled).not.toMatch(/^(?:hast-util-sanitize|parse5|yaml) \d/m)
    expect(mustRun('npm ls hast-util-sanitize parse5 yaml', { cwd }).stdout).toMatch(/sanitize@.*parse5@.*yaml@/s)
  })

  test('a stack trace leads to the source', () => {
    const code = "import('markdown-with-components').then(({ createMarkdown }) => createMarkdown({ a: 1 }))"
    expect(run(`node --enable-source-maps -e "${code}"`, { cwd }).stderr).toMatch(
      /lib\/shared\/config\/validate\.ts:\d+/,
    )
  })

  test('its build for browsers runs in a Web Worker', async () => {
    const contents = `import { createMarkdown } from 'markdown-with-components'
      createMarkdown().render('# A &copy; <b>c</b>').then(({ headings }) => postMessage(headings[0].text))`
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: cwd },
      bundle: true,
      write: false,
      minify: true,
    })
    const inWorker = (code) =>
      new Promise((resolve) => {
        const worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })))
        worker.onmessage = worker.onerror = (event) => resolve(event.data ?? event.message)
        setTimeout(resolve, 60_000, 'No answer.')
      })
    expect(await (await browser.newPage()).evaluate(inWorker, outputFiles[0].text)).toBe('A © c')
  })

  describe('in a new Next app, by the steps of the README', () => {
    beforeAll(() => {
      install(cwd, NEXT_APP)
      addFiles(cwd, {
        'next.config.mjs': "export default { output: process.env.EXPORT ? 'export' : undefined, trailingSlash: true }",
        'app/layout.tsx': LAYOUT,
        'app/icon.svg': readFileSync('app/icon.svg'),
        'app/examples/page.tsx': `import { firstMistake } from '../../examples/errors'
          import { highlighted } from '../../examples/highlighted'
          export default async function Page() {
            return <>{await firstMistake('---\\ntitle: A\\n---\\n<x-panel/>')}<highlighted.MarkdownWithComponents source={'~~~js\\nlet a\\n~~~'} /></>
          }`,
        ...examplesIn('README.md', 'docs/api.md', 'docs/components.md', 'docs/logic.md', 'docs/editors.md'),
      })
    })

    async function expectWorkingPages(host) {
      // A browser may leave a connection like this one open. The host must close all the same.
      const silent = connect(new URL(host.root).port, '127.0.0.1').on('error', () => silent.destroy())
      const { page, errors, visit } = await openPage(browser, host.root)
      try {
        await visit('/')
        await page.getByRole('tab', { name: 'Tram' }).click()
        expect(await page.locator('body').innerText()).toMatch(
          /^Hello\s+★★★★\s+Bus\s+Tram\s+Line 9, then a short walk.$/,
        )
        await visit('/preview/')
        await page.getByLabel('Comment').fill('<x-kbd>Esc</x-kbd>')
        expect(await page.locator('article kbd').textContent()).toBe('Esc')
        expect(errors).toEqual([])
        expect(await fetched(host, '/comment/')).toContain('<p>A <em>stranger</em> wrote this.</p>')
        expect(await fetched(host, '/examples/')).toMatch(/missing-slot at 4:1.*light-dark\(/s)
        expect(await fetched(host, '/legacy/')).toContain(
          '<section class="calm"><header data-level="2">Tides</header><p>High at noon.</p></section>',
        )
      } finally {
        await host.close()
      }
    }

    test('it works under next start', async () => {
      mustRun('npx next build', { cwd })
      await expectWorkingPages(await startNext('start', cwd))
    })

    test('it works exported', async () => {
      mustRun('npx next build', { cwd, env: { EXPORT: '1' } })
      await expectWorkingPages(await serve(path.join(cwd, 'out')))
    })

    test("its types are found under Next 15's moduleResolution", () => {
      const compilerOptions = {
        moduleResolution: 'node',
        module: 'esnext',
        target: 'es2017',
        jsx: 'preserve',
        esModuleInterop: true,
        strict: true,
        skipLibCheck: true,
        noEmit: true,
      }
      const files = ['components/registry.tsx', 'examples/highlighted.ts']
      addFiles(cwd, { 'next15.json': JSON.stringify({ compilerOptions, files }) })
      expect(run('npx --yes --package typescript@5 tsc -p next15.json', { cwd })).toMatchObject({
        status: 0,
        stdout: '',
      })
    })

    test('mdwc and next build report a mistake as the README shows it', () => {
      expect(run('npx mdwc check content', { cwd })).toMatchObject({ status: 0, stdout: 'No problems in 1 file.\n' })
      addFiles(cwd, { 'content/hello.md': examplesIn('README.md')['content/hello.md'].replace('stars', 'strs') })
      const [, shown] = /^```text\n(.*?)^```$/ms.exec(readFileSync('README.md', 'utf8'))
      for (const command of ['npx mdwc check content', 'npx next build']) {
        expect(run(command, { cwd })).toMatchObject({ status: 1, output: expect.stringContaining(shown) })
      }
    })
  })
})
