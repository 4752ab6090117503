import type { ListItem } from 'mdast'
import type { Extension as TreeExtension } from 'mdast-util-from-markdown'
import { gfmAutolinkLiteralFromMarkdown } from 'mdast-util-gfm-autolink-literal'
import { gfmFootnoteFromMarkdown } from 'mdast-util-gfm-footnote'
import { gfmStrikethroughFromMarkdown } from 'mdast-util-gfm-strikethrough'
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table'
import { gfmTaskListItemFromMarkdown } from 'mdast-util-gfm-task-list-item'
import { gfmStrikethroughCjkFriendly } from 'micromark-extension-cjk-friendly-gfm-strikethrough'
import { gfmFootnote } from 'micromark-extension-gfm-footnote'
import { gfmTaskListItem } from 'micromark-extension-gfm-task-list-item'
import type { Extension } from 'micromark-util-types'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import type { Node } from '../../shared/tree/nodes.ts'
import { onlyWhereHinted } from './shortcuts/autolinks.ts'

/** GFM's inline syntax but for bare addresses. Table rows and footnote definitions are blocks, which our own extension wraps. */
function inlineSyntax(singleTilde: boolean): Extension[] {
  return [{ text: gfmFootnote().text }, gfmStrikethroughCjkFriendly({ singleTilde }), gfmTaskListItem()]
}

function treeExtensions(shortcuts: boolean): TreeExtension[] {
  const autolinks = gfmAutolinkLiteralFromMarkdown()
  return [
    shortcuts ? { ...autolinks, transforms: autolinks.transforms?.map(onlyWhereHinted) } : autolinks,
    gfmFootnoteFromMarkdown(),
    gfmStrikethroughFromMarkdown(),
    gfmTableFromMarkdown(),
    gfmTaskListItemFromMarkdown(),
  ]
}

// A stream parses a few lines at a time, so these are made once.
export const GFM_SYNTAX = { singleTilde: inlineSyntax(true), doubleTilde: inlineSyntax(false) }
/** What turns GFM's tokens into mdast. */
export const GFM_FROM_TOKENS = { withShortcuts: treeExtensions(true), longWay: treeExtensions(false) }

/**
 * GFM wants text after a task's marker, and a block tag ends the paragraph before any comes.
 *
 *     - [x] <x-note>
 */
export function readTaskBeforeTag(item: ListItem, text: string): void {
  const [first, second] = item.children as Node[]
  if (first?.type !== 'paragraph' || (second?.type !== 'span' && second?.type !== 'markup')) return
  const marker = /^\[([ xX])\][ \t]+$/.exec(text.slice(rangeOf(first).start, rangeOf(second).start))
  if (!marker) return
  item.checked = marker[1] !== ' '
  item.children.shift()
}
