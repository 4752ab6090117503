import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { filesIn, run, writeFolder } from '../support/folders.js'

const FOLDER = '.scratch/create'
const create = (words) => run(`node ../../dist/cli/mdwc.js create ${words}`, { cwd: FOLDER })

test.each([
  ['blog taken', 'taken is not empty: it holds a.txt.'],
  ['blog taken/a.txt', 'taken/a.txt is a file.'],
  ['doc new', 'not "doc". Did you mean docs?'],
  ['blog', 'and a folder'],
])('create %s is refused, and writes nothing', (words, message) => {
  writeFolder(FOLDER, { 'taken/a.txt': 'Mine.' })
  expect(create(words)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
  expect(filesIn(FOLDER)).toEqual(['taken/a.txt'])
})

test('an app can be made in a new repository, and depends on a packed copy of the package', () => {
  writeFolder(FOLDER, { '.git/HEAD': '' })
  expect(create('docs .').stdout).toMatch(/\n\n {2}npm install\n {2}npm run dev\n$/)
  const { dependencies } = JSON.parse(readFileSync(`${FOLDER}/package.json`, 'utf8'))
  expect(filesIn(FOLDER)).toContain(dependencies['markdown-with-components'].replace('file:', ''))
  expect(dependencies['fumadocs-core']).toBe(dependencies['fumadocs-ui'])
})
