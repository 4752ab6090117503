import type { Range } from '../../lib/tooling/index.ts'

/** Changes to a text by position. Whatever none of them touches stays as it was typed. */
export class Edits {
  readonly text: string
  readonly #edits: (Range & { text: string })[] = []

  constructor(text: string) {
    this.text = text
  }

  slice({ start, end }: Range): string {
    return this.text.slice(start, end)
  }

  replace({ start, end }: Range, text: string): void {
    this.#edits.push({ start, end, text })
  }

  insert(at: number, text: string): void {
    this.replace({ start: at, end: at }, text)
  }

  replaceAll(range: Range, pattern: RegExp, replacement: (match: string) => string): void {
    for (const { 0: match, index } of this.slice(range).matchAll(pattern))
      this.replace({ start: range.start + index, end: range.start + index + match.length }, replacement(match))
  }

  lineStart(offset: number): number {
    return offset && this.text.lastIndexOf('\n', offset - 1) + 1
  }

  /** What a new line needs before it to stay in the list items and quotes of the line at `offset`. */
  prefixAt(offset: number): string {
    const [before = ''] =
      /^(?:[ \t>]|(?:[-*+]|\d+[.)])(?=\s))*/.exec(this.text.slice(this.lineStart(offset), offset)) ?? []
    return before.replace(/[^\t>]/g, ' ')
  }

  /** An edit inside a stretch that another replaces has no effect. */
  apply(): string {
    let result = ''
    let copied = 0
    for (const { start, end, text } of this.#edits.toSorted(
      (a, b) => a.start - b.start || Number(a.end > a.start) - Number(b.end > b.start),
    )) {
      if (start < copied) continue
      result += this.text.slice(copied, start) + text
      copied = end
    }
    return result + this.text.slice(copied)
  }
}
