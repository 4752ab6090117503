import { createElement, Fragment, type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import type { RenderResult } from '../../pipeline/options.ts'
import { isSame } from './is-same.ts'
import { withKeysOf } from './keys.ts'
import { Pace } from './pace.ts'
import { type Input, renderInBrowser } from './render-in-browser.ts'

/** What `useMarkdown` gives. It is empty until the first render has ended, and so on the server. */
export interface Preview<Frontmatter = Record<string, unknown>> extends RenderResult<Partial<Frontmatter>> {
  /** Whether it is of an earlier source, or of none. */
  isPending: boolean
}

/** An input that a render was started for. */
export interface Turn extends Input {
  number: number
  /** How many turns in a row began only because the one before was shown, and `data` had changed by then. */
  repeats: number
  /** What is finished of a streamed source. Turns share it for as long as only their source differs. */
  stream: object
}

export interface Shown {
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

/** Renders an input whenever it changes, and gives the last result. `first` is shown until then. */
export function usePreview(
  input: Input,
  { first, isMessage = false }: { first?: Shown; isMessage?: boolean } = {},
): Preview<unknown> {
  const [shown, setShown] = useState(first)
  const latest = useRef<{ started?: Turn; settled: number; committed?: Shown }>({ started: first?.turn, settled: 0 })
  const [pace] = useState(() => new Pace())

  function start(next: Input, repeats: number, stream: object): void {
    const turn = { ...next, number: (latest.current.started?.number ?? 0) + 1, repeats, stream }
    latest.current.started = turn
    const render = (): void =>
      void renderInBrowser(turn, { onLanguageLoaded: turn.streaming ? colourAnew(turn) : undefined }).then(
        (result) => settle(turn, (before) => after(before, turn, result, isMessage)),
        // No mistake of the author's, so it goes to the application's error boundary.
        (error) =>
          settle(turn, () => {
            throw error
          }),
      )
    if (turn.streaming === true) pace.soon(render)
    else pace.now(render)
  }

  /** Once a language has come, what was finished with plain code in it is rendered again. */
  function colourAnew({ stream }: Turn): () => void {
    return () => {
      const { started } = latest.current
      if (started?.stream === stream) start(started, started.repeats, {})
    }
  }

  function settle(turn: Turn, next: (before: Shown | undefined) => Shown): void {
    if (turn.number < latest.current.settled) return
    const isFirst = !latest.current.settled
    latest.current.settled = turn.number
    // A message that has just been added is then filled before the browser paints it.
    if (isMessage && isFirst) flushSync(() => setShown(next))
    else setShown(next)
  }

  // It has no list of dependencies, since `data` is often written in place, and so is a new object each time.
  useLayoutEffect(() => {
    const { started, committed } = latest.current
    latest.current.committed = shown
    const change = changeSince(started, input)
    const isRepeat = change === 'data' && shown !== committed && shown?.turn === started
    const repeats = isRepeat && started ? started.repeats + 1 : 0
    if (!change || repeats > MOST_REPEATS) return

    const goesOn = input.streaming === true && started && !changeSince({ ...started, source: input.source }, input)
    start(input, repeats, goesOn ? started.stream : {})
  })

  const page = useMemo(() => (shown ? keyedByFile(shown) : EMPTY), [shown])
  const change = changeSince(shown?.turn, input)
  const isPending = change === 'data' ? shown?.turn.repeats !== MOST_REPEATS : !!change
  return withChanges(page, { isPending }) as Preview<unknown>
}

function changeSince(before: Input | undefined, now: Input): 'document' | 'data' | undefined {
  if (before?.pipeline !== now.pipeline || before.file !== now.file) return 'document'
  if (before.streaming !== now.streaming || before.idPrefix !== now.idPrefix) return 'document'
  if (!isSame(before.source, now.source)) return 'document'
  return isSame(before.data, now.data) ? undefined : 'data'
}

/** What is shown once a render has ended. It continues the page before, if that is of the same file. */
export function after(last: Shown | undefined, turn: Turn, result: RenderResult<unknown>, isMessage: boolean): Shown {
  const before = last?.turn.file === turn.file ? last : undefined
  const { diagnostics } = result
  const hasNoErrors = diagnostics.every(({ severity }) => severity !== 'error')
  // Nobody is going to mend a message, so it shows whatever it has.
  const waitsForMending = !isMessage && turn.pipeline.settings.onError === 'throw'
  if (waitsForMending && !hasNoErrors && before?.hasNoErrors)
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
