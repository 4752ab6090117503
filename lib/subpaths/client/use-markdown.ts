import type { Markdown } from '../../pipeline/create-markdown.ts'
import { pipelineOf } from '../../pipeline/create-pipeline.ts'
import type { StreamingOptions } from '../../pipeline/options.ts'
import type { Source } from '../../stages/1-decode/decode.ts'
import { type Preview, usePreview } from './use-preview.ts'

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
  return usePreview({ pipeline, source, file, data, streaming, idPrefix }) as Preview<Frontmatter>
}
