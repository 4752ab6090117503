import { useLayoutEffect, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { Pace } from './pace.ts'
import { type Input, renderInBrowser } from './render-in-browser.ts'
import { after, changeSince, type Shown, type Turn } from './shown.ts'

/** `data` such as `{ now: new Date() }` differs whenever a page is shown. After this many repeats, that page stays. */
export const MOST_REPEATS = 2

/** Renders an input whenever it changes, and gives the last render that has ended. Until then it gives `first`. */
export function useShown(input: Input, first?: Shown): Shown | undefined {
  const [shown, setShown] = useState(first)
  const latest = useRef<{ started?: Turn; settled: number; committed?: Shown }>({ started: first?.turn, settled: 0 })
  const [pace] = useState(() => new Pace())

  function start(next: Input, repeats: number, stream: object): void {
    const turn = { ...next, number: (latest.current.started?.number ?? 0) + 1, repeats, stream }
    latest.current.started = turn
    const render = (): void =>
      void renderInBrowser(turn, { onLanguageLoaded: turn.streaming ? colourAnew(turn) : undefined }).then(
        (result) => settle(turn, (before) => after(before, turn, result)),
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
    // A new message is then filled before the browser paints it, and a frame costs one task and not two.
    if (turn.streaming === true || (turn.isMessage && isFirst)) flushSync(() => setShown(next))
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

  return shown
}
