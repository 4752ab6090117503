// Runs the acceptance checks on the native engine. They load the package in the working folder, so they get one whose
// createMarkdown has that engine set.
import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'

const cwd = '.scratch/on-native'
mkdirSync(cwd, { recursive: true })
writeFileSync(`${cwd}/package.json`, JSON.stringify({ type: 'module', exports: './index.js' }))
writeFileSync(
  `${cwd}/index.js`,
  `import * as library from '../../dist/lib/index.js'
import { native } from '../../dist/lib/subpaths/native/index.js'
export * from '../../dist/lib/index.js'
export const createMarkdown = (config) => library.createMarkdown({ ...config, engine: native })\n`,
)
for (const check of [
  ['spec.mjs'],
  ['corpus.mjs'],
  ['cases.mjs'],
  ['cases.mjs', 'wanted/faults.txt', 'wanted/logic.txt', 'wanted/seams.txt', 'wanted/hidden.txt'],
])
  execFileSync(
    process.execPath,
    check.map((file) => path.resolve('../shared/acceptance', file)),
    { cwd, stdio: 'inherit' },
  )
