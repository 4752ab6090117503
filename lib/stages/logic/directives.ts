import { endOfString } from '../../shared/data/expression/strings.ts'
import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import type { Lines } from '../../shared/diagnostics/lines.ts'
import { readSpans } from '../2-parse/parse.ts'
import { proseIn } from '../2-parse/prose.ts'
import type { Syntax } from '../2-parse/read-flat.ts'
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
}

const WITH_ARGUMENT = 'if|elseif|unless|isset|empty|foreach|forelse|include'
const BARE = 'else|empty|end(?:if|unless|isset|empty|foreach|forelse)'
const DIRECTIVE = new RegExp(String.raw`@(?:(@)(?=\w)|(${WITH_ARGUMENT})[ \t]*\(|(${BARE})(?!\w))`, 'gi')
const IN_ARGUMENT = /[()'"]|\n[ \t>]*\n/g
const LONGEST_ARGUMENT = 20_000

/** The directives outside code, from `start` on. Only the parser knows what is code, so it reads the text as it is first. */
export function findDirectives(lines: Lines, start: number, syntax: Syntax): Directive[] {
  const source = new ScannedText(lines.text)
  const { text } = source
  if (source.find(DIRECTIVE, start) === text.length) return []
  const { tree, scanner } = readSpans(lines, start, syntax)
  const found: Directive[] = []
  let at = start
  for (const stretch of proseIn(tree, scanner).filter(({ isLive }) => isLive)) {
    for (at = source.find(DIRECTIVE, Math.max(at, stretch.start)); at < stretch.end; at = source.find(DIRECTIVE, at)) {
      const [head = '', second, called, bare] = source.match(DIRECTIVE, at) ?? []
      // As in Blade, one that follows a letter is part of an address.
      if (/[\w\\@]/.test(text.charAt(at - 1)) && found.at(-1)?.end !== at) {
        at++
        continue
      }
      const name = (second ?? called ?? bare ?? '').toLowerCase()
      const directive: Directive = { name, start: at, end: at + head.length }
      if (called) readArgument(directive, source)
      if (!second) directive.indent = indentOf(directive, text)
      found.push(directive)
      at = directive.end
      // All that follows it is then in doubt.
      if (directive.isOpenEnded) return found
    }
  }
  return found
}

function readArgument(directive: Directive, source: ScannedText): void {
  const { text } = source
  const from = directive.end
  for (let at = from, depth = 1; at < Math.min(text.length, from + LONGEST_ARGUMENT); ) {
    at = source.find(IN_ARGUMENT, at)
    const character = text[at]
    if (!character || character === '\n') break
    depth += character === '(' ? 1 : character === ')' ? -1 : 0
    if (!depth) {
      directive.argument = text
        .slice(from, at)
        .replace(/\n[ \t]*(?:>(?!=)[ \t]*)*/g, ' ')
        .trim()
      directive.end = at + 1
      return
    }
    at = character === '"' || character === "'" ? (endOfString(text, at) ?? text.length) : at + 1
  }
  directive.isOpenEnded = true
}

function indentOf({ start, end }: Range, text: string): string | undefined {
  let [from, to] = [start, end]
  while (from && ' \t>\u00a0'.includes(text.charAt(from - 1))) from--
  while (to < text.length && ' \t\u00a0'.includes(text.charAt(to))) to++
  return (!from || text[from - 1] === '\n') && (text[to] ?? '\n') === '\n' ? text.slice(from, start) : undefined
}
