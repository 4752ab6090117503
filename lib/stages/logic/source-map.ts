import type { Scope } from '../../shared/data/path.ts'
import type { Problem, Range, SourceFile } from '../../shared/diagnostics/diagnostic.ts'
import { countAtMost, Lines } from '../../shared/diagnostics/lines.ts'

/** Where a stretch of the expanded text was written, and the variables there. */
interface Piece extends Range {
  sourceFile: SourceFile
  scope: Scope
}

/**
 * The text that directives leave, which is then parsed like any other. It is made of the author's text alone: echoes
 * stay as typed, and get their values after parsing, from the scope of their piece. So no value can become markup.
 */
export class SourceMap {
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
      const { sourceFile, start } = this.written({ start: offset, end: offset })
      return sourceFile.lines.lineAt(start)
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

  written({ start, end }: Range): Range & { sourceFile: SourceFile } {
    const index = this.#indexAt(start)
    const piece = this.#pieces[index] as Piece
    const place = (offset: number): number =>
      Math.min(piece.end, piece.start + offset - (this.#starts[index] as number))
    return { sourceFile: piece.sourceFile, start: place(start), end: place(end) }
  }

  /** Each problem where it was written. Of those at one place, only the ones from its first showing are kept. */
  placed(problems: readonly Problem[]): Problem[] {
    const firstShowings = new Map<string, number | string>()
    return problems.flatMap((problem) => {
      const placed = problem.sourceFile ? problem : { ...problem, ...this.written(problem) }
      const key = `${placed.sourceFile?.file} ${placed.start} ${placed.code}`
      const showing = problem.sourceFile ? -1 : problem.start
      if ((firstShowings.get(key) ?? showing) !== showing || firstShowings.has(key + placed.message)) return []
      firstShowings.set(key, showing).set(key + placed.message, showing)
      return placed
    })
  }

  #indexAt(offset: number): number {
    return Math.max(0, countAtMost(this.#starts, offset) - 1)
  }
}
