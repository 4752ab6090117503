import type { Code, ListItem, Table } from 'mdast'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import type { Node } from '../../shared/tree/nodes.ts'
import type { Budget } from '../../stages/2-parse/budget.ts'
import { htmlStartAt } from '../../stages/2-parse/extension/html-start.ts'
import type { Syntax } from '../../stages/2-parse/read-flat.ts'
import type { Scanner } from '../../stages/2-parse/scan/scanner.ts'
import { ScannedText } from '../../stages/2-parse/scan/text.ts'
import { FORMULA, IN_SOURCE, IN_TEXT, patternFor } from './differences.ts'

const SOURCE_DIFFERS = patternFor(Object.values(IN_SOURCE))
const SOURCE_DIFFERS_WITH_MATH = patternFor([...Object.values(IN_SOURCE), FORMULA])
const TEXT_DIFFERS = patternFor(Object.values(IN_TEXT))
/** In a component's body, indentation is layout. */
const INDENTED = /(?:^|>) {4}|(?:[-*+]|\d[.)]) {5}/gm
/** A `<style>` with nothing in it that could be a tag, an echo or a directive. */
const PLAIN_STYLE = /^<style>(?:[^<{@\t]|\{(?!\{))*<\/style>$/
/** `-` or `1.`, before a space or the end of the line. */
const LIST_MARKER = /(?:[-*+]|\d+[.)])(?![^ \n])/y
/** A list marker with a task's box after it. The group is set if a word follows on the same line. */
const BOX = /(?:[-*+]|\d+[.)])(?: +\[[ xX]\]( \p{L})|[\s>]*\[[\sxX]\])/uy
const DASHES_BELOW = / *\n[ >]*[-:|]/y
const QUOTE_BELOW = /(?<=[ >])|[ >]*\n *>/y
/** A tree that is nested deeper goes to micromark, which says whether a limit is passed. */
const MAX_DEPTH = 16
/** A shorter block cannot cost enough to matter, so it is not counted. */
const SMALL_BLOCK = 500
/** An address with 30 pairs of parentheses is at least this long. */
const SHORTEST_PAST_BOUND = 60

/** Tells whether micromark is sure to give the very node that Sätteri gave. Only what is known to be read alike passes. */
export class TreeAgreement {
  readonly #source: ScannedText
  readonly #scanner: Scanner
  readonly #budget: Budget
  readonly #difference: RegExp
  readonly #maxDepth: number
  #mayBeInBody = false
  /** Up to here the text was searched for differences. */
  #at = 0

  constructor(shown: string, scanner: Scanner, budget: Budget, { hasMath, limits }: Syntax) {
    this.#source = new ScannedText(shown)
    this.#scanner = scanner
    this.#budget = budget
    this.#difference = hasMath ? SOURCE_DIFFERS_WITH_MATH : SOURCE_DIFFERS
    this.#maxDepth = Math.min(MAX_DEPTH, limits.maxDepth / 2)
  }

  /** Whether the parsers agree on a top-level node. On the way, its large blocks are charged to the budget. */
  parsersAgree(node: Node, mayBeInBody: boolean): boolean {
    const { start, end } = rangeOf(node)
    this.#mayBeInBody = mayBeInBody
    this.#at = start - (node.position?.start.column ?? 1) + 1
    return this.#visit(node, 0) && this.#isClearUpTo(end)
  }

  #isClearUpTo(end: number): boolean {
    const source = this.#source
    // With one character more on each side, for the patterns that look there.
    const mayDiffer = end > this.#at && this.#difference.test(source.text.slice(Math.max(0, this.#at - 1), end + 1))
    return !mayDiffer && (!this.#mayBeInBody || source.find(INDENTED, this.#at) >= end)
  }

  #visit(node: Node, depth: number): boolean {
    const { text } = this.#source
    if (node.type === 'text') return !TEXT_DIFFERS.test(node.value)
    const { start, end } = rangeOf(node)
    const laterLines = (node.position?.end.line ?? 0) - (node.position?.start.line ?? 0)
    const isOneLine = laterLines === 0
    if (isPastBound(node, end - start)) return false
    switch (node.type) {
      case 'inlineCode':
        return isOneLine && this.#skipCode(start, end)
      case 'code':
        return this.#agreeOnCode(node, depth) && this.#skipCode(start, end)
      case 'html':
        return (
          this.#agreeOnHtml(node.value, start, end) && (!PLAIN_STYLE.test(node.value) || this.#skipCode(start, end))
        )
      case 'break':
      case 'thematicBreak':
        return true
      case 'definition':
        // Over a row of dashes, micromark takes it for the head of a table.
        return isOneLine && !/[`<]/.test(text.slice(start, end)) && !this.#source.match(DASHES_BELOW, end)
      case 'image':
      case 'imageReference':
        return isOneLine && !/[`<]/.test(text.slice(start, end))
      case 'link':
        return (
          node.position?.end.line === node.children.at(-1)?.position?.end.line &&
          text[start] === '[' &&
          this.#all(node.children, depth)
        )
      case 'linkReference':
        return isOneLine && this.#all(node.children, depth)
      case 'paragraph':
      case 'heading':
      case 'tableRow':
        // In a quote or list, any line but the first may be lazy.
        if (this.#mayPassLimit(start, end)) this.#budget.spendOnBlock(start, end, depth > 0 ? laterLines : 0)
        return !this.#source.match(LIST_MARKER, start) && this.#all(node.children, depth)
      case 'table':
        return isEven(node) && this.#all(node.children, depth)
      case 'listItem':
        return this.#agreeOnItem(node) && this.#all(node.children, depth)
      case 'list':
        // In a quote, micromark counts the markers of the next lines into it, and blank ones make it loose.
        return !(depth && this.#source.match(QUOTE_BELOW, end)) && this.#all(node.children, depth)
      case 'blockquote':
      case 'emphasis':
      case 'strong':
      case 'delete':
      case 'tableCell':
        return this.#all(node.children, depth)
      default:
        return false
    }
  }

  /** Whether a block is long enough to have too many marks, or brackets that are nested too deeply. */
  #mayPassLimit(start: number, end: number): boolean {
    const { maxBlockMarks, maxDepth } = this.#scanner.limits
    const length = end - start
    return (
      length > Math.min(SMALL_BLOCK, maxBlockMarks / 3) ||
      (length > maxDepth && this.#source.find('[', start) < end - maxDepth)
    )
  }

  #all(children: Node[], depth: number): boolean {
    if (depth > this.#maxDepth) return false
    for (const child of children) if (!this.#visit(child, depth + 1)) return false
    return true
  }

  /** Searches the text up to a piece of code for differences, and has the next search start after it. */
  #skipCode(start: number, end: number): boolean {
    const isClear = this.#isClearUpTo(start)
    this.#at = end
    return isClear
  }

  /** Whether they agree on a list item. They differ on where an empty one ends, and on a box before anything but a word. */
  #agreeOnItem({ children: [first], position }: ListItem): boolean {
    const box = this.#source.match(BOX, position?.start.offset ?? 0)
    return box ? first?.type === 'paragraph' && !!box[1] : !!first
  }

  #agreeOnCode(node: Code, depth: number): boolean {
    const { text } = this.#source
    const { start, end } = rangeOf(node)
    const marker = text.slice(start, start + 3)
    // A tag's line in it was hidden by mistake.
    if (text !== this.#scanner.text && text.slice(start, end) !== this.#scanner.text.slice(start, end)) return false
    if (marker !== '```' && marker !== '~~~') return false
    const isClosed =
      text.endsWith(marker, end) && /^[ >]*(?:`+|~+)$/.test(text.slice(text.lastIndexOf('\n', end - 1) + 1, end))
    const hasLines = node.position?.start.line !== node.position?.end.line
    return isClosed && hasLines && (depth === 0 || !text.slice(start, end).includes('\t'))
  }

  #agreeOnHtml(value: string, start: number, end: number): boolean {
    const { text } = this.#scanner
    // At a lone tag under a line of text, Sätteri follows micromark where that departs from CommonMark.
    // The slice has room for a `> ` at each depth.
    const isUnderText = /[^\n]\n[ >]*$/.test(text.slice(Math.max(0, start - 2 * MAX_DEPTH), start))
    return (
      !(isUnderText && htmlStartAt(this.#scanner, start)?.interrupts === false) &&
      value === text.slice(start, end) &&
      value[0] === '<' &&
      !/\s/.test(value.slice(-1))
    )
  }
}

/** Whether a node may pass one of micromark's bounds: 999 characters in a label, or 32 parentheses in an address. */
function isPastBound(node: Node, length: number): boolean {
  if (length < SHORTEST_PAST_BOUND) return false
  return ('label' in node && length > 999) || ('url' in node && node.url.split('(').length > 30)
}

/** Whether every row of a table is full. micromark charges for the cells that a short one lacks. */
function isEven({ children, align }: Table): boolean {
  return children.every((row) => row.children.length === align?.length)
}
