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
import { GFM_SYNTAX, GFM_TREE } from './gfm.ts'
import { nest } from './nest.ts'
import { type Use, walk } from './nodes.ts'
import { Scanner } from './scan/scanner.ts'
import { isParseFence, readTemplate } from './template.ts'
import { tidy } from './tidy.ts'

/** The settings that shape the tree, and the syntax that plugins add. */
export type Syntax = Pick<Settings, 'registry' | 'parse' | 'gfm' | 'limits'> & Options

export interface Parsed {
  tree: Root
  uses: Use[]
}

/** Parses the text from `start` on, where the front matter ends. Positions are those of the whole text. */
export function parse(lines: Lines, start: number, syntax: Syntax, report: Report): Parsed {
  const { registry, limits, gfm } = syntax
  const text = lines.text.slice(0, start).replace(/[^\n]/g, ' ') + lines.text.slice(start)
  const scanner = new Scanner(text, registry, limits, syntax.parse === 'everywhere')
  const budget = new Budget(scanner)
  budget.spendOnLines(text)

  const tree = fromMarkdown(text, {
    extensions: [
      cjkFriendlyExtension(),
      ...(gfm ? GFM_SYNTAX : []),
      ...(syntax.extensions ?? []),
      componentSyntax(scanner, budget, gfm),
    ],
    mdastExtensions: [spansFromTokens(scanner), ...(gfm ? GFM_TREE : []), ...(syntax.mdastExtensions ?? [])],
  })
  walk(tree, (node) => {
    const isFence = node.type === 'code' && isParseFence(node) && !scanner.isVerbatim(rangeOf(node).start)
    const isBlade = node.type === 'span' && node.span.type === 'template'
    return isFence || isBlade ? readTemplate(node, scanner, lines, budget) : undefined
  })

  const uses = nest(tree, scanner, lines, report)
  checkDepth(tree, 0, limits.maxDepth)
  tidy(tree)
  checkUses(tree, uses, registry, report)
  return { tree, uses }
}
