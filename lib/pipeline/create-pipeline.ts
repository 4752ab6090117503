import '../shared/mdwc-last-save.ts'
import { appBasePath, underAppBasePath } from '../shared/addresses/base-path.ts'
import type { MarkdownConfig } from '../shared/config/config.ts'
import { resolveSettings } from '../shared/config/settings.ts'
import { quote } from '../shared/diagnostics/phrasing.ts'
import type { Source } from '../stages/1-decode/decode.ts'
import { createContext } from './context.ts'
import type { PipelineOptions, RenderResult } from './options.ts'
import { type CheckResult, check, type FullReadResult, read, render } from './pipeline.ts'
import { createSetup, type Setup } from './setup.ts'
import { renderUnfinished } from './streaming/render.ts'

/**
 * A renderer as the subpaths and the commands see it: with its settings, and with more options than users have.
 * A command may hold another copy of the library than the user's config does, so it calls these and not its own.
 */
export interface Pipeline extends Pick<Setup, 'settings' | 'syntax'> {
  config: MarkdownConfig<unknown, unknown>
  /** The collections that were made with it, by their folders. That is how the commands find them. */
  collections: Map<string, object>
  render(source: Source, options: PipelineOptions): Promise<RenderResult<unknown>>
  check(source: Source, options: PipelineOptions): Promise<CheckResult>
  read(source: Source, options: PipelineOptions): Promise<FullReadResult>
}

export function createPipeline(config: MarkdownConfig<unknown, unknown>): Pipeline {
  const setup = createSetup(resolveSettings(config))
  return {
    config,
    settings: setup.settings,
    syntax: setup.syntax,
    collections: new Map(),
    // A check or a read may do without data. A render holds what it gets against the schema, even if that is nothing.
    async render(source, options) {
      // In a browser next/link looks like any other component, so there an address stays as it is written.
      const needsBasePath = !!appBasePath() && !options.guard
      const resolve = options.resolve ?? (needsBasePath ? underAppBasePath : undefined)
      const context = createContext(setup, { ...options, resolve, data: options.data ?? {} })
      return options.streaming ? renderUnfinished(source, context) : render(source, context)
    },
    check: (source, options) => check(source, createContext(setup, options)),
    read: (source, options) => read(source, createContext(setup, options)),
  }
}

/** The pipeline behind what `createMarkdown` returned. Returns undefined for any other value. */
export function findPipeline(markdown: unknown): Pipeline | undefined {
  return Object(markdown).pipeline
}

/** The same, but it throws for any other value, naming the function that was given it. */
export function pipelineOf(markdown: unknown, caller: string): Pipeline {
  const pipeline = findPipeline(markdown)
  if (pipeline) return pipeline
  throw new TypeError(`${caller}: markdown must be what createMarkdown(…) returns, not ${quote(markdown)}.`)
}
