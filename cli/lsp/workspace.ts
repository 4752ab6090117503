import { statSync } from 'node:fs'
import path from 'node:path'
import { type Diagnostic, DiagnosticSeverity, Range } from 'vscode-languageserver/node'
import { ConfigProcess, type ProjectLocation } from './config-process.ts'
import { isContent } from './content.ts'
import type { Answer, Feature, Question } from './features.ts'
import { poll, stampOf } from './poll.ts'

export interface WorkspaceListener {
  log(text: string): void
  /** The config or a file of the content has changed, so what was said of the open documents may be wrong. */
  changed(): void
}

/** One config over time. While it is broken, the last one that loaded answers. */
export class Workspace {
  readonly #location: ProjectLocation
  readonly #listener: WorkspaceListener
  /** Each file that the config was ever made from, as it was last seen. */
  readonly #stamps = new Map<string, string>()
  #process: ConfigProcess | undefined
  #next: ConfigProcess | undefined
  #loadError: string | undefined
  #firstLoad: Promise<void>

  constructor(location: ProjectLocation, listener: WorkspaceListener) {
    this.#location = location
    this.#listener = listener
    this.#watch([location.config, '.env', '.env.local'], Infinity)
    this.#firstLoad = this.#load()
    poll(() => {
      const changed = [...this.#stamps].filter(([file, stamp]) => stampOf(file) !== stamp)
      for (const [file] of changed) this.#stamps.set(file, stampOf(file))
      if (changed.length) void this.#reload()
    })
  }

  async ask<Name extends Feature>(question: Question<Name>): Promise<Answer<Name> | null> {
    await this.#firstLoad
    const answer = (await this.#process?.ask(question)) ?? null
    const { root, folders } = this.#location
    const isOurs = this.#process ? !!answer : isContent(question.file, root, folders)
    if (question.feature !== 'diagnostics' || !this.#loadError || !isOurs) return answer
    // Silence would pass for a clean file.
    const state = this.#process ? 'The config as it last loaded is used.' : 'This file is not checked.'
    const notice: Diagnostic = {
      range: Range.create(0, 0, 0, 0),
      severity: DiagnosticSeverity.Warning,
      source: 'mdwc',
      message: `${this.#loadError}\n${state}`,
    }
    return [notice, ...((answer as Diagnostic[] | null) ?? [])] as Answer<Name>
  }

  retry(): void {
    if (this.#loadError && !this.#next) void this.#reload()
  }

  stop(): void {
    for (const started of [this.#process, this.#next]) started?.stop()
  }

  /** Starts to watch files. One that was written after `since` may have been read before that, so it counts as changed. */
  #watch(inputs: string[], since: number): void {
    for (const file of inputs.map((input) => path.resolve(this.#location.root, input))) {
      const isFresh = (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) > since
      if (!this.#stamps.has(file)) this.#stamps.set(file, isFresh ? '' : stampOf(file))
    }
  }

  async #reload(): Promise<void> {
    await this.#load()
    this.#listener.changed()
  }

  async #load(): Promise<void> {
    const startTime = Date.now()
    this.#next?.stop()
    const started = new ConfigProcess(this.#location, this.#listener, (loadError) => {
      if (this.#process !== started) return
      this.#process = undefined
      this.#loadError = loadError
      this.#listener.changed()
    })
    this.#next = started
    const { inputs, loadError } = await started.loaded
    if (this.#next !== started) return
    this.#watch(inputs, startTime)
    const replaced = loadError ? started : this.#process
    this.#next = undefined
    this.#loadError = loadError
    if (!loadError) this.#process = started
    replaced?.stop()
  }
}
