import { existsSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { readCode } from '../../cli/migrate/site/settings/read-code.ts'
import { Unread } from '../../cli/migrate/site/settings/values.ts'
import { writeFolder } from '../support/folders.js'

const FOLDER = path.resolve('.scratch/read-code')

function read(code, beside = {}) {
  writeFolder(FOLDER, { 'config.ts': code, ...beside })
  return readCode(path.join(FOLDER, 'config.ts'))
}

test.each([
  ["const a: string = 'b'; export default { a, [a]: [1, ...[-2]] } satisfies object", { a: 'b', b: [1, -2] }],
  ["module.exports = { a: 'b' + 'c', ...{ d: !0 } }", { a: 'bc', d: true }],
  ["export default links('a'); function links(b, c = 'c') { const d = '/'; return [d + b, c] }", ['/a', 'c']],
  ['const { a, b: [c] } = { a: 1, b: [2] }; export default a === 1 ? c : null ?? 3', 2],
  ["export default ['a', 'B'].map((name) => name.toLowerCase().replace(/a/g, 'c'))", ['c', 'b']],
  ["import path from 'node:path'; export default path.join(__dirname, 'a')", path.join(FOLDER, 'a')],
  ["import a, { b } from './a.js'; import * as c from './c'; export default [a, b, c.b]", [1, 2, 2]],
  ["const a = [1], b = 'c'; console.log(a); check(b, 'a'); export default [a, b]", [[1], 'c']],
  ["import path from 'node:path'; load(path.join('a')); export default path.join('b')", 'b'],
  ["module.exports = [require('./d.json').e, require('./f').g]", [3, 4]],
])('%s is read', (code, value) => {
  const beside = {
    'a.ts': 'export default 1; export const b = 2',
    'c/index.js': "export { b } from '../a'",
    'd.json': '{ "e": 3 }',
    'f.js': 'module.exports = { g: 4 }',
  }
  expect(read(code, beside)).toEqual(value)
})

test.each([
  "export default process.env.A || 'b'",
  "import { a } from 'a-package'; export default a()",
  'const a = []; a.push(1); export default a',
  'const a = { b: 1 }; if (c) a.b = 2; export default a',
  'module.exports = {}; module.exports.a = 1',
  'exports.a = 1',
  'const a = {}; Object.assign(a, { b: 1 }); export default a',
  'const a = []; function add(b) { a.push(b) }; add(1); export default a',
  'const a = { b: [] }; const c = a.b; c.push(1); export default a.b',
  "let a = 'b'; if (c) a = 'd'; export default a",
  'export default a(); function a() { for (;;); }',
  'export default a(); function a() { return a() }',
  'const a = b, b = a; export default a',
  "import a from './config'; export default a",
  "export default ['a'].filter(() => process.env.B)",
  "export default 'a'.constructor",
  'export default {',
])('%s is unread', (code) => expect(read(code)).toBeInstanceOf(Unread))

test('nothing in a config is run', () => {
  const write = `require('node:fs').writeFileSync(${JSON.stringify(path.join(FOLDER, 'ran'))}, '')`
  expect(read(`${write}; module.exports = [${write}, require('./a')]`, { 'a.js': write })).toHaveLength(2)
  expect(existsSync(path.join(FOLDER, 'ran'))).toBe(false)
})
