'use client'

import { useChat } from '@ai-sdk/react'
import { DefaultChatTransport, type UIMessage } from 'ai'
import { type ReactNode, useCallback } from 'react'
import { useStickToBottom } from 'use-stick-to-bottom'
import { textOf } from '../app/text.ts'
import { Answer } from './answer.tsx'
import { Ask } from './ask.ts'
import { ChoiceButtons } from './choice-buttons.tsx'
import { Composer } from './composer.tsx'

const OPENERS = ['Show some code', 'Show some math', 'Plan a trip']

/** Only the last question is sent, since the server has the history. */
const transport = new DefaultChatTransport({
  api: `${process.env.BASE_PATH}/api/chat`,
  prepareSendMessagesRequest({ id: chat, messages }) {
    const question = messages.findLast(({ role }) => role === 'user')
    return {
      body: { chat, id: question?.id, text: question && textOf(question) },
    }
  },
})

interface Props {
  id: string
  history: UIMessage[]
}

export function Chat({ id, history }: Props): ReactNode {
  const { messages, status, error, sendMessage, regenerate, stop } = useChat({
    id,
    messages: history,
    transport,
    experimental_throttle: 50,
  })
  const view = useStickToBottom({ initial: 'instant', resize: 'instant' })
  const isBusy = status === 'submitted' || status === 'streaming'
  const last = messages.at(-1)

  const { scrollToBottom } = view
  const ask = useCallback(
    (text: string): void => {
      sendMessage({ text })
      scrollToBottom('instant')
    },
    [sendMessage, scrollToBottom],
  )

  function shown(message: UIMessage): ReactNode {
    const text = textOf(message)
    if (message.role === 'user')
      return (
        <p className="question" dir="auto">
          {text}
        </p>
      )
    return (
      <Ask value={message === last && !isBusy ? ask : undefined}>
        <Answer text={text} isStreaming={message === last && isBusy} />
      </Ask>
    )
  }

  return (
    <main className="chat">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <div className="view" ref={view.scrollRef} tabIndex={0}>
        <div
          className="messages"
          ref={view.contentRef}
          role="log"
          aria-busy={isBusy}
        >
          {!last && (
            <Ask value={ask}>
              <p>Ask anything, or try one of these.</p>
              <ChoiceButtons options={OPENERS} />
            </Ask>
          )}
          {messages.map((message) => (
            <div key={message.id}>{shown(message)}</div>
          ))}
          {error && <p role="alert">{error.message}</p>}
          {last && !isBusy && (
            <button
              type="button"
              className="quiet"
              onClick={() => regenerate()}
            >
              Retry
            </button>
          )}
        </div>
        <div className="end" />
      </div>
      <Composer isBusy={isBusy} onAsk={ask} onStop={stop} />
    </main>
  )
}
