import { type Diagnostic, formatAll, formatDiagnostic } from '../lib/tooling/index.ts'

const STYLES = { red: 31, green: 32, yellow: 33, bold: 1, dim: 2 }

/** Colour on a terminal alone, and not there either under `NO_COLOR`. */
export function paint(stream: NodeJS.WriteStream, style: keyof typeof STYLES, text: string): string {
  return stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
    ? `\u001b[${STYLES[style]}m${text}\u001b[0m`
    : text
}

export function printDiagnostics(stream: NodeJS.WriteStream, diagnostics: Diagnostic[]): void {
  const format = (diagnostic: Diagnostic): string =>
    formatDiagnostic(diagnostic, (text) => paint(stream, diagnostic.severity === 'error' ? 'red' : 'yellow', text))
  for (const finding of formatAll(diagnostics, format)) stream.write(`${finding}\n\n`)
}

/** `1 file`, `2 files` */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}

const QUIET_MILLISECONDS = 300

/** One line on a terminal that says how far a long run is. */
export class Progress {
  #nextDraw = Date.now() + QUIET_MILLISECONDS
  #isShown = false

  show(text: string): void {
    if (!process.stderr.isTTY || Date.now() < this.#nextDraw) return
    this.#nextDraw = Date.now() + 50
    this.#isShown = true
    process.stderr.write(`\r\u001b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`)
  }

  clear(): void {
    if (this.#isShown) process.stderr.write('\r\u001b[K')
    this.#isShown = false
  }
}
