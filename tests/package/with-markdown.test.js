// The docs' recipe for a collection, with `withMarkdown`, on each version of Next and each bundler.
import { existsSync, rmSync } from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launch, openPage, startNext, whileRunning } from '../support/browser.js'
import { filesHolding } from '../support/export.js'
import { addFiles, mustRun, writeFolder } from '../support/folders.js'
import { examplesIn, fetched, fetchFrom, install, LAYOUT, NEXT_15_APP, NEXT_APP, pack } from '../support/package.js'

const recipe = examplesIn('docs/content.md')
const post = (body) => `---\ntitle: A\n---\n${body}`
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="2"/>'

/** Renders one text with each kind of link that an app may put in the place of `a`. */
const LINKS_PAGE = `import { createMarkdown } from 'markdown-with-components'
  import Link from 'next/link'
  import { z } from 'zod'
  import { Box } from '../box'
  const kinds = {
    none: undefined,
    router: Link,
    wrapped: (props) => <Link {...props} rel="wrapped" />,
    plain: (props) => <a {...props} rel="plain" />,
  }
  const components = {
    go: { component: ({ to }) => <Link href={to}>go</Link>, props: z.object({ to: z.string() }), addresses: { to: 'link' } },
    box: { component: Box, slots: { head: {} } },
  }
  const source = '[a](/posts/b) ![i](/logo.svg) <x-go to="/posts/b" /> <x-box><x-slot:head>[s](/posts/b)</x-slot>[c](/posts/b)</x-box>'
  export default () => Object.entries(kinds).map(([name, a]) => {
    const { MarkdownWithComponents } = createMarkdown({ components, elements: a ? { a } : {} })
    return <MarkdownWithComponents key={name} source={source} />
  })`

const files = {
  ...recipe,
  'app/layout.tsx': LAYOUT,
  'app/links/page.jsx': LINKS_PAGE,
  'app/box.jsx': "'use client'\nexport const Box = ({ head, children }) => <div>{head}{children}</div>",
  'app/page.jsx': `import { posts } from '../components/registry'
    export default async () => <p>Listed: {(await posts.list()).map(({ slug }) => slug).join()}.</p>`,
  'components/registry.ts': recipe['components/registry.ts'].replace(
    'createMarkdown({',
    'createMarkdown({ logic: true,',
  ),
  'content/a.md': post("Words. [On](b.md) ![i](a.svg)\n\n@include('part')\n\n```js file=./a.js\n```"),
  'content/a.js': 'firstCode',
  'content/a.svg': SVG,
  'content/_partials/part.md': 'First part.',
  'content/b.md': post(''),
  'content/draft.md': '---\ndraft: true\n---\nhushhush',
  'public/logo.svg': SVG,
}

let browser, packed
beforeAll(async () => {
  packed = pack()
  browser = await launch()
})
afterAll(async () => {
  await browser.close()
  rmSync(path.dirname(packed), { recursive: true, force: true })
})

describe.each([
  [16, NEXT_APP, { Turbopack: [], webpack: ['--webpack'] }],
  [15, NEXT_15_APP, { Turbopack: ['--turbopack'], webpack: [] }],
])('on Next %i', (version, packages, bundlers) => {
  let cwd
  beforeAll(() => {
    cwd = writeFolder(path.join(path.dirname(packed), `next-${version}`), { 'package.json': '{ "private": true }' })
    install(cwd, `"${packed}" ${packages}`)
  })

  function makeApp(config) {
    for (const folder of ['content', '.next']) rmSync(path.join(cwd, folder), { recursive: true, force: true })
    const own = recipe['next.config.ts'].replace('NextConfig = {}', `NextConfig = ${JSON.stringify(config)}`)
    addFiles(cwd, { ...files, 'next.config.ts': own })
  }

  test.each(Object.entries(bundlers))(
    'under %s, each change to the folder updates the open page',
    async (_name, flags) => {
      makeApp({})
      await whileRunning(startNext('dev', cwd, flags), async ({ root }) => {
        const { page, visit } = await openPage(browser, root)
        const shows = (text) => page.getByText(text).waitFor({ timeout: 60_000 })
        await visit('/')
        addFiles(cwd, { 'content/new/c.md': post('') })
        await shows('Listed: a,b,new/c.')
        rmSync(path.join(cwd, 'content/new/c.md'))
        await shows('Listed: a,b.')
        await visit('/posts/a')
        addFiles(cwd, { 'content/_partials/part.md': 'Second part.' })
        await shows('Second part.')
        addFiles(cwd, { 'content/a.js': 'secondCode' })
        await shows('secondCode')
        addFiles(cwd, { 'content/a.md': post('Other words.') })
        await shows('Other words.')
      })
      const bundles = filesHolding('hushhush', path.join(cwd, '.next')).filter((file) => /\.(?:js|map|md)$/.test(file))
      expect(bundles).toEqual([])
    },
  )

  test('a standalone server has the folder, and the base path is on each address once', async () => {
    // The routes start with the same segment as the base path.
    makeApp({ output: 'standalone', basePath: '/posts', ...(version === 16 && { cacheComponents: true }) })
    mustRun('npx next build', { cwd })
    const server = path.join(cwd, '.next/standalone')
    expect(existsSync(path.join(server, 'content/_partials/part.md'))).toBe(true)
    expect(filesHolding('hushhush', path.join(cwd, '.next'))).toEqual(['standalone/content/draft.md'])
    await whileRunning(startNext('standalone', server), async (host) => {
      const addressesOn = async (address) =>
        (await fetched(host, address)).match(/(?<=<(?:a|img) [^>]*(?:href|src)=")[^"]*/g)
      expect(await addressesOn('/posts/posts/a')).toEqual(['/posts/posts/b', '/posts/media/a.svg'])
      expect((await fetchFrom(host, '/posts/media/a.svg')).status).toBe(200)
      const ofOneKind = ['/posts/posts/b', '/posts/logo.svg', '/posts/posts/b', '/posts/posts/b', '/posts/posts/b']
      expect(await addressesOn('/posts/links')).toEqual(Array(4).fill(ofOneKind).flat())
    })
  })
})
