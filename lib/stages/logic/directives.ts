import type { Root } from 'mdast'
import { onOneLine } from '../../shared/data/echo.ts'
import { endOfString } from '../../shared/data/expression/strings.ts'
import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import { countAtMost, type Lines } from '../../shared/diagnostics/lines.ts'
import { BARE_NAMES, NAMES_WITH_ARGUMENT } from '../../shared/directives.ts'
import { walk } from '../../shared/tree/nodes.ts'
import { readSpans } from '../2-parse/parse.ts'
import { proseIn } from '../2-parse/prose.ts'
import type { Syntax } from '../2-parse/read-flat.ts'
import type { Scanner } from '../2-parse/scan/scanner.ts'
import { ScannedText } from '../2-parse/scan/text.ts'

/** One `@word`. Its name is `@` for the first sign of an escape. */
export interface Directive extends Range {
  name: string
  /** What stands in its parentheses. */
  argument?: string
  /** Whether its parentheses are never closed. */
  isOpenEnded?: boolean
  /** Where it has its line to itself: the indentation and quote markers before it. */
  indent?: string
  /** Whether it stands between a block component's tags. */
  isInComponent: boolean
}

/** `@@` before a word, `@if (` or `@endif` */
const DIRECTIVE = new RegExp(String.raw`@(?:(@)(?=\w)|(${NAMES_WITH_ARGUMENT})[ \t]*\(|(${BARE_NAMES})(?!\w))`, 'gi')
/** What matters between parentheses: more of them, a quote, or a blank line. */
const IN_ARGUMENT = /[()'"]|\n[ \t>]*\n/g
const LONGEST_ARGUMENT = 20_000

/** The directives outside code, from `start` on. Only the parser knows what is code, so it reads the text as it is first. */
export function findDirectives(lines: Lines, start: number, syntax: Syntax): Directive[] {
  const source = new ScannedText(lines.text)
  const { text } = source
  if (source.find(DIRECTIVE, start) === text.length) return []
  const { tree, scanner } = readSpans(lines, start, syntax)
  const isInComponent = componentBodies(tree, scanner)
  const found: Directive[] = []
  let at = start
  for (const stretch of proseIn(tree, scanner).filter(({ isLive }) => isLive)) {
    for (at = source.find(DIRECTIVE, Math.max(at, stretch.start)); at < stretch.end; at = source.find(DIRECTIVE, at)) {
      const [head = '', escapedSign, withArgument, bare] = source.match(DIRECTIVE, at) ?? []
      // As in Blade, one that follows a letter is part of an address.
      const isInWord = /[\w\\@]/.test(text.charAt(at - 1)) && found.at(-1)?.end !== at
      const isInBlankedComment = scanner.text[at] !== '@'
      if (isInWord || isInBlankedComment) {
        at++
        continue
      }
      const name = (escapedSign ?? withArgument ?? bare ?? '').toLowerCase()
      const directive: Directive = { name, start: at, end: at + head.length, isInComponent: isInComponent(at) }
      if (withArgument) readArgument(directive, source)
      if (!escapedSign) directive.indent = indentOf(directive, text)
      found.push(directive)
      at = directive.end
      // Whatever follows it may be part of its argument.
      if (directive.isOpenEnded) return found
    }
  }
  return found
}

/** Tells whether an offset lies between a block component's tags, in a tree in which those are not paired yet. */
function componentBodies(tree: Root, scanner: Scanner): (offset: number) => boolean {
  /** Where the outermost bodies start and end, in turn. */
  const borders: number[] = []
  let depth = 0
  walk(tree, (node) => {
    const tag = node.type === 'span' && node.span.type === 'tag' ? node.span : undefined
    if (!tag || tag.kind === 'whole' || !scanner.isBlock(tag)) return
    const wasInside = depth > 0
    depth = Math.max(0, tag.kind === 'open' ? depth + 1 : depth - 1)
    if (wasInside !== depth > 0) borders.push(tag.start)
  })
  return (offset) => countAtMost(borders, offset) % 2 === 1
}

/** Reads on from the opening parenthesis, and moves the directive's end past the closing one. */
function readArgument(directive: Directive, source: ScannedText): void {
  const { text } = source
  const from = directive.end
  for (let at = from, depth = 1; at < Math.min(text.length, from + LONGEST_ARGUMENT); ) {
    at = source.find(IN_ARGUMENT, at)
    const character = text[at]
    if (!character || character === '\n') break
    if (character === '(') depth++
    if (character === ')') depth--
    if (!depth) {
      directive.argument = onOneLine(text.slice(from, at))
      directive.end = at + 1
      return
    }
    at = character === '"' || character === "'" ? (endOfString(text, at) ?? text.length) : at + 1
  }
  directive.isOpenEnded = true
}

/** The indentation and quote markers before a directive. Returns undefined unless it has its line to itself. */
function indentOf({ start, end }: Range, text: string): string | undefined {
  let from = start
  let to = end
  while (from && ' \t>\u00a0'.includes(text.charAt(from - 1))) from--
  while (to < text.length && ' \t\u00a0'.includes(text.charAt(to))) to++
  const startsLine = !from || text[from - 1] === '\n'
  const endsLine = to === text.length || text[to] === '\n'
  return startsLine && endsLine ? text.slice(from, start) : undefined
}
