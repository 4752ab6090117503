import type { Problem, Range } from '../../shared/diagnostics/diagnostic.ts'
import type { Lines } from '../../shared/diagnostics/lines.ts'
import { Report, tooDeep } from '../../shared/diagnostics/report.ts'
import type { Directive } from './directives.ts'

/** What a document is to logic: stretches of its text, and the directives that choose among them. */
export type Step =
  | (Range & { type: 'text'; followsDirective: boolean })
  /** A line ending that is kept only where its line has text, so that a line with nothing left on it is no blank line. */
  | (Range & { type: 'lineEnding' })
  | (Range & { type: 'escape' })
  | { type: 'include'; directive: Directive }
  /** A loop's second branch is for when it has no pass. */
  | { type: 'condition' | 'loop'; branches: [Branch, ...Branch[]] }

export interface Branch {
  directive: Directive
  steps: Step[]
}

export interface Program {
  steps: Step[]
  problems: Problem[]
}

type Block = Extract<Step, { branches: unknown }>

const CONDITIONS = ['if', 'unless', 'isset', 'empty']

/** Pairs the directives of the text from `start` on. One with no end lasts to the end, so that it shows nothing too many. */
export function toProgram(lines: Lines, start: number, directives: Directive[], maxDepth: number): Program {
  const { text } = lines
  const report = new Report()
  const top: Step[] = []
  const open: Block[] = []
  const add = (step: Step): unknown => (open.at(-1)?.branches.at(-1)?.steps ?? top).push(step)
  const nameOf = ({ branches }: Block): string => branches[0].directive.name
  let at = start
  for (const directive of directives) {
    const { name, indent, argument } = directive
    const before = directive.start - (indent?.length ?? 0)
    if (before > at) add({ type: 'text', start: at, end: before, followsDirective: at > start })
    if (directive.isOpenEnded) {
      report.error(
        'invalid-expression',
        `The "(" of @${name} is never closed. End it with ")", and close its quotes.`,
        directive,
      )
      return { steps: top, problems: report.problems }
    }
    if (name === '@') add({ type: 'escape', start: directive.start, end: directive.end })
    else if (name === 'include') add({ type: 'include', directive })
    else if (name.startsWith('end')) close(directive)
    else if (name.startsWith('else') || argument === undefined) branch(directive)
    else {
      const block: Block = { type: name.startsWith('for') ? 'loop' : 'condition', branches: [{ directive, steps: [] }] }
      add(block)
      if (open.push(block) > maxDepth) throw tooDeep('Directives are nested, or left open,', maxDepth, directive)
    }
    at = indent === undefined ? directive.end : lines.endOf(lines.lineAt(directive.end))
    if (text[at] !== '\n') continue
    if (name === 'include' || name.startsWith('end')) add({ type: 'lineEnding', start: at, end: at + 1 })
    at++
  }
  if (at < text.length) add({ type: 'text', start: at, end: text.length, followsDirective: at > start })
  open.forEach(unclosed)
  return { steps: top, problems: report.problems }

  function unclosed(block: Block): void {
    const name = nameOf(block)
    report.error(
      'unclosed-tag',
      `@${name} is never closed. Add @end${name}, outside code and after a space.`,
      block.branches[0].directive,
    )
  }

  function close(directive: Directive): void {
    const ended = directive.name.slice('end'.length)
    // In Blade, the ends of all conditions are one and the same.
    const index = open.findLastIndex((block) =>
      CONDITIONS.includes(ended) ? block.type === 'condition' : nameOf(block) === ended,
    )
    const innermost = open.at(-1)
    if (index !== -1) open.splice(index).slice(1).forEach(unclosed)
    else if (innermost?.type === 'loop' && ended.startsWith('for')) {
      stray(directive, `Did you mean @end${nameOf(innermost)}?`)
      open.pop()
    } else stray(directive, `Add the @${ended} before it, or write @@${directive.name} to show it as text.`)
  }

  function branch(directive: Directive): void {
    const block = open.at(-1)
    const last = block?.branches.at(-1)?.directive.name
    const fits = directive.name === 'empty' ? last === 'forelse' : block?.type === 'condition' && last !== 'else'
    if (fits) block?.branches.push({ directive, steps: [] })
    else
      stray(
        directive,
        `Put it in ${directive.name === 'empty' ? 'a @forelse' : 'an @if, before any @else'}, or write @@${directive.name} to show it as text.`,
      )
  }

  function stray(directive: Directive, advice: string): void {
    report.error('unexpected-closing-tag', `@${directive.name} belongs to nothing that is open. ${advice}`, directive)
  }
}
