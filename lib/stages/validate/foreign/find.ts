import type { Problem } from '../../../shared/diagnostics/diagnostic.ts'
import { asWording } from '../../../shared/diagnostics/phrasing.ts'
import type { ProseRange } from '../../2-parse/prose.ts'
import type { Scanner } from '../../2-parse/scan/scanner.ts'
import { RULES } from './rules.ts'

/**
 * Where a rule could match: `{`, `<`, `@` after no letter, or at a line's start `import`, `export`, `:::`, `!!!`, `???`, `===`, `--8<` or `[[toc]]`.
 * It opens with one class of characters, which makes the search several times faster.
 */
const START =
  /[{<@:ie!?=[-](?:(?<=[{<]|(?<![\w@])@)|(?<=^.)(?:mport|xport)\s|(?:::|!!|\?\?|==|-8|\[[t_T]|TO)(?<=^[ \t>]{0,40}...))/gm
/** The commonest HTML tags, which no rule needs to see. */
const PLAIN_TAG = /<\/|<(?:a|div|p|br|img|span)\b[^<>{]*>/y
/** `{{` or `{!!`, the only foreign syntax that is looked for inside our own tags. */
const IN_VALUE = /(?<!@)\{(?=\{|!!)/g
/** The start of HTML whose content is code: a comment, `<pre>`, `<kbd>` and the like. */
const HTML_CODE = /<(?:!--(?!\s*@include:)|(pre|code|kbd|samp|script|style|textarea)[\s>])/iy
/** A file that is all in another syntax has said so by then. */
const MAX_WARNINGS = 500

/** Warnings for the syntax of MDX, Markdoc, Liquid, Hugo and Blade, outside code. */
export function findForeignSyntax(prose: ProseRange[], scanner: Scanner): Problem[] {
  const { text } = scanner
  const found: Problem[] = []
  let at = 0
  for (const { start: from, end, isLive, isTag } of prose) {
    const base = Math.max(0, from - 1)
    const slice = text.slice(base, end)
    for (at = Math.max(at, from); found.length < MAX_WARNINGS; ) {
      const pattern = isTag ? IN_VALUE : START
      // In a slice, so that the search does not run on through code.
      pattern.lastIndex = at - base
      const start = base + (pattern.exec(slice)?.index ?? slice.length)
      if (start >= end) break
      at = scanner.skip(PLAIN_TAG, start)
      if (at > start) continue
      const isEscaped = text[start - 1] === '\\'
      const isTagAsText = !!scanner.knownHtml && text[start] === '<' && scanner.knownSpanAt(start)?.type === 'literal'
      at = endOfHtmlCode(start) ?? (isEscaped || isTagAsText ? start + 1 : tryRules(start, isLive))
    }
  }
  return found

  /** Where the comment, `<pre>`, `<code>` or the like that opens at `start` is closed, if one does and is. */
  function endOfHtmlCode(start: number): number | undefined {
    const opener = text[start] === '<' && scanner.match(HTML_CODE, start)
    if (!opener) return undefined
    const close = scanner.find(opener[1] ? `</${opener[1]}` : '-->', start)
    return close < text.length ? close : undefined
  }

  /** Warns if a rule matches at `start`. Returns the offset to go on from. */
  function tryRules(start: number, withBlade: boolean): number {
    for (const { pattern, advice, construct, isBlade } of RULES[text.charAt(start)] ?? []) {
      const match = isBlade && !withBlade ? null : scanner.match(pattern, start)
      const given = match && advice(match, scanner)
      if (!given) continue
      const end = start + match[0].length
      found.push({ code: 'foreign-syntax', severity: 'warning', construct, ...asWording(given), start, end })
      return end
    }
    return start + 1
  }
}
