import type { Diagnostic } from 'markdown-with-components'
import type { ReactNode, Ref } from 'react'
import { rangeOf } from './marks.ts'

interface EditorProps {
  ref: Ref<HTMLTextAreaElement>
  source: string
  diagnostics: Diagnostic[]
  onChange(source: string): void
}

/** A plain text field. Behind it lies an unseen copy of its text, which gives it its height and carries the marks. */
export function Editor({ ref, source, diagnostics, onChange }: EditorProps): ReactNode {
  const pieces: ReactNode[] = []
  let at = 0
  for (const diagnostic of diagnostics) {
    const { start, end } = rangeOf(diagnostic, source)
    if (start < at || start === end) continue
    pieces.push(
      source.slice(at, start),
      <mark key={start} data-severity={diagnostic.severity}>
        {source.slice(start, end)}
      </mark>,
    )
    at = end
  }
  return (
    <div className="playground-editor">
      <div aria-hidden="true">
        {pieces}
        {`${source.slice(at)}\n`}
      </div>
      <textarea
        ref={ref}
        id="source"
        value={source}
        onChange={({ target }) => onChange(target.value)}
        aria-invalid={diagnostics.some(({ severity }) => severity === 'error')}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
      />
    </div>
  )
}
