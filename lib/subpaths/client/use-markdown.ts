import { createElement, Fragment, type ReactNode, useEffect, useMemo, useRef, useState } from 'react'
import type { Markdown } from '../../pipeline/create-markdown.ts'
import { type Pipeline, pipelineOf } from '../../pipeline/create-pipeline.ts'
import type { RenderResult, StreamingOptions } from '../../pipeline/options.ts'
import type { Source } from '../../stages/1-decode/decode.ts'
import type { Guard } from '../../stages/5-put-code-back/assemble.ts'
import { withBoundaries } from './boundary.ts'
import { isSame } from './is-same.ts'
import { withKeysOf } from './keys.ts'
import { Pace } from './pace.ts'

/** What `useMarkdown` gives. It is empty until the first render has ended, and so on the server. */
export interface Preview<Frontmatter = Record<string, unknown>> extends RenderResult<Partial<Frontmatter>> {
  /** Whether it is of an earlier source, or of none. */
  isPending: boolean
}

/** What a page is made from. */
interface Input {
  pipeline: Pipeline
  source: Source
  file: string | undefined
  data: object | undefined
  streaming: boolean
}

/** An input that a render was started for. */
interface Turn extends Input {
  number: number
  /** How many turns in a row began only because the one before was shown, and `data` had changed by then. */
  repeats: number
  /** What is finished of a streamed source. Turns share it for as long as only their source differs. */
  stream: object
}

interface Shown {
  turn: Turn
  result: RenderResult<unknown>
  /** Whether the page that it shows has no errors. */
  hasNoErrors: boolean
}

/** `data` such as `{ now: new Date() }` differs whenever a page is shown. After this many repeats, that page stays. */
const MOST_REPEATS = 2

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
  { file, data, streaming = false }: StreamingOptions<Data> = {},
): Preview<Frontmatter> {
  const pipeline = pipelineOf(markdown, 'useMarkdown')
  const [shown, setShown] = useState<Shown>()
  const latest = useRef<{ started?: Turn; settled: number; committed?: Shown }>({ settled: 0 })
  const [pace] = useState(() => new Pace())
  const input: Input = { pipeline, source, file, data, streaming }

  // It has no list of dependencies, since `data` is often written in place, and so is a new object each time.
  useEffect(() => {
    const { started, committed } = latest.current
    latest.current.committed = shown
    const change = changeSince(started, input)
    const isRepeat = change === 'data' && shown !== committed && shown?.turn === started
    const repeats = isRepeat && started ? started.repeats + 1 : 0
    if (!change || repeats > MOST_REPEATS) return

    const goesOn = streaming && started && !changeSince({ ...started, source }, input)
    const stream = goesOn ? started.stream : {}
    const turn = { ...input, number: (started?.number ?? 0) + 1, repeats, stream }
    latest.current.started = turn
    function settle(next: (before: Shown | undefined) => Shown): void {
      if (turn.number < latest.current.settled) return
      latest.current.settled = turn.number
      setShown(next)
    }
    const onError = pipeline.settings.onError === 'quiet' ? 'quiet' : 'inline'
    const guard: Guard = (content, tags) => withBoundaries(content, tags, onError)
    const render = (): void =>
      void pipeline.render(source, { file, data, streaming, stream, onError, guard }).then(
        (result) => settle((before) => after(before, turn, result)),
        // No mistake of the author's, so it goes to the application's error boundary.
        (error) =>
          settle(() => {
            throw error
          }),
      )
    if (streaming) pace.soon(render)
    else pace.now(render)
  })

  const page = useMemo(() => (shown ? keyedByFile(shown) : EMPTY), [shown])
  const change = changeSince(shown?.turn, input)
  const isPending = change === 'data' ? shown?.turn.repeats !== MOST_REPEATS : !!change
  return withChanges(page, { isPending }) as Preview<Frontmatter>
}

function changeSince(before: Input | undefined, now: Input): 'document' | 'data' | undefined {
  if (before?.pipeline !== now.pipeline || before.file !== now.file) return 'document'
  if (before.streaming !== now.streaming || !isSame(before.source, now.source)) return 'document'
  return isSame(before.data, now.data) ? undefined : 'data'
}

/** What is shown once a render has ended. It continues the page before, if that is of the same file. */
function after(last: Shown | undefined, turn: Turn, result: RenderResult<unknown>): Shown {
  const before = last?.turn.file === turn.file ? last : undefined
  const { diagnostics } = result
  const hasNoErrors = diagnostics.every(({ severity }) => severity !== 'error')
  if (turn.pipeline.settings.onError === 'throw' && !hasNoErrors && before?.hasNoErrors)
    return { turn, result: withChanges(before.result, { diagnostics }), hasNoErrors: true }
  const content: ReactNode = withKeysOf(before?.result.content, result.content)
  return { turn, result: withChanges(result, { content }), hasNoErrors }
}

/** The result under its file's key, so that no component keeps its state into another file. */
function keyedByFile({ turn: { file }, result }: Shown): RenderResult<unknown> {
  if (file === undefined || !result.content) return result
  return withChanges(result, { content: createElement(Fragment, { key: file }, result.content) })
}

/** A copy with these keys changed. A spread would work out `text`, which costs a walk over the whole page. */
function withChanges<Changes extends object>(
  result: RenderResult<unknown>,
  changes: Changes,
): RenderResult<unknown> & Changes {
  return Object.assign(Object.create(Object.prototype, Object.getOwnPropertyDescriptors(result)), changes)
}
