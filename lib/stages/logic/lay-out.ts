// Which directives are outside code depends on their blocks' layout, and that layout depends on the directives.
// So the two are worked out in turns, until the parser finds the very directives that the layout was made for.

import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import { countAtMost, Lines } from '../../shared/diagnostics/lines.ts'
import { Halt } from '../../shared/diagnostics/report.ts'
import { BARE_NAMES, NAMES_WITH_ARGUMENT } from '../../shared/directives.ts'
import type { Syntax } from '../2-parse/read-flat.ts'
import { type Directive, findDirectives } from './directives.ts'
import { type Body, layoutOf } from './indentation.ts'
import { type Branch, pairDirectives, type Step } from './program.ts'

export interface LaidOut {
  directives: Directive[]
  /** The stretches of white space that are no part of the text, in order. */
  layout: Range[]
}

/** A line that starts with a directive. It takes no notice of code. */
const DIRECTIVE_LINE = new RegExp(String.raw`^[ \t>]*@(?:${NAMES_WITH_ARGUMENT}|${BARE_NAMES})\b`, 'im')
/** The white space at a line's start or between its quote markers, but for the one space that goes with a marker. */
const INDENTATION = /(?<=^|^[ \t>]{0,200}> )[ \t]+/gm
const MAX_ROUNDS = 6
const MAX_NESTING = 200

/** Finds the directives outside code, given that the indentation of their blocks is layout. */
export function layOut(lines: Lines, bodyStart: number, syntax: Syntax): LaidOut {
  const mayHaveLayout = DIRECTIVE_LINE.test(lines.text) && lines.text.search(INDENTATION) >= 0
  if (!mayHaveLayout) return { directives: findDirectives(lines, bodyStart, syntax), layout: [] }
  const find = (layout: Range[]): Directive[] => findWithout(layout, lines, bodyStart, syntax)
  const layoutFor = (directives: Directive[]): Range[] => {
    const bodies = branchesOf(directives, lines, bodyStart).flatMap((branch) => bodyOf(branch, lines) ?? [])
    return layoutOf(lines, bodies, linesTakenBy(directives, lines))
  }

  let expected = firstGuess(lines, bodyStart, find)
  let layout = layoutFor(expected)
  for (let round = 1; ; round++) {
    const directives = find(layout)
    expected = withoutSamples(directives, branchesOf(expected, lines, bodyStart))
    const next = layoutFor(expected)
    const isSettled = expected.length === directives.length && JSON.stringify(next) === JSON.stringify(layout)
    if (isSettled || round === MAX_ROUNDS) return { directives, layout }
    layout = next
  }
}

/** The directives of the text with no indentation at all, in which only fences and spans are code. */
function firstGuess(lines: Lines, bodyStart: number, find: (layout: Range[]) => Directive[]): Directive[] {
  const indents = [...lines.text.matchAll(INDENTATION)].filter(({ index }) => index >= bodyStart)
  try {
    return find(indents.map(({ 0: indent, index }) => ({ start: index, end: index + indent.length })))
  } catch (error) {
    // A long block of indented code may pass a limit as a paragraph.
    if (error instanceof Halt) return find([])
    throw error
  }
}

/** Finds the directives of the text less some stretches, and gives them their offsets in the whole text. */
function findWithout(layout: Range[], lines: Lines, bodyStart: number, syntax: Syntax): Directive[] {
  let text = ''
  /** For each stretch that is kept: its offset in the shorter text, and in the whole one. */
  const starts = [0]
  const wholeStarts = [0]
  for (const { start, end } of layout) {
    text += lines.text.slice(wholeStarts.at(-1), start)
    starts.push(text.length)
    wholeStarts.push(end)
  }
  text += lines.text.slice(wholeStarts.at(-1))

  function inWhole(offset: number): number {
    const index = countAtMost(starts, offset) - 1
    return offset - (starts[index] ?? 0) + (wholeStarts[index] ?? 0)
  }
  const placed = <Item extends Range>(item: Item): Item => ({
    ...item,
    start: inWhole(item.start),
    end: item.end > item.start ? inWhole(item.end - 1) + 1 : inWhole(item.start),
  })
  try {
    return findDirectives(new Lines(text), bodyStart, syntax).map(placed)
  } catch (error) {
    throw error instanceof Halt ? new Halt(placed(error.problem)) : error
  }
}

/** The directives, less those in a branch that turned out to be a code sample. Its layout brought them out of the code. */
function withoutSamples(directives: Directive[], expectedBranches: Branch[]): Directive[] {
  const starts = new Set(directives.map(({ start }) => start))
  const samples = expectedBranches.filter(({ directive }) => !starts.has(directive.start))
  const kept: Directive[] = []
  let next = 0
  let sampleEnd = -1
  for (const directive of directives) {
    for (let sample = samples[next]; sample && sample.directive.start < directive.start; sample = samples[++next])
      sampleEnd = Math.max(sampleEnd, sample.closer?.start ?? Infinity)
    if (directive.start > sampleEnd) kept.push(directive)
  }
  return kept
}

/** All branches that the directives make, in source order. */
function branchesOf(directives: Directive[], lines: Lines, bodyStart: number): Branch[] {
  const branchesIn = (steps: Step[]): Branch[] =>
    steps
      .flatMap((step) => ('branches' in step ? step.branches : []))
      .flatMap((branch) => [branch, ...branchesIn(branch.steps)])
  try {
    return branchesIn(pairDirectives(lines, bodyStart, { directives, layout: [] }, MAX_NESTING).steps)
  } catch (error) {
    // Directives that are nested too deeply are reported when they are paired for good.
    if (error instanceof Halt) return []
    throw error
  }
}

function bodyOf({ directive, closer }: Branch, lines: Lines): Body | undefined {
  if (directive.indent === undefined) return undefined
  const hasClosingLine = closer?.indent !== undefined
  const lastLine = closer ? lines.lineAt(closer.start) - Number(hasClosingLine) : lines.starts.length
  const { isInComponent } = directive
  return {
    directiveLine: lines.lineAt(directive.start),
    firstLine: lines.lineAt(directive.end) + 1,
    lastLine,
    hasClosingLine,
    isInComponent,
  }
}

/** The lines that hold nothing but a directive, or a part of one. */
function linesTakenBy(directives: Directive[], lines: Lines): Set<number> {
  const taken = new Set<number>()
  for (const { start, end, indent } of directives)
    if (indent !== undefined) for (let line = lines.lineAt(start); line <= lines.lineAt(end); line++) taken.add(line)
  return taken
}
