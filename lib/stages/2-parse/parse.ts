import type { Root } from 'mdast'
import type { Problem } from '../../shared/diagnostics/diagnostic.ts'
import type { Lines } from '../../shared/diagnostics/lines.ts'
import { type Report, rangeOf } from '../../shared/diagnostics/report.ts'
import { type Use, walk } from '../../shared/tree/nodes.ts'
import { findForeignSyntax } from '../validate/foreign/find.ts'
import { checkUses } from '../validate/uses.ts'
import { checkDepth } from './from-tokens.ts'
import { readTaskBeforeTag } from './gfm.ts'
import { nest } from './nest.ts'
import { type FlatTree, readFlat, type Shortcuts, type Syntax } from './read-flat.ts'
import { isParseFence, readTemplate } from './template.ts'
import { tidy } from './tidy.ts'

export interface Parsed {
  tree: Root
  uses: Use[]
  /** Another tool's syntax. It is reported after the plugins, one of which may be that tool. */
  foreign: Problem[]
}

const SHORTCUTS: Shortcuts = { pieceSize: 24_000 }

/** The tree in which each tag is still a node by itself. It is of the text from `start` on, where the front matter ends. */
export function readSpans(
  lines: Lines,
  start: number,
  syntax: Syntax,
  shortcuts = SHORTCUTS,
): FlatTree & { hasSpans: boolean } {
  const text = lines.text.slice(0, start).replace(/[^\n]/g, ' ') + lines.text.slice(start)
  const { tree, scanner, budget } = readFlat(text, lines, syntax, shortcuts)
  let hasSpans = false
  walk(tree, (node) => {
    if (node.type === 'listItem' && syntax.gfm) readTaskBeforeTag(node, text)
    const isFence = node.type === 'code' && isParseFence(node) && !scanner.isVerbatim(rangeOf(node).start)
    const isBlade = node.type === 'span' && node.span.type === 'template'
    hasSpans ||= isFence || node.type === 'span'
    return isFence || isBlade ? readTemplate(node, scanner, lines, budget) : undefined
  })
  return { tree, scanner, budget, hasSpans }
}

/** Parses the text from `start` on. Positions are those of the whole text. */
export function parse(lines: Lines, start: number, syntax: Syntax, report: Report, shortcuts = SHORTCUTS): Parsed {
  const { registry, limits } = syntax
  const { tree, scanner, hasSpans } = readSpans(lines, start, syntax, shortcuts)
  const foreign = findForeignSyntax(tree, scanner)
  if (shortcuts && !hasSpans) return { tree, uses: [], foreign }

  const uses = nest(tree, scanner, lines, report)
  checkDepth(tree, 0, limits.maxDepth)
  tidy(tree, uses)
  checkUses(tree, uses, registry, report)
  return { tree, uses, foreign }
}
