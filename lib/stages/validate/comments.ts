// Comments that hide more, or less, than their author thinks.

import type { Root } from 'mdast'
import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import { type Report, rangeOf } from '../../shared/diagnostics/report.ts'
import { walk } from '../../shared/tree/nodes.ts'
import type { Scanner } from '../2-parse/scan/scanner.ts'
import type { SourceMap } from '../logic/source-map.ts'

/** Warns of each `<!--` that starts in a line of text and ends in a later block. CommonMark reads that as text. */
export function checkHtmlComments(tree: Root, scanner: Scanner, report: Report): void {
  if (!scanner.text.includes('<!--')) return
  const otherWay = scanner.areTagsLive ? 'Write {{-- … --}}, which can' : 'Start it on a line of its own'
  const message = `This comment shows, since one that starts within a line cannot reach into the next block. ${otherWay}.`
  walk(tree, (node) => {
    if (node.type !== 'text') return
    const { start, end } = rangeOf(node)
    const opener = scanner.find('<!--', start)
    if (opener >= end || scanner.isAfterBackslash(opener)) return
    const closer = scanner.find('-->', opener)
    const hasOwnCloser = closer < scanner.text.length && closer <= scanner.find('<!--', opener + 1)
    if (hasOwnCloser) report.warn('unclosed-tag', message, { start: opener, end: opener + '<!--'.length })
  })
}

/** Warns of each `{{--` that is open at the end of its file, and that a `--}}` of another file ends. */
export function checkCommentsAcrossFiles(comments: Range[], sourceMap: SourceMap, report: Report): void {
  const message = 'This comment is never closed in its file, so it hides text of another. End it with --}}.'
  for (const { start, end } of comments) {
    const opener = { start, end: start + '{{--'.length }
    const closer = { start: end - '--}}'.length, end }
    if (sourceMap.written(opener).sourceFile !== sourceMap.written(closer).sourceFile)
      report.warn('unclosed-tag', message, opener)
  }
}
