'use client'

import { type KeyboardEvent, type ReactNode, useRef } from 'react'
import { limits } from '../app/limits.ts'

interface Props {
  isBusy: boolean
  onAsk: (text: string) => void
  onStop: () => void
}

export function Composer({ isBusy, onAsk, onStop }: Props): ReactNode {
  const field = useRef<HTMLTextAreaElement>(null)

  function send(): void {
    const text = field.current?.value.trim()
    if (!field.current || !text || isBusy) return
    field.current.value = ''
    onAsk(text)
  }

  function sendOnEnter(event: KeyboardEvent): void {
    // An input method takes Enter to pick a word.
    const isPicking = event.nativeEvent.isComposing
    if (event.key !== 'Enter' || event.shiftKey || isPicking) return
    event.preventDefault()
    send()
  }

  return (
    <div className="composer">
      <textarea
        ref={field}
        aria-label="Message"
        placeholder="Message"
        dir="auto"
        rows={1}
        maxLength={limits.question}
        onKeyDown={sendOnEnter}
      />
      <button type="button" onClick={isBusy ? onStop : send}>
        {isBusy ? 'Stop' : 'Send'}
      </button>
    </div>
  )
}
