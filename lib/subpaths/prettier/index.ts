// A Prettier plugin. Prettier's own parser and printer do all the work, but for the blocks that hold our syntax.

import type { Parser, ParserOptions } from 'prettier'
import { parsers as builtIn } from 'prettier/plugins/markdown'
import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import { blocksToKeep } from './blocks.ts'

/** A node of Prettier's Markdown tree, as far as it is read here. */
interface Node {
  type: string
  value?: string
  children?: Node[]
  position: Record<'start' | 'end', { offset: number; line: number; column: number }>
}

async function parse(text: string, options: ParserOptions): Promise<Node> {
  const parser = await otherParser(options)
  // Markdown in a fence is a code sample, and Prettier may do with it what it does with any.
  const kept = options.parentParser === 'markdown' ? [] : blocksToKeep(text, await endOfFrontmatter(text, options))
  if (!kept.length) return parser.parse(text, options)
  const tree: Node = await parser.parse(masked(text, kept), options)
  return { ...tree, children: withKeptBlocks(tree.children ?? [], kept, text) }
}

/** Where the front matter ends for Prettier, or 0. Its versions spell that node's type in two ways. */
async function endOfFrontmatter(text: string, options: ParserOptions): Promise<number> {
  if (!/^(?:---|\+\+\+)/.test(text)) return 0
  const { children: [first] = [] }: Node = await builtIn.markdown.parse(text, options)
  return first?.type === 'front-matter' || first?.type === 'frontMatter' ? first.position.end.offset : 0
}

/** The parser that Prettier would take without this plugin. Of those with one name, it takes the last. */
async function otherParser({ plugins }: ParserOptions): Promise<Parser> {
  const all = plugins.map((plugin) => Object(plugin).parsers?.markdown)
  const other = all.findLast((parser) => parser && parser !== markdown) ?? builtIn.markdown
  return typeof other === 'function' ? other() : other
}

/** The text with a paragraph of one letter in the place of each kept block. All offsets and lines stay. */
function masked(text: string, kept: Range[]): string {
  let result = ''
  for (const { start, end } of kept)
    result += `${text.slice(result.length, start)}x${text.slice(start + 1, end).replace(/[^\n]/g, ' ')}`
  return result + text.slice(result.length)
}

/** The blocks, with the source itself in the place of those that touch a kept one. */
function withKeptBlocks(blocks: Node[], kept: Range[], text: string): Node[] {
  const result: Node[] = []
  let last: Node | undefined
  for (const block of blocks) {
    const { start, end } = block.position
    const touched = kept.findLast((range) => range.start < end.offset && start.offset < range.end)
    if (!touched) {
      result.push(block)
      continue
    }
    // Prettier may see one block where we see several, as between two lines of `$$`.
    const from = last && start.offset < last.position.end.offset ? result.pop()?.position.start : undefined
    const lineStart = { ...start, offset: start.offset - start.column + 1, column: 1 }
    last = asTyped({ start: from ?? lineStart, end: { ...end, offset: Math.max(end.offset, touched.end) } }, text)
    result.push(last)
  }
  return result
}

/** Prettier prints HTML as it is, but trims the lines of a comment. In two parts, the text is never taken for one. */
function asTyped(position: Node['position'], text: string): Node {
  const source = text.slice(position.start.offset, position.end.offset).trimEnd()
  const children = [source.slice(0, 1), source.slice(1)].map((value) => ({ type: 'html', value, position }))
  return { type: 'paragraph', position, children }
}

const markdown: Parser = { ...builtIn.markdown, parse }

/** The plugin's parsers. Prettier looks for this export. */
export const parsers: Record<string, Parser> = { markdown }
