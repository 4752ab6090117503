import type { ReactNode } from 'react'
import type { Source } from './1-decode/decode.ts'
import type { MarkdownConfig } from './config/config.ts'
import { resolveSettings } from './config/settings.ts'
import { CONFIG } from './config/symbol.ts'
import type { Diagnostic } from './diagnostics/diagnostic.ts'
import { formatAll } from './diagnostics/format.ts'
import { quote } from './diagnostics/phrasing.ts'
import { Pipeline, type RenderOptions, type RenderResult } from './pipeline.ts'

/** The props of `MarkdownWithComponents`. */
export interface MarkdownProps extends RenderOptions {
  /** The document, as text or as the bytes of its file. */
  source: Source
}

/** A renderer for one config. */
export interface Markdown<Frontmatter = Record<string, unknown>> {
  /** A server component that renders the document. It has no way to return diagnostics, so it logs them. */
  MarkdownWithComponents: (props: MarkdownProps) => Promise<ReactNode>
  /** Renders the document. Throws a `MarkdownError` if it has errors, unless `onError` is `'inline'`. */
  render: (source: Source, options?: RenderOptions) => Promise<RenderResult<Frontmatter>>
  /** Finds the document's problems. It calls no component and no highlighter. */
  check: (source: Source, options?: RenderOptions) => Promise<Diagnostic[]>
}

const MOST_LOGGED = 10

/** Makes a renderer. A wrong config throws a `TypeError` that names the key. */
export function createMarkdown<Frontmatter = Record<string, unknown>>(
  config: MarkdownConfig<Frontmatter> = {},
): Markdown<Frontmatter> {
  const pipeline = new Pipeline(resolveSettings(config))
  const markdown: Markdown<Frontmatter> = {
    async MarkdownWithComponents({ source, file, data }) {
      const { content, diagnostics } = await markdown.render(source, { file, data })
      const findings = formatAll(diagnostics)
      for (const finding of findings.slice(0, MOST_LOGGED)) console.warn(finding)
      if (findings.length > MOST_LOGGED) console.warn(`… and ${findings.length - MOST_LOGGED} more.`)
      return content
    },
    render: async (source, options = {}) =>
      pipeline.render(checked(source), options) as Promise<RenderResult<Frontmatter>>,
    check: async (source, options = {}) => pipeline.check(checked(source), options),
  }
  return Object.defineProperty(markdown, CONFIG, { value: config })
}

function checked(source: unknown): Source {
  // Not instanceof: a Buffer from another realm, as under a test runner, is no instance of this one's Uint8Array.
  if (typeof source === 'string' || Object.prototype.toString.call(source) === '[object Uint8Array]')
    return source as Source
  throw new TypeError(
    `The source must be a string or a Uint8Array, not ${source instanceof Promise ? 'a promise' : quote(source)}.`,
  )
}
