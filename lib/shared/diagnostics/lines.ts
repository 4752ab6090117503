import type { Point } from 'unist'

/** Converts between offsets and lines in a text whose only line ending is `\n`. */
export class Lines {
  readonly text: string
  #starts: number[] | undefined

  constructor(text: string) {
    this.text = text
  }

  get starts(): number[] {
    if (!this.#starts) {
      this.#starts = [0]
      for (let at = this.text.indexOf('\n'); at !== -1; at = this.text.indexOf('\n', at + 1)) this.#starts.push(at + 1)
    }
    return this.#starts
  }

  lineAt(offset: number): number {
    return countAtMost(this.starts, offset)
  }

  pointAt(offset: number): Point {
    const line = this.lineAt(offset)
    return { line, column: offset - this.startOf(line) + 1, offset }
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length
  }

  endOf(line: number): number {
    return (this.starts[line] ?? this.text.length + 1) - 1
  }

  /**
   * Maps offsets in `piece` to offsets in the text. The piece was cut out at `start`, and each line but its
   * first may have lost a prefix: the indentation of a list item, the markers of a quote.
   */
  align(piece: string, start: number): (offset: number) => number {
    let pieceLines: Lines | undefined
    const shifts = new Map([[1, start]])
    return (offset) => {
      pieceLines ??= new Lines(piece)
      const { line } = pieceLines.pointAt(offset)
      let shift = shifts.get(line)
      if (shift === undefined) {
        const here = this.pointAt(start).line + line - 1
        const words = piece.slice(pieceLines.startOf(line), pieceLines.endOf(line)).trimStart()
        const whole = this.text.slice(this.startOf(here), this.endOf(here))
        const column = whole.endsWith(words) ? whole.length - words.length : Math.max(0, whole.indexOf(words))
        shift = this.startOf(here) + column - (pieceLines.endOf(line) - words.length)
        shifts.set(line, shift)
      }
      return offset + shift
    }
  }
}

/** How many of the ascending numbers are at most `value`. */
export function countAtMost(ascending: readonly number[], value: number): number {
  let low = 0
  let high = ascending.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((ascending[middle] ?? 0) <= value) low = middle + 1
    else high = middle
  }
  return low
}
