import { statSync } from 'node:fs'
import path from 'node:path'
import { type Diagnostic, DiagnosticSeverity, Range } from 'vscode-languageserver/node'
import { isContent } from './content.ts'
import type { Answer, Feature, Question } from './features.ts'
import { Host, type Place } from './host.ts'
import { poll } from './poll.ts'

export interface Listener {
  log(text: string): void
  /** The config or a file of the content has changed, so what was said of the open documents may be wrong. */
  changed(): void
}

/** One config over time. While it is broken, the last one that loaded answers. */
export class Workspace {
  readonly #place: Place
  readonly #listener: Listener
  /** Each file that the config was ever made from, as it was last seen. */
  readonly #stamps = new Map<string, string>()
  #host: Host | undefined
  #next: Host | undefined
  #trouble: string | undefined
  #firstLoad: Promise<void>

  constructor(place: Place, listener: Listener) {
    this.#place = place
    this.#listener = listener
    this.#watch([place.config, '.env', '.env.local'], Infinity)
    this.#firstLoad = this.#load()
    poll(() => {
      const changed = [...this.#stamps].filter(([file, stamp]) => stampOf(file) !== stamp)
      for (const [file] of changed) this.#stamps.set(file, stampOf(file))
      if (changed.length) void this.#reload()
    })
  }

  async ask<Name extends Feature>(question: Question<Name>): Promise<Answer<Name> | null> {
    await this.#firstLoad
    const answer = (await this.#host?.ask(question)) ?? null
    const { root, folders } = this.#place
    const isOurs = this.#host ? !!answer : isContent(question.file, root, folders)
    if (question.feature !== 'diagnostics' || !this.#trouble || !isOurs) return answer
    // Silence would pass for a clean file.
    const state = this.#host ? 'The config as it last loaded is used.' : 'This file is not checked.'
    const notice: Diagnostic = {
      range: Range.create(0, 0, 0, 0),
      severity: DiagnosticSeverity.Warning,
      source: 'mdwc',
      message: `${this.#trouble}\n${state}`,
    }
    return [notice, ...((answer as Diagnostic[] | null) ?? [])] as Answer<Name>
  }

  retry(): void {
    if (this.#trouble && !this.#next) void this.#reload()
  }

  stop(): void {
    for (const host of [this.#host, this.#next]) host?.stop()
  }

  /** One that was written after `since` may have been read before that, so it counts as changed. */
  #watch(inputs: string[], since: number): void {
    for (const file of inputs.map((input) => path.resolve(this.#place.root, input))) {
      const isFresh = (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) > since
      if (!this.#stamps.has(file)) this.#stamps.set(file, isFresh ? '' : stampOf(file))
    }
  }

  async #reload(): Promise<void> {
    await this.#load()
    this.#listener.changed()
  }

  async #load(): Promise<void> {
    const started = Date.now()
    this.#next?.stop()
    const host = new Host(this.#place, this.#listener, (trouble) => {
      if (this.#host !== host) return
      ;[this.#host, this.#trouble] = [undefined, trouble]
      this.#listener.changed()
    })
    this.#next = host
    const { inputs, trouble } = await host.loaded
    if (this.#next !== host) return
    this.#watch(inputs, started)
    const replaced = trouble ? host : this.#host
    ;[this.#next, this.#trouble] = [undefined, trouble]
    if (!trouble) this.#host = host
    replaced?.stop()
  }
}

function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false })
  return `${stats?.size} ${stats?.mtimeMs} ${stats?.ino}`
}
