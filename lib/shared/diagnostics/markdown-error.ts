import type { Diagnostic } from './diagnostic.ts'
import { formatAll } from './format.ts'

/** Thrown for a document with errors. The message lists every diagnostic, with its source line. */
export class MarkdownError extends Error {
  override readonly name = 'MarkdownError'
  /** Errors and warnings, in source order. */
  declare readonly diagnostics: Diagnostic[]

  constructor(diagnostics: Diagnostic[], options?: { cause?: unknown }) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length
    const list = formatAll(diagnostics).join('\n\n')
    const [count, noun] = errors ? [errors, 'error'] : [diagnostics.length, 'warning']
    super(`${count} ${noun}${count === 1 ? '' : 's'} in Markdown\n\n${list}\n`, options)
    // Not enumerable, or a terminal would print the list a second time, as objects.
    Object.defineProperty(this, 'diagnostics', { value: diagnostics })
  }
}
