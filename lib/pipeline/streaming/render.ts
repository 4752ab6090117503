// A render of a text that may be cut. What is finished of it is cut into parts, each of which is compiled once.
// Only the tail is read anew, after its end is mended so that it looks finished.

import { Children, createElement, Fragment } from 'react'
import { isError } from '../../shared/diagnostics/diagnostic.ts'
import type { Source } from '../../stages/1-decode/decode.ts'
import { isInFrontmatter } from '../../stages/1-decode/frontmatter/unfinished.ts'
import type { Context } from '../context.ts'
import type { RenderResult } from '../options.ts'
import { toRenderResult } from '../render-result.ts'
import { emptyDocument } from '../steps/compile.ts'
import { decodeText, toDocument } from '../steps/decode.ts'
import { locate, runLogic } from '../steps/logic.ts'
import { putCodeBack } from '../steps/put-code-back.ts'
import { throwOnErrors } from '../steps/throw-on-errors.ts'
import { forgiveOpenConditions, withWholeDirectives } from './directives.ts'
import { endedPart, partsOf } from './parts.ts'
import { renderParts } from './render-parts.ts'
import { withWholeCharacters } from './source.ts'

const NOTHING = { compiled: emptyDocument(), bindings: [], addressProps: [] }

export async function renderUnfinished(source: Source, context: Context): Promise<RenderResult<unknown>> {
  const { settings, options, report } = context
  const hasEnded = options.streaming === 'ended'
  const text = await decodeText(withWholeCharacters(source), context)
  if (settings.frontmatter && !hasEnded && !report.isHalted && isInFrontmatter(text))
    return toRenderResult({ content: null, frontmatter: {}, diagnostics: [] }, [])

  const decoded = await toDocument(text, context)
  const { document, openConditions } = await withWholeDirectives(decoded, context)
  const expanded = await runLogic(document, context)
  forgiveOpenConditions(openConditions, document, report)
  const parts =
    (await report.attempt(() => (hasEnded ? [endedPart(expanded, context)] : partsOf(expanded, context)))) ?? []
  const errorsOfTheWhole = report.problems.some(isError) ? putCodeBack(NOTHING, [], expanded, context) : null
  const rendered = await renderParts(parts, expanded, context)

  for (const { problems } of rendered) report.addAll(problems)
  throwOnErrors(expanded, [], context)
  const content = createElement(Fragment, null, [
    ...Children.toArray(errorsOfTheWhole),
    ...rendered.map(({ nodes }) => nodes),
  ])
  const diagnostics = locate(report.problems, expanded)
  return toRenderResult(
    { content, frontmatter: document.frontmatter, diagnostics },
    rendered.map(({ compiled }) => compiled),
  )
}
