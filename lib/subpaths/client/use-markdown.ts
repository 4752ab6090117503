import { type ReactNode, useEffect, useRef, useState } from 'react'
import type { Markdown } from '../../pipeline/create-markdown.ts'
import { pipelineOf } from '../../pipeline/create-pipeline.ts'
import type { RenderOptions, RenderResult } from '../../pipeline/options.ts'
import type { Source } from '../../stages/1-decode/decode.ts'
import { withBoundaries } from './boundary.ts'
import { isSame } from './is-same.ts'
import { withKeysOf } from './keys.ts'

/** What `useMarkdown` gives. It is empty until the first render has ended, and so on the server. */
export interface Preview<Frontmatter = Record<string, unknown>> extends RenderResult<Partial<Frontmatter>> {
  /** Whether it is of an earlier source, or of none. */
  isPending: boolean
}

interface Shown {
  /** What it was made from. */
  input: object
  result: RenderResult<unknown>
  /** Whether the page that it shows has no errors. */
  hasNoErrors: boolean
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
  { file, data }: RenderOptions<Data> = {},
): Preview<Frontmatter> {
  const pipeline = pipelineOf(markdown, 'useMarkdown')
  const [shown, setShown] = useState<Shown>()
  const turns = useRef({ started: 0, shown: 0 })
  // `data` is often written in place, and so is a new object each time.
  let [input, setInput] = useState({ pipeline, source, file, data })
  if (input.pipeline !== pipeline || !isSame([input.source, input.file, input.data], [source, file, data])) {
    input = { pipeline, source, file, data }
    setInput(input)
  }

  useEffect(() => {
    const { pipeline, source, file, data } = input
    const turn = ++turns.current.started
    function settle(next: (before: Shown | undefined) => Shown): void {
      if (turn < turns.current.shown) return
      turns.current.shown = turn
      setShown(next)
    }
    const keepsLastGood = pipeline.settings.onError === 'throw'
    pipeline.render(source, { file, data, onError: 'inline', guard: withBoundaries }).then(
      (result) => settle((before) => ({ input, ...after(before, result, keepsLastGood) })),
      // No mistake of the author's, so it goes to the application's error boundary.
      (error) =>
        settle(() => {
          throw error
        }),
    )
  }, [input])

  return { ...(shown?.result ?? EMPTY), isPending: shown?.input !== input } as Preview<Frontmatter>
}

function after(before: Shown | undefined, result: RenderResult<unknown>, keepsLastGood: boolean): Omit<Shown, 'input'> {
  const { diagnostics } = result
  const hasNoErrors = diagnostics.every(({ severity }) => severity !== 'error')
  if (keepsLastGood && !hasNoErrors && before?.hasNoErrors)
    return { result: { ...before.result, diagnostics }, hasNoErrors: true }
  const content: ReactNode = withKeysOf(before?.result.content, result.content)
  return { result: { ...result, content }, hasNoErrors }
}
