import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import html from 'shiki/langs/html-derivative.mjs'
import markdown from 'shiki/langs/markdown.mjs'
import { beforeAll, expect, test } from 'vitest'
import oniguruma from 'vscode-oniguruma'
import textmate from 'vscode-textmate'
import { findServer } from '../../editors/vscode/src/find-server.ts'
import { BARE_NAMES, NAMES_WITH_ARGUMENT } from '../../lib/shared/directives.ts'
import { writeFolder } from '../support/folders.js'

const json = (file) => JSON.parse(readFileSync(`editors/vscode/${file}`, 'utf8'))
const [injection] = json('package.json').contributes.grammars

let grammar
beforeAll(async () => {
  await oniguruma.loadWASM(
    readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')).buffer,
  )
  // Shiki ships VS Code's own grammar for Markdown, and for the HTML in it.
  const grammars = [...markdown, ...html, json(injection.path)]
  grammar = await new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) => structuredClone(grammars.find(({ scopeName }) => scopeName === scope)),
    getInjections: (scope) => (injection.injectTo.includes(scope) ? [injection.scopeName] : []),
  }).loadGrammar('text.html.markdown')
})

/** Each piece that our grammar colours, after the first word of its scope. */
function coloured(source) {
  let state = textmate.INITIAL
  return source.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state)
    state = ruleStack
    return tokens
      .filter(({ scopes }) => /^(?!meta|punctuation).*\.mdwc$/.test(scopes.at(-1)))
      .map(({ startIndex, endIndex, scopes }) => `${scopes.at(-1).split('.')[0]} ${line.slice(startIndex, endIndex)}`)
  })
}

test.each([
  ['<x-note a=b>c</x-note>', ['support x-note', 'entity a', 'string b', 'support x-note']],
  ['<x-slot:title\n  :b="$c.d" />', ['support x-slot:title', 'entity :b', 'string "', 'variable $c.d', 'string "']],
  ['<x-tabs>\n\n    <x-tab>\n\n</x-tabs>', ['support x-tabs', 'support x-tab', 'support x-tabs']],
  ['- # {{ $a ?? 1 }}', ['variable $a', 'keyword ??', 'constant 1']],
  ["@if (count($a)) 'b' @endif", ['keyword @if', 'entity count', 'variable $a', 'keyword @endif']],
  ['{{-- <x-a> --}}', ['comment {{--', 'comment  <x-a> ', 'comment --}}']],
  ['@verbatim <x-a> @endverbatim', ['keyword @verbatim', 'keyword @endverbatim']],
  ['<x-a b="c\n\nd e', ['support x-a', 'entity b', 'string "', 'string c']],
  ['`<x-a> {{ $b }}`\n\n```\n<x-a>\n@if (1)\n```', []],
  ['a@if.com <x-ray@example.com> <!-- <x-a> -->', []],
])('VS Code colours %j', (source, expected) => expect(coloured(source)).toEqual(expected))

// The grammar is JSON, so it cannot import the list of directives.
test.each([
  ...NAMES_WITH_ARGUMENT.split('|').map((name) => `@${name}()`),
  ...BARE_NAMES.split('|').map((name) => `@${name}`),
])('VS Code knows the directive %s', (source) =>
  expect(coloured(source)).toEqual([`keyword ${source.replace('()', '')}`]),
)

test("the extension finds the project's own mdwc, and none above the workspace", () => {
  const installed = 'site/node_modules/markdown-with-components'
  const top = writeFolder('.scratch/extension', {
    [`${installed}/package.json`]: '{ "name": "markdown-with-components", "bin": { "mdwc": "bin.js" } }',
    [`${installed}/bin.js`]: '',
  })
  expect(findServer(`${top}/site/content/a`, top)).toBe(`${top}/${installed}/bin.js`)
  expect(findServer(`${top}/site/content/a`, `${top}/site/content`)).toBeUndefined()
})
