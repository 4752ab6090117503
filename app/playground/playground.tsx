'use client'

import { createMarkdown, type Diagnostic } from 'markdown-with-components'
import { useMarkdown } from 'markdown-with-components/client'
import { type ReactNode, useRef, useState } from 'react'
import { elements } from '../../components/elements.tsx'
import * as components from '../../components/index.ts'
import { Editor } from './editor.tsx'
import { EXAMPLES } from './examples.ts'
import { rangeOf } from './marks.ts'
import { useReplay } from './use-replay.ts'

// Not the blog's own config, which trusts HTML: anyone may be talked into pasting something here.
const markdown = createMarkdown({
  components,
  elements: { pre: elements.pre, table: elements.table, input: elements.input },
  logic: true,
  alerts: 'callout',
  onError: 'inline',
  idPrefix: 'result-',
  limits: { maxBytes: 100_000 },
  cache: false,
})

export function Playground(): ReactNode {
  const [example, setExample] = useState(0)
  // One for each example, so that a look at another loses no work.
  const [drafts, setDrafts] = useState(EXAMPLES.map(({ source }) => source))
  const source = drafts[example] ?? ''
  const replay = useReplay(source)
  const { content, diagnostics, isPending } = useMarkdown(markdown, replay.text, { streaming: replay.isPlaying })
  const field = useRef<HTMLTextAreaElement>(null)

  function goTo(diagnostic: Diagnostic): void {
    const { start, end } = rangeOf(diagnostic, source)
    field.current?.focus()
    field.current?.setSelectionRange(start, end)
  }

  return (
    <div className="playground needs-script">
      <section aria-label="Editor">
        <div className="playground-bar">
          <label htmlFor="source">Markdown</label>
          <select aria-label="Example" value={example} onChange={({ target }) => setExample(Number(target.value))}>
            {EXAMPLES.map(({ name }, index) => (
              <option key={name} value={index}>
                {name}
              </option>
            ))}
          </select>
        </div>
        <Editor
          ref={field}
          source={source}
          diagnostics={diagnostics}
          onChange={(text) => setDrafts(drafts.with(example, text))}
        />
        <p role="status">{isPending && !content && !replay.isPlaying ? 'Loading' : summaryOf(diagnostics)}</p>
        <ol className="playground-problems">
          {diagnostics.map((diagnostic, index) => (
            <li key={index} data-severity={diagnostic.severity}>
              <button type="button" onClick={() => goTo(diagnostic)}>
                <b>
                  {diagnostic.severity === 'error' ? 'Error' : 'Warning'} at {diagnostic.line}:{diagnostic.column}
                </b>{' '}
                {diagnostic.message}
              </button>
            </li>
          ))}
        </ol>
      </section>
      <section aria-labelledby="result" aria-busy={isPending || replay.isPlaying}>
        <div className="playground-bar">
          <h2 id="result">Result</h2>
          <button type="button" onClick={replay.toggle}>
            {replay.isPlaying ? 'Stop the stream' : 'Replay as a stream'}
          </button>
        </div>
        <div className="prose">{content}</div>
      </section>
    </div>
  )
}

function summaryOf({ length }: Diagnostic[]): string {
  return length ? `${length} ${length === 1 ? 'problem' : 'problems'}` : 'No problems'
}
