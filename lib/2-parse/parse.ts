import type { Root } from 'mdast'
import { fromMarkdown, type Options } from 'mdast-util-from-markdown'
import { cjkFriendlyExtension } from 'micromark-extension-cjk-friendly'
import type { Settings } from '../config/settings.ts'
import type { Lines } from '../diagnostics/lines.ts'
import { type Report, rangeOf } from '../diagnostics/report.ts'
import { Budget } from './budget.ts'
import { checkUses } from './check-uses.ts'
import { componentSyntax } from './extension/index.ts'
import { checkDepth, spansFromTokens } from './from-tokens.ts'
import { GFM_SYNTAX, gfmTree } from './gfm.ts'
import { nest } from './nest.ts'
import { type Use, walk } from './nodes.ts'
import { Scanner } from './scan/scanner.ts'
import { parseWithFencesFolded } from './shortcuts/fences.ts'
import { LateInline } from './shortcuts/inline.ts'
import { isParseFence, readTemplate } from './template.ts'
import { tidy } from './tidy.ts'

/** The settings that shape the tree, and the syntax that plugins add. */
export type Syntax = Pick<Settings, 'registry' | 'parse' | 'gfm' | 'limits'> & Options

export interface Parsed {
  tree: Root
  uses: Use[]
}

/**
 * Parses the text from `start` on, where the front matter ends. Positions are those of the whole text.
 * The shortcuts change no result. Tests turn them off to show that.
 */
export function parse(lines: Lines, start: number, syntax: Syntax, report: Report, shortcuts = true): Parsed {
  const { registry, limits } = syntax
  const text = lines.text.slice(0, start).replace(/[^\n]/g, ' ') + lines.text.slice(start)
  const read = (seen: string): Flat => readFlat(text, seen, syntax, shortcuts)
  const { tree, scanner, budget } = (shortcuts && parseWithFencesFolded(text, lines, read)) || read(text)
  let hasSpans = false
  walk(tree, (node) => {
    const isFence = node.type === 'code' && isParseFence(node) && !scanner.isVerbatim(rangeOf(node).start)
    const isBlade = node.type === 'span' && node.span.type === 'template'
    hasSpans ||= isFence || node.type === 'span'
    return isFence || isBlade ? readTemplate(node, scanner, lines, budget) : undefined
  })
  if (shortcuts && !hasSpans) return { tree, uses: [] }

  const uses = nest(tree, scanner, lines, report)
  checkDepth(tree, 0, limits.maxDepth)
  tidy(tree)
  checkUses(tree, uses, registry, report)
  return { tree, uses }
}

/** A tree in which tags are not paired yet. */
interface Flat {
  tree: Root
  scanner: Scanner
  budget: Budget
}

/** `seen` is what micromark gets: the text, or one with the same offsets. */
function readFlat(text: string, seen: string, syntax: Syntax, shortcuts: boolean): Flat {
  const { registry, limits, gfm } = syntax
  const scanner = new Scanner(text, registry, limits, syntax.parse === 'everywhere')
  const budget = new Budget(scanner)
  budget.spendOnText(seen)
  // A plugin that listens to every token needs them all in the one list.
  const isWatched = [syntax.mdastExtensions ?? []]
    .flat(2)
    .some(({ beforeEnter, afterExit }) => beforeEnter || afterExit)
  const late = shortcuts && !isWatched ? new LateInline(text) : undefined
  const tree = fromMarkdown(seen, {
    extensions: [
      cjkFriendlyExtension(),
      ...(gfm ? GFM_SYNTAX : []),
      ...(syntax.extensions ?? []),
      componentSyntax(scanner, budget, gfm, late?.putOff),
    ],
    mdastExtensions: [
      spansFromTokens(scanner),
      late?.treeExtension ?? {},
      ...(gfm ? gfmTree(shortcuts) : []),
      ...(syntax.mdastExtensions ?? []),
    ],
  })
  return { tree, scanner, budget }
}
