import { createElement, Fragment, type ReactNode, useMemo } from 'react'
import type { Markdown } from '../../pipeline/create-markdown.ts'
import { pipelineOf } from '../../pipeline/create-pipeline.ts'
import type { RenderResult, StreamingOptions } from '../../pipeline/options.ts'
import type { Source } from '../../stages/1-decode/decode.ts'
import { changeSince, type Shown, withChanges } from './shown.ts'
import { MOST_REPEATS, useShown } from './use-shown.ts'

/** What `useMarkdown` gives. It is empty until the first render has ended, and so on the server. */
export interface Preview<Frontmatter = Record<string, unknown>> extends RenderResult<Partial<Frontmatter>> {
  /** Whether it is of an earlier source, or of none. */
  isPending: boolean
}

const EMPTY: RenderResult<unknown> = {
  content: null,
  frontmatter: {},
  headings: [],
  text: '',
  meta: {},
  diagnostics: [],
}

/**
 * A live preview, in a client component. Make `markdown` once, outside the component. It never throws for a mistake:
 * under `onError: 'throw'` the last page with no errors stays, beside the diagnostics of the latest source.
 */
export function useMarkdown<Frontmatter, Data extends object>(
  markdown: Markdown<Frontmatter, Data>,
  source: Source,
  { file, data, streaming = false, idPrefix }: StreamingOptions<Data> = {},
): Preview<Frontmatter> {
  const pipeline = pipelineOf(markdown, 'useMarkdown')
  const input = { pipeline, source, file, data, streaming, idPrefix }
  const shown = useShown(input)
  const content = useMemo(() => shown && keyedByFile(shown), [shown]) ?? null
  const change = changeSince(shown?.turn, input)
  const isPending = change === 'data' ? shown?.turn.repeats !== MOST_REPEATS : !!change
  return withChanges(shown?.result ?? EMPTY, { content, isPending }) as Preview<Frontmatter>
}

/** The content under its file's key, so that no component keeps its state into another file. */
function keyedByFile({ turn: { file }, content }: Shown): ReactNode {
  return file === undefined || !content ? content : createElement(Fragment, { key: file }, content)
}
