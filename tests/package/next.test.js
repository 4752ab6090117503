import { readFileSync, rmSync } from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launch, openPage, serve, startNext } from '../support/browser.js'
import { addFiles, mustRun, run, writeFolder } from '../support/folders.js'
import { examplesIn, fetched, fetchFrom, install, LAYOUT, NEXT_APP, pack, versions } from '../support/package.js'

let cwd
beforeAll(() => {
  const packed = pack()
  cwd = writeFolder(path.join(path.dirname(packed), 'app'), {
    'package.json': '{ "name": "new-app", "private": true }',
  })
  install(cwd, `"${packed}" ${NEXT_APP}`)
})
afterAll(() => rmSync(path.dirname(cwd), { recursive: true, force: true }))

function makeApp(config, files) {
  for (const folder of ['app', 'components', 'content', 'examples', 'out', '.next'])
    rmSync(path.join(cwd, folder), { recursive: true, force: true })
  addFiles(cwd, { 'next.config.mjs': `export default ${JSON.stringify(config)}`, 'app/layout.tsx': LAYOUT, ...files })
}

async function whileStarted(command, look) {
  const host = await (command === 'export' ? serve(path.join(cwd, 'out')) : startNext(command, cwd))
  try {
    await look(host)
  } finally {
    await host.close()
  }
}

const pageWith = (definition, before = '') => `import { createMarkdown } from 'markdown-with-components'
  import { cookies } from 'next/headers'
  import { notFound } from 'next/navigation'
  import { connection } from 'next/server'
  import { z } from 'zod'
  async function load() { ${definition.includes('load()') ? "'use cache';" : ''} throw new Error('Out of tea.') }
  const markdown = createMarkdown({ onError: 'inline', components: { a: ${definition} } })
  export default async function Page() { ${before}; return <markdown.MarkdownWithComponents source={'Before <x-a>body</x-a> after'} /> }`

test("under cacheComponents, the README's page and the recipe for Shiki build, and a cached function may fail", async () => {
  const { 'cached/page.tsx': cached, 'examples/highlighted.ts': highlighted } = examplesIn('docs/components.md')
  makeApp(
    { cacheComponents: true },
    {
      ...examplesIn('README.md'),
      'app/cached/page.tsx': cached,
      'app/examples/highlighted.ts': highlighted,
      'content/code.md': '```rust\nlet a = 1;\n```',
      'app/fails/loading.jsx': 'export default () => null',
      'app/fails/page.jsx': pageWith('{ component: async () => load() }', 'await connection()'),
    },
  )
  mustRun('npx next build', { cwd })
  await whileStarted('start', async (host) => {
    expect(await fetched(host, '/')).toContain('★★★★')
    expect(await fetched(host, '/cached')).toContain('light-dark(')
    expect(await fetched(host, '/fails')).toMatch(
      /<p>Before<\/p><div data-markdown-error="render-failed">.*body<\/div><p>after/,
    )
  })
})

test('cookies() in a static export fails the build, even under onError: inline', () => {
  makeApp({ output: 'export' }, { 'app/page.jsx': pageWith('{ component: async () => (await cookies()).size }') })
  expect(run('npx next build', { cwd })).toMatchObject({ status: 1, output: expect.stringContaining('cookies()') })
})

test('notFound() and cookies() in a schema reach Next', async () => {
  const reads =
    '{ component: ({ a }) => a, props: z.object({}).transform(async () => ({ a: (await cookies()).get("a")?.value })) }'
  makeApp(
    {},
    {
      'app/page.jsx': pageWith(reads),
      'app/gone/page.jsx': pageWith('{ component: () => null, props: z.object({}).refine(() => notFound()) }'),
    },
  )
  mustRun('npx next build', { cwd })
  await whileStarted('start', async (host) => {
    const response = await fetch(host.root, { headers: { cookie: 'a=biscuit' }, signal: AbortSignal.timeout(60_000) })
    expect(await response.text()).toContain('<p>Before</p>biscuit')
    expect((await fetchFrom(host, '/gone')).status).toBe(404)
  })
})

test('toHtml in a route handler takes components from next/dynamic', async () => {
  makeApp(
    {},
    {
      'app/client.jsx': "'use client'\nexport default () => <button />",
      'app/server.jsx': 'export default ({ children }) => <b>{children}</b>',
      'app/route.js': `import { createMarkdown } from 'markdown-with-components'
        import { toHtml } from 'markdown-with-components/html'
        import dynamic from 'next/dynamic'
        const client = { display: 'inline', component: dynamic(() => import('./client.jsx'), { loading: () => 'Wait' }) }
        const server = { display: 'inline', component: dynamic(() => import('./server.jsx')) }
        const markdown = createMarkdown({ components: { client, server } })
        export const GET = async () => new Response(await toHtml(markdown, 'a <x-client>b</x-client> <x-server>c</x-server>'))`,
    },
  )
  mustRun('npx next build', { cwd })
  await whileStarted('start', async (host) => expect(await fetched(host, '/')).toBe('<p>a b <b>c</b></p>'))
})

test("the docs' chat shows an answer as it arrives, with no markup, and keeps the tab that was chosen", async () => {
  makeApp({}, examplesIn('tests/package/pasted/chat.md'))
  mustRun('npx next build', { cwd })
  const browser = await launch()
  await whileStarted('start', async (host) => {
    const { page, visit, errors } = await openPage(browser, host.root)
    await visit('/chat')
    await page.evaluate(() => {
      const article = document.querySelector('article')
      window.seen = new Set()
      const options = { subtree: true, childList: true, characterData: true }
      new MutationObserver(() => window.seen.add(article.textContent)).observe(article, options)
    })
    await page.getByRole('button', { name: 'Ask' }).click()
    await page.getByRole('tab', { name: 'Tram' }).click()
    await page.locator('article[aria-busy="false"]').getByText('the quay.').waitFor()
    const frames = await page.evaluate(() => [...window.seen])
    expect(frames.length).toBeGreaterThan(5)
    expect(frames.filter((text) => /[*<>[\]]/.test(text))).toEqual([])
    expect(await page.getByRole('tab', { selected: true }).innerText()).toBe('Tram')
    expect(errors.filter((error) => !error.includes('404'))).toEqual([])
  }).finally(() => browser.close())
})

test('the native engine says how to install its parser, and then renders in Next', async () => {
  const page = `import { createMarkdown } from 'markdown-with-components'
    import { native } from 'markdown-with-components/native'
    import { connection } from 'next/server'
    const { MarkdownWithComponents } = createMarkdown({ engine: native })
    export default async function Page() { await connection(); return <MarkdownWithComponents source="*Sooner*" /> }`
  makeApp({}, { 'app/page.tsx': page })
  expect(
    run(`node --input-type=module -e "await import('markdown-with-components/native')"`, { cwd }).stderr,
  ).toContain('npm install satteri@')
  install(cwd, versions('satteri'))
  mustRun('npx next build', { cwd })
  await whileStarted('start', async (host) => expect(await fetched(host, '/')).toContain('<p><em>Sooner</em></p>'))
})

test("an MDX site comes over by the docs' commands, and builds with the starter config", async () => {
  makeApp(
    {},
    {
      'components/badge.tsx': 'export const Badge = ({ count }: { count: number }) => <b>{count + 1}</b>',
      'content/part.mdx': 'A *part*.',
      'content/a.mdx':
        "import { Badge } from '../components/badge'\nimport Part from './part.mdx'\n\n<Badge count={2} />\n\n<Provided>{props.name}</Provided>\n\n<Part />\n\n> [!TIP]\n> Go.\n\n:::tip\n$x^2$\n:::\n\n```js showLineNumbers\nlet a\n```",
      'app/page.tsx': `import { readFileSync } from 'node:fs'
      import { MarkdownWithComponents } from '../components/registry'
      export default () => <MarkdownWithComponents source={readFileSync('content/a.md')} data={{ name: 'Oban' }} />`,
    },
  )
  install(cwd, versions('remark-math', 'rehype-katex', 'remark-directive'))
  const [, commands] = /```sh\n(npx mdwc migrate content.*?)```/s.exec(readFileSync('docs/moving-over.md', 'utf8'))
  mustRun(`set -e\n${commands}npx next build`, { cwd })
  await whileStarted('start', async (host) =>
    expect(await fetched(host, '/')).toMatch(
      /<b>3<\/b>.*Oban.*<em>part<\/em>.*mdwc-callout.*class="katex".*data-line-numbers/s,
    ),
  )
})
