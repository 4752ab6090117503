import type { Root } from 'mdast'
import type { Problem } from '../../diagnostics/diagnostic.ts'
import { walk } from '../../tree/nodes.ts'
import { proseIn } from '../prose.ts'
import type { Scanner } from '../scan/scanner.ts'
import { RULES } from './rules.ts'

const START = /[{<]|(?<![\w@])@|^(?:import|export)\s|(?<=^[ \t>]{0,40}):::/gm
const IN_VALUE = /(?<!@)\{(?=\{|!!)/g
const HTML_CODE = /<(?:!--|(pre|code|kbd|samp|script|style|textarea)[\s>])/iy
/** A file that is all in another syntax has said so by then. */
const MOST = 500

/** Warnings for the syntax of MDX, Markdoc, Liquid, Hugo and Blade, outside code. The tags are not paired yet. */
export function findForeign(tree: Root, scanner: Scanner): Problem[] {
  const { text } = scanner
  const found: Problem[] = []
  let at = 0
  for (const { start: from, end, isLive, isTag } of proseIn(tree, scanner)) {
    for (at = Math.max(at, from); found.length < MOST; ) {
      const start = scanner.find(isTag ? IN_VALUE : START, at)
      if (start >= end) break
      const code = text[start] === '<' && scanner.match(HTML_CODE, start)
      const close = code ? scanner.find(code[1] ? `</${code[1]}` : '-->', start) : text.length
      at = close < text.length ? close : text[start - 1] === '\\' ? start + 1 : tryRules(start, isLive)
    }
  }
  return found

  /** Gives the offset to go on from. */
  function tryRules(start: number, withBlade: boolean): number {
    for (const { pattern, advice, isBlade } of RULES[text.charAt(start)] ?? []) {
      const match = isBlade && !withBlade ? null : scanner.match(pattern, start)
      const message = match && advice(match, scanner)
      if (!message) continue
      const end = start + match[0].length
      found.push({ code: 'foreign-syntax', severity: 'warning', message, start, end })
      return end
    }
    return start + 1
  }
}

/** Without the warnings about syntax that a plugin has read, and so left no trace of. */
export function stillShown(foreign: Problem[], tree: Root, text: string): Problem[] {
  if (!foreign.length) return foreign
  let shown = ''
  walk(tree, (node) => {
    if (node.type === 'text' || node.type === 'html') shown += node.value
    if ('url' in node) shown += node.url
  })
  const traces = new Set(foreign.map(({ start }) => text.slice(start, start + 2)))
  // What stands in an attribute is out of a plugin's reach.
  for (const trace of traces) if (!shown.includes(trace) && trace !== '{{' && trace !== '{!') traces.delete(trace)
  return foreign.filter(({ start }) => traces.has(text.slice(start, start + 2)))
}
