import type { Scope } from '../../shared/data/path.ts'
import type { Problem, Range, SourceFile } from '../../shared/diagnostics/diagnostic.ts'
import { countAtMost } from '../../shared/diagnostics/lines.ts'

/** A range in a file as the author wrote it. */
export interface WrittenRange extends Range {
  sourceFile: SourceFile
}

/** Leads from the text that logic leaves back to where each part of it was written. */
export interface SourceMap {
  /** The variables at an offset. */
  scopeAt(offset: number): Scope
  written(range: Range): WrittenRange
  /** Each problem where it was written. Of those at one place, only the ones from its first showing are kept. */
  place(problems: readonly Problem[]): readonly Problem[]
}

/** The map of a text that logic has not changed. */
export function identityMap(sourceFile: SourceFile, scope: Scope): SourceMap {
  return {
    scopeAt: () => scope,
    written: ({ start, end }) => ({ sourceFile, start, end }),
    place: (problems) => problems,
  }
}

/** Where a stretch of the text was written, and the variables there. */
export interface Segment extends WrittenRange {
  scope: Scope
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
    return this.#indexAt(start) !== this.#indexAt(Math.max(start, end - 1))
  }

  written({ start, end }: Range): WrittenRange {
    const index = this.#indexAt(start)
    const segment = this.#segment(index)
    const shift = segment.start - (this.#starts[index] ?? 0)
    return {
      sourceFile: segment.sourceFile,
      start: Math.min(segment.end, start + shift),
      end: Math.min(segment.end, end + shift),
    }
  }

  place(problems: readonly Problem[]): Problem[] {
    /** For each place and code: the offset at which it was first shown, and what was said of it there. */
    const firsts = new Map<string, { shownAt: number; messages: Set<string> }>()
    const kept: Problem[] = []
    for (const problem of problems) {
      const placed = problem.sourceFile ? problem : { ...problem, ...this.written(problem) }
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
