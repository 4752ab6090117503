import type { Root } from 'mdast'
import type { Problem, Range } from '../../diagnostics/diagnostic.ts'
import { rangeOf } from '../../diagnostics/report.ts'
import { isParent, walk } from '../../tree/nodes.ts'
import type { Scanner } from '../scan/scanner.ts'
import { RULES } from './rules.ts'

const START = /[{<]|(?<![\w@])@|^(?:import|export)\s|(?<=^[ \t>]{0,40}):::/gm
const IN_VALUE = /(?<!@)\{(?=\{|!!)/g
const HTML_CODE = /<(?:!--|(pre|code|kbd|samp|script|style|textarea)[\s>])/iy
/** The nodes with no children whose source is prose, HTML or an address. The rest are code, ours or a plugin's. */
const PROSE = new Set(['text', 'html', 'image', 'definition'])
/** A file that is all in another syntax has said so by then. */
const MOST = 500

/** Warnings for the syntax of MDX, Markdoc, Liquid, Hugo and Blade, outside code. The tags are not paired yet. */
export function findForeign(tree: Root, scanner: Scanner): Problem[] {
  const { text } = scanner
  const found: Problem[] = []
  let at = 0
  let isVerbatim = false
  walk(tree, (node) => {
    if (isParent(node) || !node.position) return
    const range = rangeOf(node)
    if (node.type === 'html' && node.data?.template && !scanner.live) {
      search(range.start, false)
      search(range.end, true)
    }
    if (PROSE.has(node.type)) return
    search(range.start, scanner.live)
    if (node.type === 'span' && node.span.type === 'directive') isVerbatim = node.span.opens
    if (node.type === 'span' && node.span.type === 'tag') for (const item of node.span.attributes) searchValue(item)
    at = Math.max(at, range.end)
  })
  search(text.length, scanner.live)
  return found

  function search(end: number, withBlade: boolean, only = START): void {
    for (; !isVerbatim && found.length < MOST; ) {
      const start = scanner.find(only, at)
      if (start >= end) return
      const code = text[start] === '<' && scanner.match(HTML_CODE, start)
      const close = code ? scanner.find(code[1] ? `</${code[1]}` : '-->', start) : text.length
      at = close < text.length ? close : text[start - 1] === '\\' ? start + 1 : tryRules(start, withBlade)
    }
  }

  function searchValue({ start, end }: Range): void {
    at = Math.max(at, start)
    search(end, true, IN_VALUE)
  }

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
