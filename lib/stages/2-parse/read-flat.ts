import type { Root } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { cjkFriendlyExtension } from 'micromark-extension-cjk-friendly'
import type { Extension } from 'micromark-util-types'
import type { Settings } from '../../shared/config/settings.ts'
import { Lines } from '../../shared/diagnostics/lines.ts'
import { walk } from '../../shared/tree/nodes.ts'
import { Budget } from './budget.ts'
import { maskEchoes, unmaskEchoes } from './echo-masks.ts'
import { componentSyntax } from './extension/index.ts'
import { Layout } from './extension/layout.ts'
import { PluginBlockLimits } from './extension/plugin-blocks.ts'
import { yieldingToSpans } from './extension/yielding.ts'
import { spansFromTokens } from './from-tokens.ts'
import { GFM_FROM_TOKENS, GFM_SYNTAX } from './gfm.ts'
import type { PluginSyntax } from './plugin-syntax.ts'
import { type Grammar, Scanner } from './scan/scanner.ts'
import { ALL_AUTOLINKS, autolinksFor, withPickyAutolinks } from './shortcuts/autolinks.ts'
import { foldFences } from './shortcuts/fences.ts'
import { DeferredInline } from './shortcuts/inline.ts'
import { parseInPieces } from './shortcuts/pieces.ts'

/** The settings that shape the tree, and the syntax that plugins add. */
export interface Syntax extends Grammar, Pick<Settings, 'parse' | 'gfm'>, PluginSyntax {
  engine?: Engine
}

/** They change no result. Tests show that by turning them off, and by making the pieces tiny. */
export type Shortcuts = { pieceSize: number } | false

/** A tree in which tags are not paired yet. */
export interface FlatTree {
  tree: Root
  scanner: Scanner
  budget: Budget
}

/** A faster way to micromark's tree. Take it from `markdown-with-components/native`: its shape is no public API. */
export interface Engine {
  /** Reads a text, and may hand any part of it to micromark. Returns undefined to hand over all of it. */
  read(text: string, lines: Lines, syntax: Syntax, withMicromark: (text: string) => Root): FlatTree | undefined
}

const CJK_SYNTAX = cjkFriendlyExtension()

/** Runs micromark over a text that has the same lines as `lines`. */
export function readFlat(text: string, lines: Lines, syntax: Syntax, shortcuts: Shortcuts): FlatTree {
  const withMicromark = (part: string): Root =>
    readFlat(part, new Lines(part), { ...syntax, engine: undefined }, shortcuts).tree
  const sooner = syntax.engine?.read(text, lines, syntax, withMicromark)
  if (sooner) return sooner
  const { masked, echoes } = maskEchoes(syntax.parse === 'everywhere' ? text : '', syntax.hasLogic)
  const flat = readMasked(text, echoes.length ? masked : text, lines, syntax, shortcuts)
  if (echoes.length) unmaskEchoes(flat.tree, echoes, flat.scanner, lines)
  return flat
}

function readMasked(text: string, masked: string, lines: Lines, syntax: Syntax, shortcuts: Shortcuts): FlatTree {
  if (shortcuts) {
    const { folded, unfold } = syntax.mayReadFences ? { folded: masked, unfold: () => true } : foldFences(masked)
    // A plugin's syntax may tie one part of a document to another.
    const pieceSize = syntax.hasMath || syntax.hasUnknownSyntax ? Infinity : shortcuts.pieceSize
    for (const size of text.length > pieceSize ? [pieceSize, text.length] : [text.length]) {
      const { read, ...state } = reader(text, folded, syntax, true)
      const tree = parseInPieces(folded, size, read)
      if (!tree) continue
      if (!unfold(tree)) break
      if (folded !== masked || size < text.length) renumber(tree, lines)
      return { tree, ...state }
    }
  }
  const { read, ...state } = reader(text, masked, syntax, !!shortcuts)
  return { tree: read(masked, {}), ...state }
}

/**
 * Sets micromark up for one text. `parserText` is what it will get, whole or in pieces: the text, or one with the same
 * offsets.
 */
function reader(
  text: string,
  parserText: string,
  syntax: Syntax,
  shortcuts: boolean,
): Omit<FlatTree, 'tree'> & { read(piece: string, more: Extension): Root } {
  const { gfm, extensions, mdastExtensions } = syntax
  const scanner = new Scanner(text, syntax, syntax.parse === 'everywhere', parserText)
  const budget = new Budget(scanner)
  budget.spendOnText(parserText)
  const layout = new Layout(scanner, budget, gfm, syntax.hasUnknownSyntax)
  const pluginLimits = new PluginBlockLimits(layout)
  const adapted = (extension: Extension): Extension =>
    yieldingToSpans(shortcuts ? withPickyAutolinks(extension, scanner) : extension, scanner)

  function read(piece: string, more: Extension): Root {
    const deferred = shortcuts && !syntax.hasUnknownSyntax ? new DeferredInline(scanner) : undefined
    const autolinks = shortcuts ? autolinksFor(piece) : ALL_AUTOLINKS
    const gfmSyntax = syntax.singleTilde ? GFM_SYNTAX.singleTilde : GFM_SYNTAX.doubleTilde
    const gfmFromTokens = deferred ? GFM_FROM_TOKENS.withShortcuts : GFM_FROM_TOKENS.longWay
    return fromMarkdown(piece, {
      extensions: [
        CJK_SYNTAX,
        ...(gfm ? [adapted(autolinks), ...gfmSyntax] : []),
        ...extensions.map((extension) => pluginLimits.applyTo(adapted(extension))),
        componentSyntax(layout, deferred?.defer),
        more,
      ],
      mdastExtensions: [
        spansFromTokens(scanner),
        deferred?.treeExtension ?? {},
        ...(gfm ? gfmFromTokens : []),
        ...mdastExtensions,
      ],
    })
  }
  return { scanner, budget, read }
}

/** Sets the line numbers anew. Folds and pieces keep offsets and columns, but not those. */
function renumber(tree: Root, lines: Lines): void {
  const setLines = ({ position }: Pick<Root, 'position'>): undefined => {
    if (!position) return
    position.start.line = lines.lineAt(position.start.offset ?? 0)
    position.end.line = lines.lineAt(position.end.offset ?? 0)
  }
  setLines(tree)
  walk(tree, setLines)
}
