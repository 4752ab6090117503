import type { ReactNode } from 'react'
import type { MarkdownConfig } from '../shared/config/config.ts'
import { type Diagnostic, isError } from '../shared/diagnostics/diagnostic.ts'
import { logDiagnostics } from '../shared/diagnostics/format.ts'
import { MarkdownError } from '../shared/diagnostics/markdown-error.ts'
import type { Source } from '../stages/1-decode/decode.ts'
import { createPipeline } from './create-pipeline.ts'
import type { ReadResult, RenderOptions, RenderResult, StreamingOptions } from './options.ts'
import { promptFor } from './prompt/prompt.ts'

/** The props of `MarkdownWithComponents`. */
export interface MarkdownProps<Data = object> extends Omit<StreamingOptions<Data>, 'streaming'> {
  /** The document, as text or as the bytes of its file. */
  source: Source
}

/** A renderer for one config. */
export interface Markdown<Frontmatter = Record<string, unknown>, Data = object> {
  /** A server component that renders the document. It has no way to return diagnostics, so it logs them. */
  MarkdownWithComponents: (props: MarkdownProps<Data>) => Promise<ReactNode>
  /** Renders the document. Throws a `MarkdownError` if it has errors, under `onError: 'throw'`. */
  render: (source: Source, options?: StreamingOptions<Data>) => Promise<RenderResult<Frontmatter>>
  /** Finds the document's problems. It calls no component and no highlighter. */
  check: (source: Source, options?: RenderOptions<Data>) => Promise<Diagnostic[]>
  /** Reads what a list needs, and checks the front matter alone. It throws as `render` does. */
  read: (source: Source, options?: Pick<RenderOptions, 'file'>) => Promise<ReadResult<Frontmatter>>
  /** A text that teaches a language model the registered tags. */
  prompt: () => string
}

/** Makes a renderer. A wrong config throws a `TypeError` that names the key. */
export function createMarkdown<Frontmatter = Record<string, unknown>, Data extends object = object>(
  config: MarkdownConfig<Frontmatter, Data> = {},
): Markdown<Frontmatter, Data> {
  const pipeline = createPipeline(config)
  const markdown: Markdown<Frontmatter, Data> = {
    async MarkdownWithComponents({ source, file, data, idPrefix }) {
      const { content, diagnostics } = await markdown.render(source, { file, data, idPrefix })
      logDiagnostics(diagnostics)
      return content
    },
    render: (source, { file, data, streaming, idPrefix } = {}) =>
      pipeline.render(source, { file, data, streaming, idPrefix }) as Promise<RenderResult<Frontmatter>>,
    check: async (source, { file, data } = {}) => (await pipeline.check(source, { file, data })).diagnostics,
    async read(source, { file } = {}) {
      const { frontmatter, excerpt, words, diagnostics } = await pipeline.read(source, { file })
      if (diagnostics.some(isError) && pipeline.settings.onError === 'throw') throw new MarkdownError(diagnostics)
      return { frontmatter: frontmatter as Frontmatter, excerpt, words, diagnostics }
    },
    prompt: () => promptFor(pipeline.settings, config.components ?? {}),
  }
  // For `findPipeline`. It is not enumerable, since it is no part of the public API.
  return Object.defineProperty(markdown, 'pipeline', { value: pipeline })
}
