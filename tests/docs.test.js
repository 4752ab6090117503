import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { format } from 'prettier'
import { expect, test } from 'vitest'
import { CONFIG_RULES } from '../lib/shared/config/settings.ts'
import { DIRECTIVES } from '../lib/shared/directives.ts'
import { DEFAULT_LIMITS } from '../lib/shared/safety/limits.ts'
import { render } from './support/render.js'

const read = (file) => readFileSync(file, 'utf8')
const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

test('each diagnostic code has one entry', () => {
  const codes = read('lib/shared/diagnostics/diagnostic.ts').match(/(?<=^ {2}\| ')[\w-]+/gm)
  expect(
    read('docs/diagnostics.md')
      .match(/(?<=^### ).*/gm)
      .sort(),
  ).toEqual(codes.sort())
})

test.each(Object.keys(CONFIG_RULES))('the config key %s has a row in the API', (key) =>
  expect(
    read('docs/api.md')
      .match(/^\| .*? \|/gm)
      .join(),
  ).toContain(`\`${key}\``),
)

test.each([...DIRECTIVES.keys()])('the directive @%s is in the manual', (name) =>
  expect(read('docs/logic.md')).toMatch(new RegExp(`@${name}\\b`)),
)

test.each(Object.entries(DEFAULT_LIMITS))('the limit %s is stated with its default', (name, value) => {
  expect(read('docs/limits.md')).toContain(`| \`${name}\` | ${value.toLocaleString('en')} |`)
})

test.each(PAGES)('%s renders with no diagnostic, and its links lead somewhere', async (page) => {
  const { html, diagnostics } = await render(read(page), { file: page })
  expect(diagnostics).toEqual([])
  for (const [, target, id] of html.matchAll(/(?:href|src)="(?!http)([^"#]*)#?([^"]*)"/g)) {
    const file = target ? path.join(path.dirname(page), target) : page
    expect(existsSync(file), file).toBe(true)
    if (id) expect((await render(read(file))).headings.map((heading) => heading.id)).toContain(id)
  }
})

test.each(PAGES)('the samples of %s are written as Prettier would, in 80 columns', async (page) => {
  for (const [, code] of read(page).matchAll(/^```(?:tsx?|jsx?) title=.*?\n(.*?)^```$/gms)) {
    expect(code).toBe(await format(code, { parser: 'typescript', semi: false, singleQuote: true }))
    expect(code.split('\n').filter((line) => line.length > 80)).toEqual([])
  }
})
