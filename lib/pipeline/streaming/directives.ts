// Logic runs before the parser, so what would show too much of a half-written branch is cut off before that.

import { Lines } from '../../shared/diagnostics/lines.ts'
import type { Report } from '../../shared/diagnostics/report.ts'
import { BARE_NAMES, NAMES_WITH_ARGUMENT } from '../../shared/directives.ts'
import { loadLogic } from '../../stages/logic/load.ts'
import type { Block, Step } from '../../stages/logic/program.ts'
import type { Context } from '../context.ts'
import type { Document } from '../steps/decode.ts'
import { Ending } from './ending.ts'
import { withWholePass } from './open-loop.ts'

const NAMES = `${NAMES_WITH_ARGUMENT}|${BARE_NAMES}`.split('|')
/** `@els`, `@@` or `@if ` at the text's end. */
const LAST_WORD = /(?<!\w)@@?(\w*)[ \t]*$/

interface WholeDirectives {
  document: Document
  /** The offsets of the conditions that are still open at the end. */
  openConditions: number[]
}

/** The document up to a half-written directive or comment, or up to a loop whose end may yet come. */
export async function withWholeDirectives(
  document: Document,
  { syntax, options, report }: Context,
): Promise<WholeDirectives> {
  const { sourceFile, bodyStart } = document
  const asItIs = { document, openConditions: [] }
  if (!syntax.hasLogic || !sourceFile.lines.text.includes('@', bodyStart)) return asItIs
  const { layOut, pairDirectives } = await loadLogic()
  const cut = await report.attempt(() => {
    const lines = new Lines(beforeHalfSyntax(sourceFile.lines.text, bodyStart, syntax))
    const laidOut = layOut(lines, bodyStart, syntax)
    const open = openBlocksIn(pairDirectives(lines, bodyStart, laidOut, syntax.limits.maxDepth).steps)
    const startOf = ({ branches }: Block): number => branches[0].directive.start
    const loop = open.find(({ type }) => type === 'loop')
    const halfWritten = laidOut.directives.find(
      ({ isOpenEnded, start }) => isOpenEnded && !lines.text.includes('\n\n', start),
    )
    let text = lines.text.slice(0, halfWritten?.start)
    if (loop && options.streaming === 'ended')
      text = text.slice(0, bodyStart) + withWholePass(text.slice(bodyStart), startOf(loop) - bodyStart, syntax)
    else if (loop) text = text.slice(0, startOf(loop))
    const shortened = { ...sourceFile, lines: new Lines(text) }
    return { document: { ...document, sourceFile: shortened }, openConditions: open.map(startOf) }
  })
  return cut ?? asItIs
}

/** Takes back the error for each block that is open at the end. Its branch lasts to the end of the text. */
export function forgiveOpenConditions(starts: number[], { sourceFile }: Document, { problems }: Report): void {
  const kept = problems.filter(
    (problem) =>
      problem.code !== 'unclosed-tag' || problem.sourceFile !== sourceFile || !starts.includes(problem.start),
  )
  problems.splice(0, problems.length, ...kept)
}

function beforeHalfSyntax(text: string, bodyStart: number, syntax: Context['syntax']): string {
  const lastLineStart = text.lastIndexOf('\n') + 1
  const word = LAST_WORD.exec(text.slice(lastLineStart))
  const mayBeDirective = !!word && NAMES.some((name) => name.startsWith(word[1]?.toLowerCase() ?? ''))
  const mayBeInComment = text.includes('{{--') && !text.includes('--}}', text.lastIndexOf('{{--') + '{{--'.length)
  if (!mayBeDirective && !mayBeInComment) return text
  const ending = new Ending(text, syntax, { bodyStart })
  const { unclosedComment } = ending.spans
  if (unclosedComment) return text.slice(0, unclosedComment.start)
  // In a branch, an indented directive would be code to a parser that does not know of logic.
  const isInFence = ending.last?.type === 'code' && /^(?:```|~~~)/.test(ending.sourceOf(ending.last))
  return word && mayBeDirective && !isInFence ? text.slice(0, lastLineStart + word.index) : text
}

/** The blocks that no directive has ended, the outermost first. */
function openBlocksIn(steps: Step[]): Block[] {
  const block = steps.at(-1)
  if (!block || !('branches' in block)) return []
  const branch = block.branches.at(-1)
  return branch && !branch.closer ? [block, ...openBlocksIn(branch.steps)] : []
}
