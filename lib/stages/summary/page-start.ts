// A list needs only the start of a page. A pattern chooses how far to read, and the stages say what stands there.

import type { Root as HastRoot } from 'hast'
import type { Root } from 'mdast'
import type { Settings } from '../../shared/config/settings.ts'
import type { Values } from '../../shared/data/values.ts'
import { Lines } from '../../shared/diagnostics/lines.ts'
import { Report, rangeOf } from '../../shared/diagnostics/report.ts'
import { Expansion } from '../../shared/safety/expansion.ts'
import type { Sanitizer } from '../../shared/safety/sanitizer.ts'
import type { CodeNode } from '../../shared/tree/code.ts'
import { type Use, walk } from '../../shared/tree/nodes.ts'
import { parse } from '../2-parse/parse.ts'
import { reachesOut } from '../2-parse/reach.ts'
import type { Syntax } from '../2-parse/read-flat.ts'
import { setCodeAside } from '../3-set-code-aside/set-code-aside.ts'
import { parseRaw } from '../4-convert/html/raw.ts'
import { toHast } from '../4-convert/to-hast.ts'
import { takeAlert } from '../transform/alerts.ts'
import { applyHeadingIds } from '../transform/heading-ids.ts'
import { applyHtmlMode } from '../transform/html-mode.ts'

/** A document's text after its front matter and its logic, with what it takes to read that. */
export interface Body {
  text: string
  /** The values of its echoes, by their offsets in `text`. */
  values: Values
  settings: Settings
  syntax: Syntax
  sanitizer: Sanitizer
}

/** The blocks of a body up to an offset, as stage 2 gives them. */
export interface ParsedStart {
  tree: Root
  uses: Use[]
  lines: Lines
  end: number
}

/** The same blocks as sanitised HTML. An element that Markdown made has the position of its node. */
export interface PageStart {
  tree: HastRoot
  uses: Use[]
  code: CodeNode[]
}

const BLANK_LINE = /\n[ \t]*\n|$/g
/** The `[label]` of `[label]: /address`, which may be indented or stand in a quote or a list item. */
const DEFINED_LABEL = /^[ \t>]{0,200}(?:(?:[-*+]|\d{1,9}[.)]) +)?(\[[^\]\n]{1,999}\]):/gm
/** Each round that finds nothing reads this many times as far as the one before. */
export const GROWTH = 3

/** Parses the body at least up to an offset, and on until nothing that is open could change how that is read. */
export function parseStart(body: Body, least: number): ParsedStart {
  const { text, syntax } = body
  for (let end = blankLineAfter(least, text); ; end = blankLineAfter(end * GROWTH + 1, text)) {
    const start = text.slice(0, end)
    const rest = text.slice(end)
    if (rest && reachesOut(start, rest)) continue
    const lines = new Lines(start + definitionsFor(start, rest))
    // A mistake is left for a render or a check to report.
    const { tree, uses } = parse({ lines, bodyStart: 0 }, syntax, new Report())
    const mayEndLater = uses.some(({ problems }) => problems.length > 0)
    if (!rest || !mayEndLater) return { tree, uses, lines, end }
  }
}

function blankLineAfter(offset: number, text: string): number {
  BLANK_LINE.lastIndex = offset
  return BLANK_LINE.exec(text)?.index ?? text.length
}

/** Stand-ins for the later definitions that the start may refer to. They have a label alone, since they may be hidden. */
function definitionsFor(start: string, rest: string): string {
  if (!start.includes('[')) return ''
  const labels = new Set(Array.from(rest.matchAll(DEFINED_LABEL), (match) => match[1]))
  return Array.from(labels, (label) => `\n\n${label}: #`).join('')
}

/** Runs the stages up to sanitised HTML, with no plugin. It uses up the parsed tree. */
export async function convertStart({ tree, uses, lines }: ParsedStart, body: Body): Promise<PageStart> {
  const { settings, sanitizer, values } = body
  const report = new Report()
  applyHeadingIds(tree, lines.text)
  walk(tree, (node) => {
    if (node.type === 'blockquote') takeAlert(node, lines.text, { titles: 'leave' })
    // A footnote is no part of the text that it stands in.
    if (node.type === 'footnoteReference') return { type: 'text', value: '' }
    if (node.type === 'echo') return { type: 'text', value: values.echo(node.expression, rangeOf(node)).text ?? '' }
    return undefined
  })
  const policyOf = applyHtmlMode(tree, settings.html, sanitizer, report)
  const { remainder, code } = setCodeAside(tree)
  const expansion = new Expansion(settings.limits.maxExpansion)
  const context = { ...settings, lines, attributeTexts: [], policyOf, sanitizer, expansion, report }
  const page = toHast(remainder, context, lines.text.includes(']:'))
  await parseRaw(page, context)
  return { tree: page, uses, code }
}
