import { rmSync, symlinkSync } from 'node:fs'
import { afterEach, expect, test } from 'vitest'
import { PROJECT, soon, startEditor } from '../support/editor.js'
import { addFiles, writeFolder } from '../support/folders.js'

const root = '.scratch/lsp-projects'
const registry = (name) => `import { createMarkdown } from 'markdown-with-components'
  export default createMarkdown({ components: { ${name}: { component: () => null } } })`
const says = (page, ...expected) =>
  soon(() => expect(page.latest()?.map(({ code, message }) => code ?? message)).toEqual(expected))

let editor
afterEach(() => editor.stop())

test('each file gets its nearest config, also by way of a link', async () => {
  const files = {
    'components/registry.ts': registry('a'),
    'site/src/components/registry.ts': registry('b'),
    'content/a.md': '',
  }
  editor = await startEditor(
    writeFolder(root, {
      ...files,
      ...Object.fromEntries(Object.entries(PROJECT).map(([name, text]) => [`real/${name}`, text])),
    }),
  )
  symlinkSync('real', `${root}/linked`, 'junction')
  await says(editor.type('<x-a />', 'content/a.md'))
  await says(editor.type('<x-a />', 'site/notes/a.md'), 'unknown-component')
  await says(editor.type('<x-b />', 'site/notes/b.md'))
  await says(editor.type('[a](nope.md)', 'linked/posts/a.md'), 'broken-link')
})

test('nothing is said outside the content, or with no config', async () => {
  editor = await startEditor(writeFolder(root, { ...PROJECT, 'node_modules/a/components/registry.ts': registry('a') }))
  const outside = ['README.md', 'docs/a.md', 'posts/a.txt', 'node_modules/a/content/a.md', '/no-project/content/a.md']
  const pages = outside.map((file) => editor.type('<x-nope />\n<x-‸', file))
  await says(editor.type('<x-nope />'), 'unknown-component')
  for (const page of pages) expect([await page.ask('completion'), page.latest()]).toEqual([null, undefined])
})

test('the config and the folders can be named, and an editor with no snippets gets plain text', async () => {
  const args = ['--config', 'markdown.ts', 'notes']
  editor = await startEditor(writeFolder(root, { 'markdown.ts': registry('a'), 'content/a.md': '' }), {
    args,
    snippetSupport: false,
  })
  const page = editor.type('<x-‸', 'notes/a.md')
  expect(page.after([(await page.ask('completion'))[0].textEdit])).toBe('<x-a>\n  \n</x-a>')
  expect(await editor.type('<x-‸', 'content/a.md').ask('completion')).toBe(null)
})

test('a change to what the config imports, to a partial or to a linked post is seen, and closing clears', async () => {
  editor = await startEditor(writeFolder(root, PROJECT))
  const page = editor.type('<x-note tone="loud" />\n\n@include(\'wrong\')\n\n[a](tides.md#neap)')
  await says(page, 'invalid-prop', 'broken-link', 'unknown-component')
  addFiles(root, { 'components/tones.ts': "export const tones = ['loud']" })
  await says(page, 'broken-link', 'unknown-component')
  addFiles(root, { 'posts/_partials/wrong.md': 'Mended.', 'posts/tides.md': '# Neap' })
  await says(page)
  rmSync(`${root}/posts/tides.md`)
  await says(page, 'broken-link')
  page.close()
  await says(page)
})

test('a config that is broken, prints or exits is named, and the last good one goes on', async () => {
  editor = await startEditor(writeFolder(root, { 'components/registry.ts': 'export default (', 'content/a.md': '' }))
  const [page, readme] = [editor.type('<x-b />', 'content/a.md'), editor.type('<x-b />', 'README.md')]
  await says(page, expect.stringMatching(/^Cannot load components.registry.ts.*registry.ts:1:16.*not checked/s))
  addFiles(root, { 'components/registry.ts': `process.stdout.write('Content-Length: 1\\r\\n'); ${registry('a')}` })
  await says(page, 'unknown-component')
  addFiles(root, { 'components/registry.ts': 'process.exit(3)' })
  await says(page, expect.stringMatching(/ended the process.*as it last loaded/s), 'unknown-component')
  addFiles(root, { 'components/registry.ts': registry('b') })
  await says(page)
  expect([readme.latest(), editor.logs]).toEqual([undefined, ['Content-Length: 1']])
})
