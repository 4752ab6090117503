import { type ChildProcess, fork } from 'node:child_process'
import {
  createMessageConnection,
  IPCMessageReader,
  IPCMessageWriter,
  type MessageConnection,
} from 'vscode-languageserver/node'
import { reasonOf } from '../../lib/tooling/index.ts'
import type { Answer, Feature, Question } from './features.ts'
import type { WorkspaceListener } from './workspace.ts'

/** A project. The config and the folders are from its root. */
export interface ProjectLocation {
  root: string
  config: string
  folders: string[]
}

export interface LoadResult {
  /** The project's own files that the config is made from, as far as they are known. */
  inputs: string[]
  /** Why it did not load. */
  loadError?: string
}

const CHILD_PROGRAM = new URL(
  'dist/cli/lsp/config-process-main.js',
  import.meta.resolve('markdown-with-components/package.json'),
)
const LOAD_SECONDS = 60

/**
 * A process that runs one config, in its project's folder. There the config can print, exit or hang without harm to
 * the server, and all that it has imported goes when it is replaced.
 */
export class ConfigProcess {
  readonly loaded: Promise<LoadResult>
  readonly #child: ChildProcess
  readonly #connection: MessageConnection
  readonly #listener: WorkspaceListener

  constructor(location: ProjectLocation, listener: WorkspaceListener, stopped: (loadError: string) => void) {
    const child = fork(CHILD_PROGRAM, {
      cwd: location.root,
      execArgv: [],
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    })
    const connection = createMessageConnection(new IPCMessageReader(child), new IPCMessageWriter(child))
    this.#child = child
    this.#connection = connection
    this.#listener = listener
    for (const stream of [child.stdout, child.stderr])
      stream?.on('data', (text) => listener.log(String(text).trimEnd()))
    let loadError = `${location.config} ended the process that it ran in.`
    const timer = setTimeout(() => {
      loadError = `${location.config} did not load within ${LOAD_SECONDS} seconds.`
      this.stop()
    }, LOAD_SECONDS * 1000)
    child.on('error', (error) => listener.log(error.message))
    child.on('close', () => {
      connection.dispose()
      stopped(loadError)
    })
    connection.onNotification('changed', listener.changed)
    connection.listen()
    this.loaded = connection
      .sendRequest<LoadResult>('load', location)
      .catch(() => ({ inputs: [], loadError }))
      .finally(() => clearTimeout(timer))
  }

  async ask<Name extends Feature>(question: Question<Name>): Promise<Answer<Name> | null> {
    try {
      return await this.#connection.sendRequest('ask', question)
    } catch (error) {
      this.#listener.log(`${question.file}: ${reasonOf(error)}`)
      return null
    }
  }

  stop(): void {
    this.#child.kill('SIGKILL')
  }
}
