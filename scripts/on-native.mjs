// Runs the acceptance checks on the native engine. They load the package in the working folder, so they get one whose
// createMarkdown has that engine set.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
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
const onPublicFiles = existsSync('../shared') ? ['spec.mjs', 'corpus.mjs'] : []
for (const check of ['cases.mjs', ...onPublicFiles])
  execFileSync(process.execPath, [path.resolve('tests/acceptance', check)], { cwd, stdio: 'inherit' })
