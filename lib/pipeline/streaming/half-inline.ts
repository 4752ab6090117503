// What is closed, or waits, of the line of text that is still being written.

import { rangeOf } from '../../shared/diagnostics/report.ts'
import type { Tag } from '../../shared/tree/span.ts'
import type { Ending, Sign } from './ending.ts'
import { firstCommentAfter } from './half-comments.ts'

/** After a link's text, up to the end: nothing yet, `(/an/addr`, `(/a "A tit` or `[lab`. */
const HALF_TARGET = /(?:\(\s*(?:<[^>\n]*>?|(?:[^\s()]|\([^\s()]*\)?)*)(?:\s+(?:"[^"]*"?|'[^']*'?)?\s*)?|\[[^\]]*)?$/y
/** What may start markup where it ends the text. Half a directive is cut off earlier, in directives.ts. */
const HALF_SIGNS = {
  entity: /&#?\w{0,31}/, // &cop. No entity has a longer name.
  escape: /\\/,
  brace: /@?\{/,
  echo: /@?\{\{[^\n}]{0,500}\}?/, // {{ $na
  headingId: /@?\{ ?#[^\s}]* ?/, // {#cos
  verbatim: /(?<!\w)@(?:v|ve|ver\w{0,4})?/, // @verb. A word such as @version waits too, until it ends.
  blade: /(?<!\w)@(?:b|bl|bla|blad)/,
  image: /(?<!\S)!/,
  emphasis: /[*_~]+/, // **
}
const HALF_SIGN = new RegExp(
  `(?:${Object.values(HALF_SIGNS)
    .map(({ source }) => source)
    .join('|')})$`,
  'y',
)
/** What would run into a closer that is put after it: the first `*` of `**`, or a backslash. */
const HALF_CLOSER = /(?:[*_~]+|\\)[ \t\n]*$/y
/** `[0, 1` or `[a, b)`: a range or a list, and hardly a link's text. */
const RANGE = /\[(?:-?[\d.]+,|[^()[\]\n]{1,40}\))/y
const ASCII_WORD = /[a-z\d]/i

const lineEndOf = ({ openLine }: Ending): number => rangeOf(openLine.at(-1) ?? {}).end

/** The first run of backticks in the open line that no other closes. */
export function openBackticks(ending: Ending): Sign | undefined {
  return ending.findInLine(/`+/g)[0]
}

/** Closes a span of code. While it is empty it is cut off, if more may come. */
export function withClosedCode(ending: Ending): string | undefined {
  const opener = openBackticks(ending)
  if (!opener) return undefined
  // Closed as code, a comment would show. The backtick may be a stray one, so it stays text.
  const comment = firstCommentAfter(opener.end, ending)
  if (comment)
    return !ending.isFinal && comment.end >= lineEndOf(ending) ? ending.text.slice(0, comment.start) : undefined
  const code = ending.text.slice(opener.end, lineEndOf(ending)).replace(/`+$/, '')
  const before = ending.text.slice(0, opener.start)
  if (code.trim()) return before + opener.text + code + opener.text
  return ending.isFinal ? undefined : before
}

/** Leaves the text of a half-written link, and cuts off an image, a footnote's mark or a bare address. */
export function withoutHalfLink(ending: Ending): string | undefined {
  const { text, openLine } = ending
  const brackets = lastBrackets(ending)
  if (brackets) {
    const { start, end } = brackets
    const label = text.slice(start + 1, end)
    if (text[start - 1] === '!') return text.slice(0, start - 1)
    return /^(?:\^|![a-z]*$)/i.test(label) ? text.slice(0, start) : text.slice(0, start) + label
  }
  const link = openLine.findLast(({ type }) => type === 'link')
  const isBare = !!link && !/^[[<]/.test(ending.sourceOf(link))
  if (isBare && rangeOf(link).end && ending.matches(/\S*$/y, rangeOf(link).end))
    return text.slice(0, rangeOf(link).start)
  // A reference that is defined is a link already, and may yet get an address of its own.
  const reference = openLine.findLast(({ type }) => type === 'linkReference')
  const { end } = rangeOf(reference ?? {})
  return reference && end < text.length && ending.matches(HALF_TARGET, end) ? text.slice(0, end) : undefined
}

/** The offsets of the `[` that may yet start a link, and of the end of that link's text. */
function lastBrackets(ending: Ending): { start: number; end: number } | undefined {
  const open: number[] = []
  function mayStartLink(start: number): boolean {
    if (ending.text[start + 1] === '^') return true
    return !ASCII_WORD.test(ending.text.charAt(start - 1)) && !ending.matches(RANGE, start)
  }
  for (const { text, start: at } of ending.findInLine(/[[\]]/g)) {
    if (text === '[') {
      open.push(at)
      continue
    }
    const start = open.pop()
    if (start === undefined || !ending.matches(HALF_TARGET, at + 1)) continue
    if (mayStartLink(start) || ending.text[at + 1] === '(') return { start, end: at }
  }
  const start = open.findLast(mayStartLink)
  return start === undefined ? undefined : { start, end: ending.text.length }
}

/** Cuts off the last characters where they may start markup. */
export function withoutHalfSign(ending: Ending): string | undefined {
  const signs = ending.find(/[&\\{@!*_~]/g, ending.last?.type === 'html' ? [ending.last] : ending.openLine)
  const half = signs.find(({ start }) => ending.matches(HALF_SIGN, start))
  return half && ending.text.slice(0, half.start)
}

/** Cuts off a formula in the open line whose end has not come. */
export function withoutHalfFormula(ending: Ending): string | undefined {
  const { hasMath, singleDollar, hasTexMath } = ending.syntax
  const dollars = hasMath ? ending.findInLine(singleDollar ? /\$(?![\d\s])/g : /\$(?:\$|$)/g) : []
  const backslashes = hasTexMath ? ending.findInLine(/\\[([]/g) : []
  const start = Math.min(dollars[0]?.start ?? Infinity, backslashes[0]?.start ?? Infinity)
  return start < (openBackticks(ending)?.start ?? Infinity) ? ending.text.slice(0, start) : undefined
}

/** Cuts off the half of a closer, where the line is going to get a whole one. */
export function withoutHalfCloser(ending: Ending): string | undefined {
  if (withClosedLine(ending) === ending.text) return undefined
  const half = ending.findInLine(/[*_~\\]/g).find(({ start }) => ending.matches(HALF_CLOSER, start))
  return half && ending.text.slice(0, half.start)
}

export const closerOf = ({ name }: Tag): string => `</x-${name}>`

/** The text with the emphasis, strikethrough and tags closed that are open in its last line of text. */
export function withClosedLine(ending: Ending): string {
  let closers = ''
  /** What was open before each tag that is open. Emphasis cannot reach out of a tag's body. */
  const outside: string[] = []
  for (const node of ending.openLine) {
    const tag = node.type === 'span' && node.span.type === 'tag' ? node.span : undefined
    if (tag?.kind === 'open') {
      outside.push(closers)
      closers = closerOf(tag) + closers
    }
    if (tag?.kind === 'close') closers = outside.pop() ?? ''
    if (node.type !== 'text') continue
    for (const sign of ending.find(/\*+|_+|~+/g, [node])) if (opens(sign, ending)) closers = sign.text + closers
  }
  return closers ? ending.text.slice(0, lineEndOf(ending)) + closers : ending.text
}

/** Whether a run of signs opens emphasis. CommonMark would let more do so, such as those of `2*3`, `*.js` and `~5`. */
function opens({ text: run, start, end }: Sign, { text, syntax }: Ending): boolean {
  const before = text.charAt(start - 1)
  const after = text.charAt(end)
  if (!after.trim() || (run.length === 1 && /[.,)/;:]/.test(after))) return false
  // In a formula, as in `{x}_1`, `(a+b)*c` or `x^*y`, it is an operator.
  if (run.length === 1 && /[)\]}^]/.test(before)) return false
  if (run.startsWith('~')) return syntax.gfm && run.length === 2
  if (run.startsWith('_')) return !/[\p{L}\p{N}]/u.test(before)
  return !ASCII_WORD.test(before) || (run.length > 1 && /\p{L}/u.test(after))
}
