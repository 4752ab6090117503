import { constants } from 'node:os'
import { fileURLToPath } from 'node:url'
import {
  createConnection,
  type ServerCapabilities,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import type { Answer, Feature, Params } from './features.ts'
import { type ServerOptions, Workspaces } from './workspaces.ts'

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [...'</-: "\'=$.>(#'] },
  codeActionProvider: { codeActionKinds: ['quickfix'] },
  hoverProvider: true,
  definitionProvider: true,
  foldingRangeProvider: true,
  linkedEditingRangeProvider: true,
}

/** Speaks to the editor on the standard streams. It runs no config itself, and ends the process when it is told to. */
export function serve(scope: ServerOptions): Promise<never> {
  const connection = createConnection(process.stdin, process.stdout)
  const documents = new TextDocuments(TextDocument)
  const workspaces = new Workspaces(scope, { log: (text) => connection.console.log(text), changed: checkAll })
  /** The documents that are being checked, and whether each has changed meanwhile. */
  const checking = new Map<string, boolean>()
  const withFindings = new Set<string>()
  let hasSnippets = false

  async function ask<Name extends Feature>(
    feature: Name,
    uri: string,
    params: Params<Name>,
  ): Promise<Answer<Name> | null> {
    const text = documents.get(uri)?.getText()
    const file = pathOf(uri)
    if (text === undefined || !file) return null
    return workspaces.for(file)?.ask({ feature, file, uri, text, params }) ?? null
  }

  /** Checks a document, one check at a time, so that fast typing builds no queue. */
  async function check(uri: string): Promise<void> {
    const isBusy = checking.has(uri)
    checking.set(uri, isBusy)
    if (isBusy) return
    const version = documents.get(uri)?.version
    const diagnostics = await ask('diagnostics', uri, {})
    const isStale = checking.get(uri)
    checking.delete(uri)
    if (isStale) return check(uri)
    const hadFindings = withFindings.delete(uri)
    if (diagnostics?.length) withFindings.add(uri)
    if (diagnostics || hadFindings) await connection.sendDiagnostics({ uri, version, diagnostics: diagnostics ?? [] })
  }

  function checkAll(): void {
    for (const uri of documents.keys()) void check(uri)
  }

  connection.onInitialize(({ capabilities }) => {
    hasSnippets = !!capabilities.textDocument?.completion?.completionItem?.snippetSupport
    return { capabilities: CAPABILITIES, serverInfo: { name: 'mdwc' } }
  })
  documents.onDidChangeContent(({ document }) => check(document.uri))
  documents.onDidClose(({ document }) => check(document.uri))
  documents.onDidSave(() => workspaces.retry())
  connection.onCompletion(({ textDocument: { uri }, position }) => ask('complete', uri, { position, hasSnippets }))
  connection.onCodeAction(({ textDocument: { uri }, range }) => ask('fixes', uri, { range }))
  connection.onHover(({ textDocument: { uri }, position }) => ask('hover', uri, { position }))
  connection.onDefinition(({ textDocument: { uri }, position }) => ask('definition', uri, { position }))
  connection.onFoldingRanges(({ textDocument: { uri } }) => ask('folds', uri, {}))
  connection.languages.onLinkedEditingRange(({ textDocument: { uri }, position }) =>
    ask('linkedNames', uri, { position }),
  )
  process.on('exit', () => workspaces.stop())
  // A signal would end the process with no 'exit', and a config that hangs would never notice.
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP'] as const)
    process.on(signal, () => process.exit(128 + constants.signals[signal]))
  documents.listen(connection)
  connection.listen()
  return new Promise(() => undefined)
}

/** The path of a document, unless it has none here: one that is not saved, or one on a share outside Windows. */
function pathOf(uri: string): string | undefined {
  try {
    const file = fileURLToPath(uri)
    return file.includes('\0') ? undefined : file
  } catch {
    return undefined
  }
}
