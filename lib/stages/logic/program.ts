import type { Problem, Range, SourceFile } from '../../shared/diagnostics/diagnostic.ts'
import { countAtMost, type Lines } from '../../shared/diagnostics/lines.ts'
import { Report, tooDeep } from '../../shared/diagnostics/report.ts'
import { DIRECTIVES } from '../../shared/directives.ts'
import type { Directive } from './directives.ts'

/** A document or a partial, ready to be run. */
export interface Program extends PairedDirectives {
  sourceFile: SourceFile
  /** Where the front matter ends. */
  bodyStart: number
}

export interface PairedDirectives {
  steps: Step[]
  problems: Problem[]
}

/** What a document is to logic: stretches of its text, and the directives that choose among them. */
export type Step =
  | TextStep
  | (Range & { type: 'lineEnding' })
  | (Range & { type: 'escape' })
  | { type: 'include'; directive: Directive }
  | Block

export interface TextStep extends Range {
  type: 'text'
  followsDirective: boolean
  /** The stretches of it that are the indentation of its block, and are left out. */
  layout: Range[]
}

/** A condition or a loop. A loop's second branch is for when it has no pass. */
export interface Block {
  type: 'condition' | 'loop'
  branches: Branches
}

export type Branches = [Branch, ...Branch[]]

export interface Branch {
  directive: Directive
  steps: Step[]
  /** The directive that ends it: the next branch's, or the block's end. */
  closer?: Directive
}

const nameOf = ({ branches }: Block): string => branches[0].directive.name

/** Pairs the directives of the text from `start` on. One with no end lasts to the end, so that it shows nothing too many. */
export function pairDirectives(
  lines: Lines,
  start: number,
  { directives, layout }: { directives: Directive[]; layout: Range[] },
  maxDepth: number,
): PairedDirectives {
  const { text } = lines
  const report = new Report()
  const top: Step[] = []
  const open: Block[] = []
  const layoutStarts = layout.map((range) => range.start)
  let at = start
  for (const directive of directives) {
    const { name, indent } = directive
    addTextUpTo(indent === undefined ? directive.start : lines.startOf(lines.lineAt(directive.start)))
    if (directive.isOpenEnded) {
      const message = `The "(" of @${name} is never closed. End it with ")", and close its quotes.`
      report.error('invalid-expression', message, directive)
      return { steps: top, problems: report.problems }
    }
    addDirective(directive)
    at = indent === undefined ? directive.end : lines.endOf(lines.lineAt(directive.end))
    if (text[at] !== '\n') continue
    if (name === 'include' || name.startsWith('end')) add({ type: 'lineEnding', start: at, end: at + 1 })
    at++
  }
  addTextUpTo(text.length)
  open.forEach(reportUnclosed)
  return { steps: top, problems: report.problems }

  function add(step: Step): void {
    const steps = open.at(-1)?.branches.at(-1)?.steps ?? top
    steps.push(step)
  }

  function addTextUpTo(end: number): void {
    if (end <= at) return
    const inside = layout.slice(countAtMost(layoutStarts, at - 1), countAtMost(layoutStarts, end - 1))
    add({ type: 'text', start: at, end, followsDirective: at > start, layout: inside })
  }

  function endLastBranch(block: Block | undefined, closer: Directive): void {
    const branch = block?.branches.at(-1)
    if (branch) branch.closer = closer
  }

  function addDirective(directive: Directive): void {
    const { name, argument } = directive
    const role = argument === undefined ? undefined : DIRECTIVES.get(name)?.role
    if (name === '@') add({ type: 'escape', start: directive.start, end: directive.end })
    else if (role === 'include') add({ type: 'include', directive })
    else if (role === 'condition' || role === 'loop') openBlock(role, directive)
    else if (name.startsWith('end')) closeBlock(directive)
    else addBranch(directive)
  }

  function openBlock(type: Block['type'], directive: Directive): void {
    const block: Block = { type, branches: [{ directive, steps: [] }] }
    add(block)
    open.push(block)
    if (open.length > maxDepth) throw tooDeep('Directives are nested, or left open,', maxDepth, directive)
  }

  function closeBlock(directive: Directive): void {
    const ended = directive.name.slice('end'.length)
    const role = DIRECTIVES.get(ended)?.role
    // In Blade, the ends of all conditions are one and the same.
    const index = open.findLastIndex((block) => (role === 'condition' ? block.type === role : nameOf(block) === ended))
    const innermost = open.at(-1)
    if (index !== -1) {
      const closed = open.splice(index)
      for (const block of closed) endLastBranch(block, directive)
      closed.slice(1).forEach(reportUnclosed)
    } else if (innermost?.type === 'loop' && role === 'loop') {
      const end = `end${nameOf(innermost)}`
      reportStray(directive, `Did you mean @${end}?`, end)
      endLastBranch(open.pop(), directive)
    } else reportStray(directive, `Add the @${ended} before it, or write @@${directive.name} to show it as text.`)
  }

  function addBranch(directive: Directive): void {
    const block = open.at(-1)
    const previous = block?.branches.at(-1)?.directive.name
    const isOfLoop = directive.name === 'empty'
    const fits = isOfLoop ? previous === 'forelse' : block?.type === 'condition' && previous !== 'else'
    const home = isOfLoop ? 'a @forelse' : 'an @if, before any @else'
    if (fits) {
      endLastBranch(block, directive)
      block?.branches.push({ directive, steps: [] })
    } else reportStray(directive, `Put it in ${home}, or write @@${directive.name} to show it as text.`)
  }

  function reportUnclosed(block: Block): void {
    const name = nameOf(block)
    const message = `@${name} is never closed. Add @end${name}, outside code and after a space.`
    report.error('unclosed-tag', message, block.branches[0].directive)
  }

  function reportStray(directive: Directive, advice: string, suggestion?: string): void {
    const message = `@${directive.name} belongs to nothing that is open. ${advice}`
    report.error('unexpected-closing-tag', { message, suggestion }, directive)
  }
}
