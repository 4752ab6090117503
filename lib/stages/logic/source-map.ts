import type { Scope } from '../../shared/data/path.ts'
import type { Problem, Range, SourceFile } from '../../shared/diagnostics/diagnostic.ts'
import { countAtMost } from '../../shared/diagnostics/lines.ts'

/** A range in a file as the author wrote it. */
export interface WrittenRange extends Range {
  sourceFile: SourceFile
  /** For a range in a partial: the file that includes it, then the one that includes that, up to the document. */
  includers: readonly SourceFile[]
}

/** Leads from the text that logic leaves back to where each part of it was written. */
export interface SourceMap {
  /** The variables at an offset. */
  scopeAt(offset: number): Scope
  written(range: Range): WrittenRange
  /** Where each pass of a loop and each partial starts and ends. Two texts that are alike may still differ in this. */
  describeScopes(): string
  /** Each problem where it was written. Of those at one place, only the ones from its first showing are kept. */
  place(problems: readonly Problem[]): readonly Problem[]
}

/** The map of a text that logic has not changed. */
export function identityMap(sourceFile: SourceFile, scope: Scope): SourceMap {
  return {
    scopeAt: () => scope,
    written: ({ start, end }) => ({ sourceFile, includers: [], start, end }),
    describeScopes: () => '',
    place: (problems) => problems,
  }
}

/** Where a stretch of the text was written, and the variables there. */
export interface Segment extends WrittenRange {
  scope: Scope
  /** Counts up at each directive. The segments of one stretch of text share it. */
  step: number
}

/** The map of a text that was put together from segments. */
export class SegmentMap implements SourceMap {
  /** The offset of each segment in the text. */
  readonly #starts: number[] = []
  readonly #segments: [Segment, ...Segment[]]

  constructor(first: Segment) {
    this.#starts.push(0)
    this.#segments = [first]
  }

  add(offset: number, segment: Segment): void {
    this.#starts.push(offset)
    this.#segments.push(segment)
  }

  scopeAt(offset: number): Scope {
    return this.#segment(this.#indexAt(offset)).scope
  }

  /** Whether a directive stood inside the range. */
  spansDirective({ start, end }: Range): boolean {
    const stepAt = (offset: number): number => this.#segment(this.#indexAt(offset)).step
    return stepAt(start) !== stepAt(Math.max(start, end - 1))
  }

  describeScopes(): string {
    const numbers = new Map<Scope | undefined, number>()
    let description = ''
    for (const [index, { scope }] of this.#segments.entries()) {
      if (scope === this.#segments[index - 1]?.scope) continue
      if (!numbers.has(scope)) numbers.set(scope, numbers.size)
      description += `${this.#starts[index]}:${numbers.get(scope)}<${numbers.get(scope.outer) ?? ''} `
    }
    return description
  }

  written({ start, end }: Range): WrittenRange {
    const index = this.#indexAt(start)
    const segment = this.#segment(index)
    const shift = segment.start - (this.#starts[index] ?? 0)
    return {
      sourceFile: segment.sourceFile,
      includers: segment.includers,
      start: Math.min(segment.end, start + shift),
      end: Math.min(segment.end, end + shift),
    }
  }

  place(problems: readonly Problem[]): Problem[] {
    /** For each place and code: the offset at which it was first shown, and what was said of it there. */
    const firsts = new Map<string, { shownAt: number; messages: Set<string> }>()
    const kept: Problem[] = []
    for (const problem of problems) {
      const { sourceFile, start, end } = problem.sourceFile ? problem : this.written(problem)
      const placed = { ...problem, sourceFile, start, end }
      const key = `${placed.sourceFile?.file} ${placed.start} ${placed.code}`
      const shownAt = problem.sourceFile ? -1 : problem.start
      const first = firsts.get(key) ?? { shownAt, messages: new Set() }
      firsts.set(key, first)
      if (first.shownAt !== shownAt || first.messages.has(placed.message)) continue
      first.messages.add(placed.message)
      kept.push(placed)
    }
    return kept
  }

  #indexAt(offset: number): number {
    return Math.max(0, countAtMost(this.#starts, offset) - 1)
  }

  #segment(index: number): Segment {
    return this.#segments[index] ?? this.#segments[0]
  }
}
