import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { vi } from 'vitest'
import { createMessageConnection } from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { userEnvironment } from './folders.js'

export const BIN = path.resolve('dist/cli/mdwc.js')
export const soon = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 })

export const PROJECT = {
  'components/registry.ts': `import { createMarkdown, defineComponent } from 'markdown-with-components'
    import * as readyMade from 'markdown-with-components/components'
    import { createCollection } from 'markdown-with-components/content'
    import { z } from 'zod'
    import { tones } from './tones'
    console.log('Loading the registry.')
    const component = () => null
    const markdown = createMarkdown({
      components: {
        callout: readyMade.callout, figure: readyMade.figure, kbd: readyMade.kbd,
        note: defineComponent({
          component, description: 'An aside.', example: '<x-note tone="calm">Hush.</x-note>',
          props: z.object({ tone: z.enum(tones).describe('How loud.'), lineColor: z.string().optional(), open: z.boolean().optional() }),
          slots: { header: { props: z.object({ level: z.number().default(2) }) }, footer: {} },
        }),
        chart: { component, children: 'none', props: z.object({ points: z.array(z.number()) }) },
        dialog: { component, slots: { title: { required: true } } },
        diagram: { component, children: 'raw' },
      },
      frontmatter: z.object({ title: z.string().default(''), kind: z.enum(['news', 'guide']).optional(), draft: z.boolean().optional() }).strict(),
      data: z.object({ user: z.object({ name: z.string() }), stops: z.array(z.object({ pier: z.string() })) }),
      logic: { partials: { legal: 'Small print.' } },
    })
    createCollection({ markdown, folder: 'posts', route: ({ slug }) => '/' + slug, publish: ({ frontmatter }) => !frontmatter.draft })
    export default markdown`,
  'components/tones.ts': "export const tones = ['calm', 'warn']",
  'posts/tides.md': '---\ntitle: Tides\n---\nText.\n\n## In winter\n\n## In `summer`\n',
  'posts/trips/oban bay.md': '# Oban',
  'posts/hidden.md': '---\ndraft: true\n---\n',
  'posts/map.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
  'posts/_partials/fares/adult.md': 'Five pounds.',
  'posts/_partials/wrong.md': 'Fine.\n\n<x-nope />',
}

/** The built server, with as much of an editor as the tests need. In a text, `‸` is the cursor. */
export async function startEditor(root, { bin = BIN, args = [], snippetSupport = true } = {}) {
  const child = spawn('node', [bin, 'lsp', '--stdio', ...args], { env: userEnvironment() })
  const connection = createMessageConnection(child.stdout, child.stdin)
  const [published, logs, versions] = [new Map(), [], new Map()]
  connection.onNotification('textDocument/publishDiagnostics', (params) => published.set(params.uri, params))
  connection.onNotification('window/logMessage', ({ message }) => logs.push(message))
  connection.listen()
  const capabilities = { textDocument: { completion: { completionItem: { snippetSupport } } } }
  await connection.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities })
  await connection.sendNotification('initialized', {})
  const uriOf = (file) => (file.startsWith('file:') ? file : pathToFileURL(path.resolve(root, file)).href)

  function type(written, file = 'posts/new.md') {
    const [uri, text] = [uriOf(file), written.replace('‸', '')]
    const version = (versions.get(uri) ?? 0) + 1
    versions.set(uri, version)
    const textDocument = { uri, version, languageId: 'markdown', text }
    if (version === 1) connection.sendNotification('textDocument/didOpen', { textDocument })
    else connection.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] })
    const document = TextDocument.create(uri, 'markdown', version, text)
    const position = document.positionAt(Math.max(0, written.indexOf('‸')))
    const params = {
      textDocument: { uri },
      position,
      range: { start: position, end: position },
      context: { diagnostics: [] },
    }
    return {
      ask: (method) => connection.sendRequest(`textDocument/${method}`, params),
      after: (edits) => TextDocument.applyEdits(document, edits),
      textAt: (range) => document.getText(range),
      latest: () => published.get(uri)?.diagnostics,
      diagnostics: () =>
        soon(() => {
          if (published.get(uri)?.version !== version) throw new Error('Nothing was said of this version.')
          return published.get(uri).diagnostics
        }),
      close: () => versions.delete(uri) && connection.sendNotification('textDocument/didClose', { textDocument }),
    }
  }

  async function stop() {
    const exited = once(child, 'exit', { signal: AbortSignal.timeout(30_000) })
    await connection.sendRequest('shutdown')
    await connection.sendNotification('exit')
    return (await exited)[0]
  }
  return { type, uriOf, logs, stop, child }
}
