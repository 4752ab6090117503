import { afterAll, beforeAll, expect, test } from 'vitest'
import { soon, startEditor } from '../support/editor.js'
import { addFiles, writeFolder } from '../support/folders.js'

const root = writeFolder('.scratch/lsp-docs', {
  'components/registry.ts': `import { createMarkdown } from 'markdown-with-components'
    import { createCollection } from 'markdown-with-components/content'
    const markdown = createMarkdown({ headingIds: true })
    const news = createCollection({ markdown: createMarkdown(), folder: 'news', route: ({ slug }) => '/news/' + slug })
    createCollection({ markdown, folder: 'posts', route: ({ slug }) => '/' + slug, codeFolders: ['src'], others: () => [news] })
    export default markdown`,
  'posts/fares.md': '# Fares\n\n## For children {#cost}',
  'news/gale.md': '# A gale',
  'src/a.ts': 'one\n// #region two\n2\n// #endregion',
})
let editor
beforeAll(async () => (editor = await startEditor(root)))
afterAll(() => editor.stop())
const labels = async (text) => (await editor.type(text).ask('completion')).map(({ label }) => label)

test("completes files and regions for a fence, a heading's own id, and another collection's posts", async () => {
  expect(await labels('```ts file=‸\n```')).toEqual(['../src/a.ts'])
  expect(await labels('```ts file=../src/a.ts#‸\n```')).toEqual(['two'])
  expect(await labels('[a](./fares#‸)')).toEqual(['fares', 'cost'])
  expect(await labels('[a](‸)')).toEqual(['fares.md', '../news/gale.md'])
})

test.each([
  ['```ts file=../src/a.ts#t‸wo\n```', 'src/a.ts', 1],
  ['[a](./fares.html#co‸st)', 'posts/fares.md', 2],
  ['[a](../news/ga‸le)', 'news/gale.md', 0],
])('goes from %j to its place', async (text, file, line) =>
  expect(await editor.type(text).ask('definition')).toMatchObject({
    uri: editor.uriOf(file),
    range: { start: { line } },
  }),
)

test('checks a fence again when its file changes', async () => {
  const page = editor.type('```ts file=../src/b.ts\n```')
  expect(await page.diagnostics()).toMatchObject([{ code: 'broken-link' }])
  addFiles(root, { 'src/b.ts': 'b' })
  await soon(() => expect(page.latest()).toEqual([]))
})
