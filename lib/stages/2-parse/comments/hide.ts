// A comment hides all up to its end, wherever it starts. micromark reads one as a span, but a span ends with its block,
// and there is none in an address, a title or a tag. So unless each comment is a whole span that starts its line, the text
// is read again with the others blanked: each made one word of the same length, which keeps every offset.

import type { Range } from '../../../shared/diagnostics/diagnostic.ts'
import type { Lines } from '../../../shared/diagnostics/lines.ts'
import { limitExceeded } from '../../../shared/diagnostics/report.ts'
import { walk } from '../../../shared/tree/nodes.ts'
import type { FlatTree } from '../read-flat.ts'
import { COMMENT_END, COMMENT_START, type Comment, commentsIn } from './find.ts'

/** Unicode keeps this character for such use, and no parser gives it a meaning. */
const BLANK = '\ufdd2'
const BLANKED_COMMENT = /\{\{--\ufdd2+--\}\}/g
/** Two are enough unless comments hold half of a fence or the like, which changes what is code after them. */
const MOST_ROUNDS = 6

/** Both are missing where the text has no `{{--`. */
export interface FoundComments {
  /** In source order. */
  comments?: Range[]
  /** The first `{{--` outside code that nothing ends. */
  unclosedComment?: Range
}

/** Reads a text so that nothing of a comment is left in its tree. `read` is given texts with the same offsets. */
export function withCommentsHidden<Result extends FlatTree>(
  text: string,
  lines: Lines,
  read: (text: string) => Result,
): Result & FoundComments {
  if (!text.includes(COMMENT_START)) return read(text)
  let blanked: Range[] = []
  /** The first comments, which are certain since all before them was read as it will be. */
  let certain: Comment[] = []
  for (let round = 1; ; round++) {
    const result = read(withBlanks(text, blanked))
    const { closed, unclosed } = commentsIn(result.tree, result.scanner, certain.at(-1)?.end ?? 0)
    const comments = [...certain, ...closed]
    const blankedStarts = new Set(blanked.map(({ start }) => start))
    const wanted = comments.filter(({ start, isHidden }) => !isHidden || blankedStarts.has(start))
    const first = firstDifference(blanked, wanted)
    if (!first) {
      if (blanked.length) removeBlanks(result, lines)
      return { ...result, comments, unclosedComment: unclosed }
    }
    if (round === MOST_ROUNDS) {
      const message =
        'Too many comments before this one hold half of a fence or a tag. Remove some, or make them whole.'
      throw limitExceeded(message, first)
    }
    if (!blankedStarts.has(first.start)) certain = comments.filter(({ start }) => start <= first.start)
    blanked = wanted
  }
}

function withBlanks(text: string, comments: Range[]): string {
  let result = ''
  for (const { start, end } of comments) {
    result += text.slice(result.length, start + COMMENT_START.length)
    result = result.padEnd(end - COMMENT_END.length, BLANK)
  }
  return result + text.slice(result.length)
}

/** The first comment that is in one of two lists alone. */
function firstDifference(these: Range[], those: Range[]): Range | undefined {
  for (let index = 0; index < Math.max(these.length, those.length); index++) {
    const one = these[index]
    const other = those[index]
    if (!one || !other) return one ?? other
    if (one.start !== other.start) return one.start < other.start ? one : other
  }
  return undefined
}

/** Takes the blanked comments out of the tree's texts, and gives its nodes the lines and columns of the real text. */
function removeBlanks({ tree }: FlatTree, lines: Lines): void {
  const restore = (node: Pick<FlatTree['tree'], 'position'>): undefined => {
    removeFromFields(node)
    const { start, end } = node.position ?? {}
    if (start && end) node.position = { start: lines.pointAt(start.offset ?? 0), end: lines.pointAt(end.offset ?? 0) }
  }
  restore(tree)
  walk(tree, restore)
}

/** It looks into every field, since a plugin's node may keep its text in any. */
function removeFromFields(holder: object): void {
  for (const [key, value] of Object.entries(holder)) {
    if (key === 'children' || key === 'position') continue
    if (typeof value === 'string' && value.includes(BLANK)) Reflect.set(holder, key, value.replace(BLANKED_COMMENT, ''))
    else if (typeof value === 'object' && value) removeFromFields(value)
  }
}
