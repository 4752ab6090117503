import { fromMarkdown } from 'mdast-util-from-markdown'
import { type Range, rangeOf, walk } from '../../../lib/tooling/index.ts'
import { Edits } from '../edits.ts'
import type { Page } from './page.ts'

/** A line, in which a token stands for each piece of code, so that no conversion can touch that. */
export interface Line {
  /** After a conversion it may hold several lines. */
  text: string
  /** Its number in the source. */
  number: number
  role: 'prose' | 'fence start' | 'fenced' | 'fence end' | 'indented'
}

/** These two noncharacters enclose a token's number. */
const TOKEN = /\ufdd1(\d+)\ufdd2/g
/** What stands before a line's own text: indentation, quote markers and a list marker. */
const PREFIX = /^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)])(?=[ \t]))*/
/** HTML whose content is no Markdown. */
const RAW_HTML = /<!--[\s\S]*?-->|(?<=<(script|style|pre|code)\b[^>]*>)[\s\S]+?(?=<\/\1>)/g

/** The Markdown of a page as lines, with its code and comments set aside. */
export class Body {
  lines: Line[]
  /** Where the source has HTML comments. */
  readonly comments: Range[] = []
  readonly #head: string
  readonly #hidden: string[] = []

  /** `indentedCode` says whether the page's tool takes four spaces for code wherever CommonMark does. */
  constructor({ lines, head }: Page, { indentedCode }: { indentedCode: boolean }) {
    const firstLine = head.end ? lines.lineAt(head.end - 1) + 1 : 1
    const start = firstLine > lines.starts.length ? lines.text.length : lines.startOf(firstLine)
    this.#head = lines.text.slice(0, start)
    const text = lines.text.slice(start)
    const { pieces, roles } = codeIn(text, indentedCode)

    const blanked = new Edits(text)
    for (const piece of pieces) blanked.replace(piece, ' '.repeat(piece.end - piece.start))
    for (const { 0: raw, index } of blanked.apply().matchAll(RAW_HTML)) {
      pieces.push({ start: index, end: index + raw.length })
      if (raw.startsWith('<!--')) this.comments.push({ start: start + index, end: start + index + raw.length })
    }

    const edits = new Edits(text)
    for (const piece of pieces.sort((a, b) => a.start - b.start || b.end - a.end))
      edits.replace(
        piece,
        edits.slice(piece).replace(/[^ \t\n].*/g, (code) => this.hide(code)),
      )
    this.lines = edits
      .apply()
      .split('\n')
      .map((line, index) => ({ text: line, number: firstLine + index, role: roles.get(index + 1) ?? 'prose' }))
  }

  get prose(): Line[] {
    return this.lines.filter(({ role }) => role === 'prose')
  }

  get fenceStarts(): Line[] {
    return this.lines.filter(({ role }) => role === 'fence start')
  }

  /** A token for text that later conversions must leave alone. */
  hide(text: string): string {
    return `\ufdd1${this.#hidden.push(this.reveal(text)) - 1}\ufdd2`
  }

  reveal(text: string): string {
    return text.replace(TOKEN, (token, index) => this.#hidden[Number(index)] ?? token)
  }

  /** The whole file, with its front matter. */
  toString(): string {
    return this.#head + this.reveal(this.lines.map(({ text }) => text).join('\n'))
  }
}

/** A line in two: what puts it in its lists and quotes, and the rest. */
export function splitPrefix({ text }: Pick<Line, 'text'>): { prefix: string; rest: string } {
  const [prefix = ''] = PREFIX.exec(text) ?? []
  return { prefix, rest: text.slice(prefix.length).trimEnd() }
}

/** Puts these lines in the place of one, within the same lists and quotes. */
export function rewrite(line: Line, ...texts: string[]): void {
  const { prefix } = splitPrefix(line)
  line.text = prefix + texts.join(`\n${prefix.replace(/[^\t>]/g, ' ')}`)
}

/** Changes what follows the backticks or tildes of a fence's first line. */
export function rewriteInfo(line: Line, change: (info: string) => string): void {
  line.text = line.text.replace(/(`{3,}|~{3,})(.*)/, (_, fence, info) => fence + change(info))
}

/** The stretches of code, and the role of each line in a block of code. HTML is not read, so a fence in it counts. */
function codeIn(text: string, indentedCode: boolean): { pieces: Range[]; roles: Map<number, Line['role']> } {
  const disabled = ['htmlFlow', 'htmlText', ...(indentedCode ? [] : ['codeIndented'])]
  const pieces: Range[] = []
  const roles = new Map<number, Line['role']>()
  walk(fromMarkdown(text, { extensions: [{ disable: { null: disabled } }] }), (node) => {
    const { start, end } = rangeOf(node)
    if (node.type === 'inlineCode') pieces.push({ start, end })
    if (node.type !== 'code' || !node.position) return
    const first = node.position.start.line
    const last = node.position.end.line
    const source = text.slice(start, end)
    const isFenced = /^(?:```|~~~)/.test(source)
    const isClosed = isFenced && last > first && /\n[ \t>]*(?:`{3,}|~{3,})[ \t]*$/.test(source)
    for (let line = first; line <= last; line++) roles.set(line, isFenced ? 'fenced' : 'indented')
    if (isFenced) roles.set(first, 'fence start')
    if (isClosed) roles.set(last, 'fence end')
    const codeStart = isFenced ? start + source.search(/\n|$/) : start
    pieces.push({ start: codeStart, end: isClosed ? start + source.lastIndexOf('\n') : end })
  })
  return { pieces, roles }
}
