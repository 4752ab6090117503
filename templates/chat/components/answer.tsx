'use client'

import { Message } from 'markdown-with-components/client'
import { Activity, memo, type ReactNode, useState } from 'react'
import markdown from './registry.ts'

interface Props {
  text: string
  isStreaming: boolean
}

/**
 * One answer of the model. After a reload it may wait for Shiki or KaTeX.
 * `Activity` lets the rest of the page work meanwhile, and `memo` keeps the
 * server's HTML in place.
 */
export const Answer = memo(({ text, isStreaming }: Props): ReactNode => {
  if (!text) return isStreaming && <p className="waiting">Thinking…</p>
  return (
    <>
      <article className="answer" dir="auto">
        <Activity>
          <Message markdown={markdown} source={text} streaming={isStreaming} />
        </Activity>
      </article>
      {!isStreaming && <Copy text={text} />}
    </>
  )
})

function Copy({ text }: { text: string }): ReactNode {
  const [label, setLabel] = useState('Copy answer')

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text)
      setLabel('Copied')
    } catch {
      setLabel('Could not copy')
    }
    setTimeout(() => setLabel('Copy answer'), 2000)
  }

  return (
    <button type="button" className="quiet" onClick={copy}>
      {label}
    </button>
  )
}
