// A message's first render is waited for, on the server and again while that HTML is hydrated, so that the two agree.

import type { Pipeline } from '../../pipeline/create-pipeline.ts'
import { guard } from '../../stages/5-put-code-back/guard.ts'
import { type Input, renderInBrowser } from './render-in-browser.ts'
import { after, type Shown } from './shown.ts'

/**
 * The renders that a hydration waits for, by their prefixes. React drops the state of a component that waits before it
 * has mounted, and would start one anew for each attempt.
 */
const underWay = new WeakMap<Pipeline, Map<string | undefined, { source: unknown; shown: Promise<Shown> }>>()

/** Starts that render, or gives the one that is under way. */
export function firstRender(input: Input): Promise<Shown> {
  // A server has no error boundaries, and must keep nothing from one reader's page for the next.
  if (typeof document === 'undefined') return render(input, { guard })

  const known = underWay.get(input.pipeline) ?? new Map()
  underWay.set(input.pipeline, known)
  if (known.get(input.idPrefix)?.source !== input.source)
    known.set(input.idPrefix, { source: input.source, shown: render(input, { maySuspend: false }) })
  return known.get(input.idPrefix).shown
}

/** Call it once the message has mounted. */
export function forgetFirstRender(pipeline: Pipeline, idPrefix: string | undefined): void {
  underWay.get(pipeline)?.delete(idPrefix)
}

async function render(input: Input, options: Parameters<typeof renderInBrowser>[1]): Promise<Shown> {
  const turn = { ...input, number: 0, repeats: 0, stream: {} }
  return after(undefined, turn, await renderInBrowser(turn, options))
}
