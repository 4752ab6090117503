import type { Scope } from '../../shared/data/path.ts'
import type { Origin, Problem, Range } from '../../shared/diagnostics/diagnostic.ts'
import { countAtMost, Lines } from '../../shared/diagnostics/lines.ts'

/** Where a stretch of the expanded text was written, and the variables there. */
interface Piece extends Range {
  origin: Origin
  scope: Scope
}

/**
 * The text that directives leave, which is then parsed like any other. It is made of the author's text alone: echoes
 * stay as typed, and get their values after parsing, from the scope of their piece. So no value can become markup.
 */
export class Expanded {
  text = ''
  /** Whether the last line has more than indentation and quote markers on it. */
  hasOpenLine = false
  readonly #starts: number[] = []
  readonly #pieces: Piece[] = []

  add(text: string, piece: Piece): void {
    this.#starts.push(this.text.length)
    this.#pieces.push(piece)
    this.text += text
    const lineStart = text.lastIndexOf('\n') + 1
    this.hasOpenLine = (this.hasOpenLine && !lineStart) || /[^ \t>]/.test(text.slice(lineStart))
  }

  toLines(): Lines {
    const lines = new Lines(this.text)
    lines.writtenLineAt = (offset) => {
      const { origin, start } = this.written({ start: offset, end: offset })
      return origin.lines.lineAt(start)
    }
    return lines
  }

  scopeAt(offset: number): Scope {
    return (this.#pieces[this.#indexAt(offset)] as Piece).scope
  }

  /** Whether a directive stood inside the range. */
  isBroken({ start, end }: Range): boolean {
    return this.#indexAt(start) !== this.#indexAt(Math.max(start, end - 1))
  }

  written({ start, end }: Range): Range & { origin: Origin } {
    const index = this.#indexAt(start)
    const piece = this.#pieces[index] as Piece
    const place = (offset: number): number =>
      Math.min(piece.end, piece.start + offset - (this.#starts[index] as number))
    return { origin: piece.origin, start: place(start), end: place(end) }
  }

  /** Each problem where it was written. Of those at one place, only the ones from its first showing are kept. */
  placed(problems: readonly Problem[]): Problem[] {
    const firstShowings = new Map<string, number | string>()
    return problems.flatMap((problem) => {
      const placed = problem.origin ? problem : { ...problem, ...this.written(problem) }
      const key = `${placed.origin?.file} ${placed.start} ${placed.code}`
      const showing = problem.origin ? -1 : problem.start
      if ((firstShowings.get(key) ?? showing) !== showing || firstShowings.has(key + placed.message)) return []
      firstShowings.set(key, showing).set(key + placed.message, showing)
      return placed
    })
  }

  #indexAt(offset: number): number {
    return Math.max(0, countAtMost(this.#starts, offset) - 1)
  }
}
