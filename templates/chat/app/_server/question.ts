import { z } from 'zod'
import { limits } from '../limits.ts'
import { chatId } from './chats.ts'

const question = z.object({
  chat: chatId,
  /** The message's id. One that the chat has already is asked again. */
  id: z.string().min(1).max(100),
  text: z.string().trim().min(1).max(limits.question),
})

export type Question = z.output<typeof question>

/** The question in a request, or the response that refuses it. */
export async function readQuestion(
  request: Request,
): Promise<Question | Response> {
  // Another site's page cannot send this type without asking first.
  if (!request.headers.get('content-type')?.startsWith('application/json'))
    return new Response('Send JSON.', { status: 415 })
  const body = await boundedBody(request)
  if (body === undefined)
    return new Response('The question is too long.', { status: 413 })
  try {
    return question.parse(JSON.parse(body))
  } catch {
    return new Response('The question cannot be read.', { status: 400 })
  }
}

/** It counts the bytes as they come, since a header may lie or be missing. */
async function boundedBody({ body }: Request): Promise<string | undefined> {
  const chunks: Uint8Array[] = []
  let bytes = 0
  for await (const chunk of body ?? []) {
    bytes += chunk.length
    if (bytes > limits.request) return undefined
    chunks.push(chunk)
  }
  return Buffer.concat(chunks).toString()
}
