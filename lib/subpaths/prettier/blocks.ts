import { createPipeline } from '../../pipeline/create-pipeline.ts'
import { Outline } from '../../pipeline/outline.ts'
import type { Range } from '../../shared/diagnostics/diagnostic.ts'
import { Lines } from '../../shared/diagnostics/lines.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import { BARE_NAMES, NAMES_WITH_ARGUMENT } from '../../shared/directives.ts'
import type { Node } from '../../shared/tree/nodes.ts'
import { ownIdOf } from '../../stages/transform/heading-ids.ts'
import { frontmatterToKeep } from './frontmatter.ts'

/** With logic on, the parser finds all that any config could. It needs no registry for that. */
const pipeline = createPipeline({ logic: true, cache: false })

/** What is our syntax, or would be if a line were wrapped or an escape dropped. It is also found in addresses and HTML. */
const SIGN = new RegExp(
  String.raw`(?:<|&lt;)\/?x-|\{\{(?:--|[^{}]{0,500}[$(])|(?<!\w)@(?:\{\{|(?:${NAMES_WITH_ARGUMENT})\s*\(|(?:${BARE_NAMES}|(?:end)?(?:verbatim|blade))\b)`,
  'gi',
)
/** What any use of our syntax has in it. */
const HINT = /x-|\{\{|@|\{ *#|\+parse/i
/** The blocks that go on past a blank line, so that a loop's or a partial's lines may join them. */
const OPEN_ENDED = new Set(['list', 'footnoteDefinition'])

/** `<!-- prettier-ignore -->`, `<!-- prettier-ignore-start -->` or `<!-- prettier-ignore-end -->` */
const IGNORE = /^<!--\s*prettier-ignore(?:-(start|end))?\s*-->$/

/** The stretches of a text that must stay as they are typed, in order. Each is whole lines. */
export function blocksToKeep(text: string, frontmatterEndForPrettier: number): Range[] {
  const head = frontmatterToKeep(text, frontmatterEndForPrettier, pipeline.settings.limits)
  const blocks = blocksWithOurSyntax(text)
  if (!head) return blocks
  const end = Math.max(head.end, blocks.findLast(({ start }) => start < head.end)?.end ?? 0)
  return [{ start: head.start, end }, ...blocks.filter(({ start }) => start >= end)]
}

/** The runs of blocks, between blank lines, that hold our syntax or go with one that does. */
function blocksWithOurSyntax(text: string): Range[] {
  if (!HINT.test(text)) return []
  const lines = new Lines(text)
  const outline = new Outline(lines, pipeline)
  if (!outline.isComplete) return text.search(SIGN) === -1 ? [] : [{ start: text.search(/.*\S/), end: text.length }]

  const ours = ourSyntaxIn(outline)
  // Prettier sees no marker in a block that is kept, so what the markers ask for is kept here.
  if (ours.length) ours.push(...ignoredIn(outline))
  const runs = runsOfBlocks(outline, lines)
  const kept = runs.map((run) => ours.some(({ start, end }) => start < run.end && run.start < end))
  const mayJoin = (run: Run | undefined): boolean => !!run && run.isOpenEnded
  for (let index = 1; index < runs.length; index++) kept[index] ||= !!kept[index - 1] && mayJoin(runs[index])
  for (let index = runs.length - 2; index >= 0; index--) kept[index] ||= !!kept[index + 1] && mayJoin(runs[index])

  const ranges: Range[] = []
  for (const [index, { start, end }] of runs.entries()) {
    if (kept[index]) ranges.push({ start: kept[index - 1] ? (ranges.pop()?.start ?? start) : start, end })
  }
  return ranges
}

/** The stretches that Prettier is told to leave alone, each with its markers. */
function ignoredIn({ blocks }: Outline): Range[] {
  const ranges: Range[] = []
  let opener: Node | undefined
  for (const [index, block] of blocks.entries()) {
    const marker = block.type === 'html' && IGNORE.exec(block.value.trim())
    if (!marker) continue
    const [, kind] = marker
    if (kind === 'start') opener ??= block
    else if (!kind) ranges.push({ start: rangeOf(block).start, end: rangeOf(blocks[index + 1] ?? block).end })
    else if (opener) {
      ranges.push({ start: rangeOf(opener).start, end: rangeOf(block).end })
      opener = undefined
    }
  }
  return ranges
}

/** Each piece of our syntax, from an opening tag or directive to its end. */
function ourSyntaxIn({ nodes, comments, elements, directives, branches, frontmatter, text }: Outline): Range[] {
  const code = nodes.filter(({ type }) => type === 'code' || type === 'inlineCode').map(rangeOf)
  const signs = [...text.matchAll(SIGN)]
    .map(({ index }) => ({ start: index, end: index + 1 }))
    .filter(({ start }) => start >= frontmatter.end && !code.some((range) => range.start <= start && start < range.end))
  const isOurs = (node: Node): boolean =>
    node.type === 'span' || node.type === 'markup' || (node.type === 'heading' && !!ownIdOf(node, text))
  return [
    ...signs,
    ...comments,
    ...nodes.filter(isOurs).map(rangeOf),
    ...elements,
    ...directives,
    ...branches,
    ...verbatimIn(nodes, text),
  ]
}

function verbatimIn(nodes: Node[], text: string): Range[] {
  const switches = nodes.flatMap((node) => (node.type === 'span' && node.span.type === 'verbatim' ? node.span : []))
  return switches.flatMap(({ opens, start }, index) =>
    opens ? { start, end: switches[index + 1]?.end ?? text.length } : [],
  )
}

/** Blocks with no blank line between them. Prettier would put one there, and to a directive that matters. */
interface Run extends Range {
  /** Whether it may be part of a list that starts or goes on beyond it. */
  isOpenEnded: boolean
}

function runsOfBlocks({ blocks, text }: Outline, lines: Lines): Run[] {
  const runs: Run[] = []
  for (const block of blocks) {
    const range = rangeOf(block)
    const start = lines.startOf(lines.lineAt(range.start))
    const end = lines.endOf(lines.lineAt(Math.max(range.start, range.end - 1)))
    const isOpenEnded = OPEN_ENDED.has(block.type) || /[ \t]/.test(text.charAt(start))
    const last = runs.at(-1)
    if (!last || /\n[ \t]*\n/.test(text.slice(last.end, start))) runs.push({ start, end, isOpenEnded })
    else Object.assign(last, { end, isOpenEnded: last.isOpenEnded || isOpenEnded })
  }
  return runs
}
