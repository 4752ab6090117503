// npm run bench:editor: from a keystroke in a 20 kB post to its diagnostics, against one check of the same text.
import { spawn } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { createMessageConnection } from 'vscode-languageserver/node'
import { figure, median, printHardware, printRow, time } from './measure.mjs'
import { post, writePosts } from './posts.mjs'

const ROOT = path.resolve('.scratch/editor')
const [WARMING, ROUNDS] = [100, 200]
writePosts(`${ROOT}/content`, 1000, 'A timetable.')
mkdirSync(`${ROOT}/components`, { recursive: true })
writeFileSync(
  `${ROOT}/components/registry.mjs`,
  `import { createMarkdown } from 'markdown-with-components'
  import * as components from 'markdown-with-components/components'
  import { createCollection } from 'markdown-with-components/content'
  const markdown = createMarkdown({ components: { ...components } })
  createCollection({ markdown, folder: 'content', route: ({ slug }) => '/' + slug })
  export default markdown`,
)
const { default: markdown } = await import(pathToFileURL(`${ROOT}/components/registry.mjs`).href)

let text = post(0, 'A [timetable](post-1.md#part-2).')
while (text.length < 20_000) text += post(text.length, '').replace(/^---.*?---/s, '')
text += '<x-calout>A mistake.</x-calout>\n\n'

const server = spawn('node', ['dist/cli/mdwc.js', 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] })
const editor = createMessageConnection(server.stdout, server.stdin)
editor.listen()
await editor.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities: {} })
const uri = pathToFileURL(`${ROOT}/content/post-0.md`).href

/** @type {(method: string, params: object) => Promise<void>} */
async function untilDiagnostics(method, params) {
  const published = new Promise((resolve) => editor.onNotification('textDocument/publishDiagnostics', resolve))
  await editor.sendNotification(`textDocument/${method}`, params)
  if ((await published).diagnostics.length !== 1) throw new Error('The server did not find the one mistake.')
}

await untilDiagnostics('didOpen', { textDocument: { uri, languageId: 'markdown', version: 0, text } })
const line = text.split('\n').length - 1
const [checks, keystrokes] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])]
for (let version = 1; version <= WARMING + ROUNDS; version++) {
  const at = { line, character: version - 1 }
  const change = { textDocument: { uri, version }, contentChanges: [{ range: { start: at, end: at }, text: 'a' }] }
  text += 'a'
  keystrokes.push(await time(() => untilDiagnostics('didChange', change)))
  checks.push(await time(() => markdown.check(text)))
}
await editor.sendNotification('exit')

const [check = 0, keystroke = 0] = [checks, keystrokes].map((times) => median(times.slice(WARMING)))
printHardware()
printRow([`A post of ${figure(text.length / 1000)} kB among 1,000`, 'ms', 'Against check'], true)
printRow(['check', figure(check, 1), '1.00×'])
printRow(['Keystroke to diagnostics', figure(keystroke, 1), `${figure(keystroke / check, 2)}×`])
