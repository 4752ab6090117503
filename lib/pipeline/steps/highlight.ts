import type { ReactNode } from 'react'
import { weigh } from '../../shared/cache/cache.ts'
import { type RenderedCode, renderCode } from '../../stages/5-put-code-back/code.ts'
import type { Compiled } from '../compiled.ts'
import type { Context } from '../context.ts'

/** Renders each piece of code that was set aside, through the highlighter if there is one. */
export async function highlightCode(compiled: Compiled, context: Context): Promise<ReactNode[]> {
  const rendering =
    withoutWaiting(compiled, context) ?? compiled.cached?.renderedCode ?? renderAndKeep(compiled, context)
  const { nodes, problems } = await rendering
  context.report.addAll(problems)
  return nodes
}

/** For a caller that will not wait: the code with the blocks left plain whose language is missing, if there are any. */
function withoutWaiting({ code }: Compiled, context: Context): Promise<RenderedCode> | undefined {
  const { settings, options, languages, cache } = context
  const { highlight } = settings
  if (!highlight || !options.onLanguageLoaded) return undefined
  const missing = new Set(code.filter((piece) => !languages.has(piece)))
  if (!missing.size) return undefined
  for (const piece of missing) languages.load(piece, highlight).then(options.onLanguageLoaded)
  return renderCode(code, highlight, cache, missing)
}

/** A cached document keeps its rendered code, unless the highlighter threw. */
async function renderAndKeep(compiled: Compiled, { settings, cache, options }: Context): Promise<RenderedCode> {
  if (options.renderBlock) return renderCode(compiled.code, options.renderBlock, undefined)
  const rendering = renderCode(compiled.code, settings.highlight, cache)
  const { cached } = compiled
  if (!cached) return rendering
  cached.renderedCode = rendering
  const code = await rendering.catch((signal) => {
    cached.renderedCode = undefined
    throw signal
  })
  if (code.problems.length) cached.renderedCode = undefined
  else if (cache?.get(cached.key) === compiled) cache.set(cached.key, compiled, cached.bytes + weigh(code.nodes))
  return code
}
