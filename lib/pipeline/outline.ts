import type { Range } from '../shared/diagnostics/diagnostic.ts'
import type { Lines } from '../shared/diagnostics/lines.ts'
import { Halt, Report, rangeOf } from '../shared/diagnostics/report.ts'
import { type Node, walk } from '../shared/tree/nodes.ts'
import type { Tag } from '../shared/tree/span.ts'
import type { FrontmatterBlock } from '../stages/1-decode/frontmatter/block.ts'
import { NO_FRONTMATTER } from '../stages/1-decode/frontmatter/block.ts'
import * as parsers from '../stages/1-decode/frontmatter/parsers.ts'
import { readFrontmatter } from '../stages/1-decode/frontmatter/read.ts'
import { readSpans } from '../stages/2-parse/parse.ts'
import { type ProseRange, proseIn } from '../stages/2-parse/prose.ts'
import type { Scanner } from '../stages/2-parse/scan/scanner.ts'
import type { Directive } from '../stages/logic/directives.ts'
import { layOut } from '../stages/logic/lay-out.ts'
import { type Branch, pairDirectives, type Step } from '../stages/logic/program.ts'
import type { Pipeline } from './create-pipeline.ts'

/** A tag with its body. One that is never closed goes on to the end of what it is in. */
export interface TagPair extends Range {
  opener: Tag
  closer?: Tag
  parent: TagPair | undefined
}

/** From a directive to the end of the text that it governs. */
export interface BranchRange extends Range {
  directive: Directive
}

/** What the library's parser finds in a text, before any logic is run. Past a limit, it finds nothing. */
export class Outline {
  readonly frontmatter: FrontmatterBlock = NO_FRONTMATTER
  /** In source order, so the last that holds an offset is the innermost. */
  readonly nodes: Node[] = []
  /** Those of the nodes that stand in no other. */
  readonly blocks: Node[] = []
  readonly elements: TagPair[] = []
  /** Each `{{-- … --}}`. Not all of them have a node. */
  readonly comments: Range[] = []
  readonly directives: Directive[] = []
  readonly branches: BranchRange[] = []
  readonly #prose: ProseRange[] = []
  readonly text: string
  /** False where a limit stopped the parser. */
  readonly isComplete: boolean = true

  constructor(lines: Lines, { settings, syntax }: Pipeline) {
    this.text = lines.text
    try {
      if (settings.frontmatter)
        this.frontmatter = readFrontmatter(lines.text, { limits: settings.limits, parsers }, new Report())
      const { tree, scanner, comments = [] } = readSpans(lines, this.frontmatter.end, syntax)
      walk(tree, (node) => void this.nodes.push(node))
      this.blocks = tree.children
      this.comments = comments
      this.#prose = proseIn(tree, scanner)
      this.#pair(scanner)
      if (!settings.logic) return
      const laidOut = layOut(lines, this.frontmatter.end, syntax)
      this.directives = laidOut.directives
      this.#addBranches(pairDirectives(lines, this.frontmatter.end, laidOut, settings.limits.maxDepth).steps)
    } catch (error) {
      if (!(error instanceof Halt)) throw error
      this.isComplete = false
    }
  }

  nodesAt(offset: number): Node[] {
    return this.nodes.filter((node) => rangeOf(node).start <= offset && offset < rangeOf(node).end)
  }

  /** Whether the character is outside the front matter, code, comments and raw bodies. */
  isProse(offset: number, mustBeLive = true): boolean {
    const node = this.nodesAt(offset).at(-1)
    if (node?.type === 'span' && node.span.type === 'echo') return true
    const before = node?.type === 'html' ? this.text.slice(rangeOf(node).start, offset) : ''
    if (offset < this.frontmatter.end || before.lastIndexOf('<!--') > before.lastIndexOf('-->')) return false
    if (this.comments.some(({ start, end }) => start <= offset && offset < end)) return false
    return this.#prose.some(({ start, end, isLive }) => start <= offset && offset < end && (isLive || !mustBeLive))
  }

  /** The innermost tag whose body holds the offset. */
  around(offset: number): TagPair | undefined {
    return this.elements.findLast(
      ({ opener, closer, end }) => opener.kind === 'open' && opener.end <= offset && offset <= (closer?.start ?? end),
    )
  }

  #pair(scanner: Scanner): void {
    const open: TagPair[] = []
    for (const node of this.nodes) {
      const tag = node.type === 'span' && node.span.type === 'tag' ? node.span : undefined
      if (tag?.kind === 'close') {
        const openers = open.map(({ opener }) => opener)
        const index = scanner.indexClosedBy(tag, openers)
        const [closed, ...unclosed] = index === -1 ? [] : open.splice(index)
        if (closed) Object.assign(closed, { closer: tag, end: tag.end })
        for (const element of unclosed) element.end = tag.start
      } else if (tag) {
        const end = tag.kind === 'open' ? scanner.text.length : tag.end
        const element = { opener: tag, parent: open.at(-1), start: tag.start, end }
        this.elements.push(element)
        if (tag.kind === 'open') open.push(element)
      }
    }
  }

  /** Lists the branches among the steps, and returns where the steps end. */
  #addBranches(steps: Step[], from = 0): number {
    let end = from
    for (const step of steps) {
      if (step.type === 'include') end = step.directive.end
      else if ('branches' in step) for (const branch of step.branches) end = this.#addBranch(branch)
      else end = step.end
    }
    return end
  }

  #addBranch({ directive, steps }: Branch): number {
    const range = { directive, start: directive.start, end: directive.end }
    this.branches.push(range)
    range.end = this.#addBranches(steps, directive.end)
    return range.end
  }
}
