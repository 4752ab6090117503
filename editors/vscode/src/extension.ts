import path from 'node:path'
import { commands, type ExtensionContext, type TextDocument, workspace } from 'vscode'
import { LanguageClient } from 'vscode-languageclient/node'
import { findServer } from './find-server.ts'

/** One for each workspace folder. A server finds each file's nearest config by itself. */
const clients = new Map<string, LanguageClient>()

export function activate({ subscriptions }: ExtensionContext): void {
  subscriptions.push(
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('mdwc') && restart()),
    commands.registerCommand('mdwc.restart', restart),
  )
  workspace.textDocuments.forEach(startFor)
}

export async function deactivate(): Promise<void> {
  const running = [...clients.values()]
  clients.clear()
  await Promise.allSettled(running.map((client) => client.dispose()))
}

async function restart(): Promise<void> {
  await deactivate()
  workspace.textDocuments.forEach(startFor)
}

function startFor({ languageId, uri }: TextDocument): void {
  const folder = languageId === 'markdown' && uri.scheme === 'file' && workspace.getWorkspaceFolder(uri)
  // The server and the config that it loads are both the workspace's own code.
  if (!workspace.isTrusted || !folder || clients.has(folder.uri.fsPath)) return
  const cwd = folder.uri.fsPath
  const program = findServer(path.dirname(uri.fsPath), cwd)
  if (!program) return
  const settings = workspace.getConfiguration('mdwc', folder.uri)
  const config = settings.get<string>('config')
  const args = [
    program,
    'lsp',
    '--stdio',
    ...(config ? ['--config', config] : []),
    ...settings.get<string[]>('folders', []),
  ]
  const client = new LanguageClient(
    'mdwc',
    'Markdown with components',
    // The project's Node, since its packages may hold binaries that were built for that.
    { command: 'node', args, options: { cwd } },
    {
      workspaceFolder: folder,
      documentSelector: [
        { scheme: 'file', language: 'markdown', pattern: { baseUri: folder.uri.toString(), pattern: '**/*' } },
      ],
    },
  )
  clients.set(cwd, client)
  // The client tells the user where it cannot start.
  client.start().catch(() => undefined)
}
