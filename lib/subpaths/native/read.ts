import type { Root } from 'mdast'
import type { Lines } from '../../shared/diagnostics/lines.ts'
import { Halt } from '../../shared/diagnostics/report.ts'
import { walk } from '../../shared/tree/nodes.ts'
import { Budget } from '../../stages/2-parse/budget.ts'
import type { FlatTree, Syntax } from '../../stages/2-parse/read-flat.ts'
import { Scanner } from '../../stages/2-parse/scan/scanner.ts'
import { foldFences } from '../../stages/2-parse/shortcuts/fences.ts'
import { TreeAgreement } from './agreement.ts'
import { toChunks } from './chunks.ts'
import { handOver } from './hand-over.ts'
import { hideTagLines } from './tag-lines.ts'

const LONG_LINE = 2000
/** Anything that could be markup. */
const SIGN = /[*_~[\]<>`&\\!@:|()]|www\.|[-+.](?= )/gi
/** On some lines full of markup Sätteri is quadratic, and only micromark counts what they cost. */
const MOST_SIGNS = 500
/** micromark charges such a line to each list item that is open. */
const THIRD_BLANK_LINE = /\n(?=(?:[ \t>]*\n){3})/g
/** Once references have repeated 100,000 bytes, Sätteri leaves the rest as text. A character may take three. */
const MOST_REPEATED = 33_000
/** Text that two parsers may count or cut in different ways. */
const ODD = /[\u2028\u2029\ufeff\v\f\ufdd0]/
/** `\(` or `\[` */
const TEX_FORMULA = /\\[([]/

/**
 * The tree that micromark would give, or nothing where all of the text must go to it:
 *
 * 1. Lines that hold a block tag alone are shown to Sätteri as headings.
 * 2. Its top-level blocks are cut into chunks at blank lines.
 * 3. The chunks on which the parsers may differ go to micromark together, and its nodes take their place.
 */
export function readNatively(
  text: string,
  lines: Lines,
  syntax: Syntax,
  withMicromark: (text: string) => Root,
  withSatteri: (text: string) => unknown,
): FlatTree | undefined {
  if (isReadOtherwise(text, syntax) || ODD.test(text) || !text.isWellFormed()) return undefined
  const { folded } = foldFences(text)
  const scanner = new Scanner(text, syntax, syntax.parse === 'everywhere')
  const budget = new Budget(scanner)
  try {
    budget.spendOnText(folded)
    // Small blocks are not counted further. Together they cannot cost more than this again, twice.
    const blanks = (folded.match(THIRD_BLANK_LINE)?.length ?? 0) * syntax.limits.maxDepth
    const isNearLimit = (): boolean => budget.total + blanks > syntax.limits.maxMarks / 3
    if (isNearLimit() || hasCrowdedLine(lines)) return undefined
    const { shown, tagLines } = hideTagLines(folded, scanner, lines)
    const tree = withSatteri(shown) as Root
    if (text.includes(']:') && repeatedByReferences(tree) > MOST_REPEATED) return undefined
    const chunks = toChunks(tree, tagLines, new TreeAgreement(shown, scanner, budget, syntax), scanner, lines)
    const children = chunks && handOver(chunks, scanner, lines, withMicromark)
    return children && !isNearLimit() ? { tree: { ...tree, children }, scanner, budget } : undefined
  } catch (error) {
    // micromark is the one to say where a limit is passed.
    if (error instanceof Halt) return undefined
    throw error
  }
}

/** Whether the config changes how this text is read, in a way that Sätteri has no setting for. */
function isReadOtherwise(text: string, syntax: Syntax): boolean {
  if (syntax.hasUnknownSyntax) return true
  if (!syntax.singleTilde && text.includes('~')) return true
  if (syntax.hasTexMath && TEX_FORMULA.test(text)) return true
  return !!syntax.knownHtml && text.includes('<')
}

function repeatedByReferences(tree: Root): number {
  const lengths = new Map<string, number>()
  const used: string[] = []
  walk(tree, (node) => {
    if (node.type === 'linkReference' || node.type === 'imageReference') used.push(node.identifier)
    if (node.type === 'definition' && !lengths.has(node.identifier))
      lengths.set(node.identifier, node.url.length + (node.title?.length ?? 0))
  })
  return used.reduce((sum, name) => sum + (lengths.get(name) ?? MOST_REPEATED), 0)
}

function hasCrowdedLine({ text, starts }: Lines): boolean {
  return starts.some((start, index) => {
    const end = starts[index + 1] ?? text.length
    return end - start > LONG_LINE && (text.slice(start, end).match(SIGN)?.length ?? 0) > MOST_SIGNS
  })
}
