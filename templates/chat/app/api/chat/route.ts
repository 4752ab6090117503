import {
  createUIMessageStream,
  createUIMessageStreamResponse,
  streamText,
  type UIMessage,
  type UIMessageStreamWriter,
} from 'ai'
import markdown from '../../../components/registry.ts'
import { loadChat, saveChat } from '../../_server/chats.ts'
import { chosenModel } from '../../_server/model.ts'
import { readQuestion } from '../../_server/question.ts'
import { limits } from '../../limits.ts'
import { textOf } from '../../text.ts'

const SYSTEM = String.raw`You are a helpful assistant.
Write math in \(…\) or \[…\], never between single dollar signs.

${markdown.prompt()}`

export async function POST(request: Request): Promise<Response> {
  const question = await readQuestion(request)
  if (question instanceof Response) return question

  // The history is the server's own, so no request can forge an answer.
  const history = await loadChat(question.chat)
  const askedAt = history.findIndex(({ id }) => id === question.id)
  const earlier = askedAt === -1 ? history : history.slice(0, askedAt)
  if (earlier.length >= limits.messages)
    return new Response('This chat is full. Start a new one.', { status: 413 })

  const messages = [...earlier, message(question.id, 'user', question.text)]
  await saveChat(question.chat, messages)
  const stream = createUIMessageStream({
    execute: ({ writer }) =>
      answer(question.chat, messages, writer, request.signal),
    onError(error) {
      // The cause may name a key or a host, so only the log gets it.
      console.error(error)
      return 'The model did not finish its answer.'
    },
  })
  return createUIMessageStreamResponse({ stream })
}

/** Streams an answer, and saves what there is of it however it ends. */
async function answer(
  chat: string,
  messages: UIMessage[],
  writer: UIMessageStreamWriter,
  abortSignal: AbortSignal,
): Promise<void> {
  const { fullStream } = streamText({
    model: chosenModel().model,
    system: SYSTEM,
    messages: messages.map((each) => ({
      role: each.role,
      content: textOf(each),
    })),
    maxOutputTokens: limits.answer,
    abortSignal,
    // It comes as a part too, and is thrown there.
    onError: () => {},
  })
  const id = crypto.randomUUID()
  let text = ''
  writer.write({ type: 'start', messageId: id })
  writer.write({ type: 'text-start', id })
  try {
    for await (const part of fullStream) {
      if (part.type === 'error') throw part.error
      if (part.type !== 'text-delta') continue
      text += part.text
      writer.write({ type: 'text-delta', id, delta: part.text })
    }
  } finally {
    if (text)
      await saveChat(chat, [...messages, message(id, 'assistant', text)])
  }
  writer.write({ type: 'text-end', id })
}

function message(id: string, role: UIMessage['role'], text: string): UIMessage {
  return { id, role, parts: [{ type: 'text', text }] }
}
