'use client'

import { Message } from 'markdown-with-components/client'
import { type ReactNode, useState } from 'react'
import markdown from './registry.ts'

interface Props {
  text: string
  isStreaming: boolean
}

export function Answer({ text, isStreaming }: Props): ReactNode {
  if (!text) return isStreaming && <p className="waiting">Thinking…</p>
  return (
    <>
      <article className="answer" dir="auto">
        <Message markdown={markdown} source={text} streaming={isStreaming} />
      </article>
      {!isStreaming && <Copy text={text} />}
    </>
  )
}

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
