import { existsSync } from 'node:fs'
import path from 'node:path'
import { foldersAbove } from '../folders-above.ts'
import { USUAL_PLACES } from '../load-config.ts'
import { Workspace, type WorkspaceListener } from './workspace.ts'

/** What the command line says. Both are from a project's root. */
export interface ServerOptions {
  config: string | undefined
  /** Where the content is, if the user names it. */
  folders: string[]
}

/** Finds each file's nearest config. */
export class Workspaces {
  readonly #options: ServerOptions
  readonly #listener: WorkspaceListener
  readonly #byConfig = new Map<string, Workspace>()

  constructor(options: ServerOptions, listener: WorkspaceListener) {
    this.#options = options
    this.#listener = listener
  }

  for(file: string): Workspace | undefined {
    // An installed package's config is nobody's choice to run.
    if (file.split(path.sep).includes('node_modules')) return undefined
    const { config: given, folders } = this.#options
    const roots = given && path.isAbsolute(given) ? [process.cwd()] : foldersAbove(file)
    for (const root of roots) {
      const config = (given ? [given] : USUAL_PLACES).find((place) => existsSync(path.resolve(root, place)))
      if (!config) continue
      const key = path.resolve(root, config)
      const workspace = this.#byConfig.get(key) ?? new Workspace({ root, config, folders }, this.#listener)
      this.#byConfig.set(key, workspace)
      return workspace
    }
    return undefined
  }

  /** Loads the broken configs again. What one lacked, such as a package, may be there now. */
  retry(): void {
    for (const workspace of this.#byConfig.values()) workspace.retry()
  }

  stop(): void {
    for (const workspace of this.#byConfig.values()) workspace.stop()
  }
}
