import type { Root } from 'mdast'
import type { Range, SourceFile } from '../../shared/diagnostics/diagnostic.ts'
import { Lines } from '../../shared/diagnostics/lines.ts'
import { type Report, rangeOf } from '../../shared/diagnostics/report.ts'
import { type Node, type Use, walk } from '../../shared/tree/nodes.ts'
import { type FoundComments, withCommentsHidden } from './comments/hide.ts'
import { checkDepth } from './from-tokens.ts'
import { readTaskBeforeTag } from './gfm.ts'
import { nest } from './nest.ts'
import { type ProseRange, proseIn } from './prose.ts'
import { type FlatTree, readFlat, type Shortcuts, type Syntax } from './read-flat.ts'
import type { Scanner } from './scan/scanner.ts'
import { isParseFence, readTemplate } from './template.ts'
import { tidy } from './tidy.ts'

export interface ParserInput {
  lines: Lines
  /** Where the front matter ends. Positions are still those of the whole text. */
  bodyStart: number
  /** Whether more text may follow, and close the tags that are open at its end. */
  isUnfinished?: boolean
  /** What `readSpans` gave for this text, if it was read already. It is used up. */
  spans?: Spans
  /** For a text that was put together from others, so that a message can name the line as it was written. */
  sourceMap?: { written(range: Range): Range & { sourceFile: SourceFile } }
}

export type Spans = FlatTree & FoundComments & { hasSpans: boolean }

export interface Parsed {
  tree: Root
  uses: Use[]
  /** The stretches of the source that are no code. */
  prose: ProseRange[]
  /** Each `{{-- … --}}`. */
  comments: Range[]
  scanner: Scanner
}

const SHORTCUTS: Shortcuts = { pieceSize: 24_000 }

/** Stage 2: the text as mdast with components in it. */
export function parse(input: ParserInput, syntax: Syntax, report: Report, shortcuts = SHORTCUTS): Parsed {
  const spans = input.spans ?? readSpans(input.lines, input.bodyStart, syntax, shortcuts)
  const { tree, scanner, hasSpans, comments = [], unclosedComment } = spans
  if (unclosedComment)
    report.warn(
      'unclosed-tag',
      'This comment is never closed, so it is shown as text. End it with --}}.',
      unclosedComment,
    )
  const prose = proseIn(tree, scanner)
  if (shortcuts && !hasSpans) return { tree, uses: [], prose, comments, scanner }

  const uses = nest(
    tree,
    scanner,
    { lineOf: (tag) => writtenLineOf(tag, input), isUnfinished: input.isUnfinished },
    report,
  )
  checkDepth(tree, 0, syntax.limits.maxDepth)
  tidy(tree, uses)
  return { tree, uses, prose, comments, scanner }
}

/** The tree in which each tag is still a node by itself. */
export function readSpans(lines: Lines, bodyStart: number, syntax: Syntax, shortcuts = SHORTCUTS): Spans {
  const body = lines.text.slice(0, bodyStart).replace(/[^\n]/g, ' ') + lines.text.slice(bodyStart)
  return withCommentsHidden(body, lines, (text) =>
    readWithTemplates(text, text === body ? lines : new Lines(text), syntax, shortcuts),
  )
}

function readWithTemplates(text: string, lines: Lines, syntax: Syntax, shortcuts: Shortcuts): Spans {
  const { tree, scanner, budget } = readFlat(text, lines, syntax, shortcuts)
  let hasSpans = false
  walk(tree, (node): Node | undefined => {
    if (node.type === 'listItem' && syntax.gfm) readTaskBeforeTag(node, text)
    const isFence = node.type === 'code' && isParseFence(node) && !scanner.isVerbatim(rangeOf(node).start)
    const isBlade = node.type === 'span' && node.span.type === 'template'
    hasSpans ||= isFence || node.type === 'span'
    return isFence || isBlade ? readTemplate(node, scanner, lines, budget) : undefined
  })
  return { tree, scanner, budget, hasSpans }
}

function writtenLineOf(range: Range, { lines, sourceMap }: ParserInput): number {
  const written = sourceMap?.written(range)
  return written ? written.sourceFile.lines.lineAt(written.start) : lines.lineAt(range.start)
}
