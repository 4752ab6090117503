import type { Root } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { gfmFromMarkdown } from 'mdast-util-gfm'
import { mathFromMarkdown } from 'mdast-util-math'
import { mdxFromMarkdown } from 'mdast-util-mdx'
import { gfm } from 'micromark-extension-gfm'
import { math } from 'micromark-extension-math'
import { mdxjs } from 'micromark-extension-mdxjs'
import { Halt, type Lines, rangeOf, sentence, walk } from '../../lib/tooling/index.ts'

export const MATH = { extensions: [math()], mdastExtensions: [mathFromMarkdown()] }
/** Between dollar signs, and no stretch from one price to another. */
const FORMULA = /^\$\$|^\$(?!\s)(?!.*(?:props\.|<[A-Z/])).*[\\^_{=].*(?<!\s)\$$/s

/** MDX's own tree of the text from `start` on. Unless `siteHasMath` says, it is read with remark-math's syntax where it has a formula. */
export function readMdx(lines: Lines, start: number, siteHasMath?: boolean): { tree: Root; hasMath: boolean } {
  const text = lines.text.slice(0, start).replace(/[^\n]/g, ' ') + lines.text.slice(start)
  const parse = (more: Partial<typeof MATH>): Root =>
    fromMarkdown(text, {
      extensions: [mdxjs(), gfm(), ...(more.extensions ?? [])],
      mdastExtensions: [mdxFromMarkdown(), gfmFromMarkdown(), ...(more.mdastExtensions ?? [])],
    })
  let failure: unknown
  const guesses = text.includes('$') ? [true, false] : [false]
  for (const hasMath of siteHasMath === undefined ? guesses : [siteHasMath]) {
    try {
      const tree = parse(hasMath ? MATH : {})
      if (!hasMath || siteHasMath || holdsFormula(tree, text)) return { tree, hasMath }
    } catch (error) {
      failure ??= error
    }
  }
  const { line, column = 1, reason, message } = Object(failure)
  const [, namedLine = 1, namedColumn = 1] = /\((\d+):(\d+)-/.exec(message) ?? []
  const at = Math.min(text.length, lines.startOf(Number(line ?? namedLine)) + Number(line ? column : namedColumn) - 1)
  const advice = 'Mend it there, or convert it by hand.'
  throw new Halt({
    code: 'unreadable-source',
    severity: 'error',
    message: `MDX cannot parse this file: ${sentence(reason ?? message)} ${advice}`,
    start: at,
    end: at + 1,
  })
}

function holdsFormula(tree: Root, text: string): boolean {
  let isFound = false
  walk(tree, (node) => {
    isFound ||=
      node.type === 'math' ||
      (node.type === 'inlineMath' && FORMULA.test(text.slice(rangeOf(node).start, rangeOf(node).end)))
  })
  return isFound
}
