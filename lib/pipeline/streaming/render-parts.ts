import { Children, type ReactElement, type ReactNode } from 'react'
import type { Problem, Range } from '../../shared/diagnostics/diagnostic.ts'
import { Lines } from '../../shared/diagnostics/lines.ts'
import { Report } from '../../shared/diagnostics/report.ts'
import type { Compiled } from '../compiled.ts'
import type { Context } from '../context.ts'
import { bind } from '../steps/bind.ts'
import { compile } from '../steps/compile.ts'
import { highlightCode } from '../steps/highlight.ts'
import type { Expanded } from '../steps/logic.ts'
import { putCodeBack } from '../steps/put-code-back.ts'
import type { Part } from './parts.ts'

export interface RenderedPart {
  compiled: Compiled
  nodes: ReactNode[]
  /** With the offsets of the whole text. */
  problems: Problem[]
}

/** The same elements again let React skip a part. Only the parts of a caller's own stream are kept, since data may differ. */
const kept = new WeakMap<Part, RenderedPart>()

export async function renderParts(parts: Part[], whole: Expanded, context: Context): Promise<RenderedPart[]> {
  const { idPrefix } = context.settings
  const rendered: RenderedPart[] = []
  const takenIds: string[] = []
  for (const part of parts) {
    let result = kept.get(part)
    if (!result) {
      result = await renderPart(part, expandedFor(part, whole, [...takenIds]), context)
      if (context.options.stream && !part.isTail) kept.set(part, result)
    }
    for (const { id } of result.compiled.headings) takenIds.push(id.slice(idPrefix.length))
    rendered.push(result)
  }
  return rendered
}

/** Stages 2 to 5 for one part. */
async function renderPart(part: Part, expanded: Expanded, outer: Context): Promise<RenderedPart> {
  const context = { ...outer, report: new Report() }
  // No frame has the same tail as another, so caching those would only push out what is of use.
  const isPassing = part.isTail && outer.options.streaming !== 'ended'
  const compiled = await compile(expanded, isPassing ? { ...context, cache: undefined } : context)
  const bound = await bind(compiled, expanded, context)
  const code = await highlightCode(bound.compiled, context)
  const { props } = putCodeBack(bound, code, expanded, context) as ReactElement<{ children: ReactNode }>
  const problems = context.report.problems.map((problem) => shifted(problem, part.start))
  return { compiled: bound.compiled, nodes: Children.toArray(props.children), problems }
}

/** A part as a text of its own, whose offsets lead back into the whole. */
function expandedFor({ start, text, isTail, spans }: Part, whole: Expanded, takenIds: string[]): Expanded {
  const { sourceMap } = whole
  return {
    ...whole,
    lines: new Lines(text),
    bodyStart: 0,
    isUnfinished: isTail,
    spans,
    surroundings: { takenIds, head: whole.lines.text.slice(0, whole.bodyStart) },
    values: whole.values.from(start),
    sourceMap: {
      scopeAt: (offset) => sourceMap.scopeAt(start + offset),
      written: (range) => sourceMap.written(shifted(range, start)),
      describeScopes: () => sourceMap.describeScopes(),
      place: (problems) => sourceMap.place(problems.map((problem) => shifted(problem, start))),
    },
  }
}

function shifted<Item extends Range>(item: Item, by: number): Item {
  return { ...item, start: item.start + by, end: item.end + by }
}
