import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { importsOf } from '../../scripts/declarations.mjs'
import { filesIn } from '../support/folders.js'

test('the built types import only packages that we depend on', () => {
  const { name: own, dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
  const declared = [own, ...Object.keys({ ...dependencies, ...peerDependencies })]
  const imported = filesIn('dist')
    .filter((file) => file.endsWith('.d.ts'))
    .flatMap((file) => importsOf(`dist/${file}`))
    .filter((name) => !name.startsWith('.'))
    .map((name) => /^(?:@[^/]+\/)?[^/]+/.exec(name)[0])
  expect(imported).toContain('mdast')
  expect(imported.filter((name) => !declared.includes(name) && !declared.includes(`@types/${name}`))).toEqual([])
})
