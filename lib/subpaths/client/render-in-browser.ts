import type { Pipeline } from '../../pipeline/create-pipeline.ts'
import type { PipelineOptions, RenderResult, StreamingOptions } from '../../pipeline/options.ts'
import type { Source } from '../../stages/1-decode/decode.ts'
import { withBoundaries } from './boundary.ts'

/** What a page is made from. */
export interface Input extends StreamingOptions {
  pipeline: Pipeline
  source: Source
  /** What is finished of a streamed source. */
  stream?: object
  /** Whether it is a chat's message, and not a preview of what someone types. */
  isMessage?: boolean
}

/** Renders for a client component: a mistake is never thrown, and a component that throws meets a boundary. */
export function renderInBrowser(
  input: Input,
  { maySuspend = true, ...more }: PipelineOptions & { maySuspend?: boolean },
): Promise<RenderResult<unknown>> {
  const { pipeline, source, file, data, streaming, idPrefix, stream } = input
  const onError = pipeline.settings.onError === 'quiet' ? 'quiet' : 'inline'
  return pipeline.render(source, {
    file,
    data,
    streaming,
    idPrefix,
    stream,
    onError,
    guard: (content, tags) => withBoundaries(content, tags, { onError, maySuspend }),
    ...more,
  })
}
