import { createMarkdown } from 'markdown-with-components'
import { toHtml } from 'markdown-with-components/html'
import * as entry from 'markdown-with-components/next'
import { afterEach, expect, test, vi } from 'vitest'
import { collectionsIn, pageOf, post } from '../../support/collection.js'

const { withMarkdown } = entry
afterEach(() => vi.unstubAllEnvs())

test('/next exports withMarkdown alone', () => expect(Object.keys(entry)).toEqual(['withMarkdown']))

test("all else in the user's config stays", () => {
  vi.stubEnv('NODE_ENV', 'development')
  const own = {
    cacheComponents: true,
    env: { A: '1' },
    outputFileTracingIncludes: { '/a': ['a'], '/**': ['b'] },
    turbopack: { root: '/r', rules: { '*.css': { loaders: ['c'] } } },
    webpack: (config) => ({ ...config, isOwn: true }),
  }
  const config = withMarkdown(own, { folders: ['app/(docs)'] })
  expect(config).toMatchObject({ cacheComponents: true, env: own.env, turbopack: own.turbopack })
  expect(config.outputFileTracingIncludes).toEqual({ '/a': ['a'], '/**': ['b', './app/\\(docs\\)/**/*'] })
  expect(config.webpack({ module: { rules: [] } }, { isServer: true })).toMatchObject({ isOwn: true })
})

test('a config may be a function, async too', async () => {
  const config = withMarkdown(async (phase) => ({ basePath: `/${phase}` }))
  expect(await config('a')).toMatchObject({ basePath: '/a', env: { MDWC_BASE_PATH: '/a' } })
})

test('a build gets no loader', () => expect(Object.keys(withMarkdown({ output: 'export' }))).toEqual(['output', 'env']))

test.each([
  [{ folders: 'content' }, /withMarkdown.*folders/],
  [{ folder: ['content'] }, /withMarkdown.*Did you mean.*folders/],
  [{ folders: ['.'] }, /holds the whole app/],
  [{ folders: ['..'] }, /holds the whole app/],
])('the options %j are refused', (options, message) => expect(() => withMarkdown({}, options)).toThrow(message))

test('the base path goes on addresses from the root alone', async () => {
  vi.stubEnv('MDWC_BASE_PATH', '/b')
  const html = await toHtml(createMarkdown(), '[a](/a) [a](//example.com/a) [a](a) [a](#a) ![a](/a.png)')
  expect(html.match(/(?<=(?:href|src)=")[^"]*/g)).toEqual(['/b/a', '//example.com/a', 'a', '#a', '/b/a.png'])
})

test.each([[undefined], ['/b']])('a collection with the basePath %j has it once', async (basePath) => {
  vi.stubEnv('MDWC_BASE_PATH', '/b')
  const posts = collectionsIn('.scratch/next').collectionOf({ 'posts/a.md': post('[a](a.md)') }, { basePath })
  expect(await pageOf(posts, 'a')).toBe('<p><a href="/b/blog/a">a</a></p>')
})
