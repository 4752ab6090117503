// A stand-in for a language model, so that the app runs with no key.

import { setTimeout } from 'node:timers/promises'
import { MockLanguageModelV3 } from 'ai/test'
import { answerTo } from './script.ts'

const PAUSE = 25
/** Up to six characters, which is about a token or two. */
const PIECE = /.{1,6}/gsu

type Stream = Awaited<ReturnType<MockLanguageModelV3['doStream']>>['stream']
type Part = Stream extends ReadableStream<infer Each> ? Each : never

async function* partsOf(
  text: string,
  signal?: AbortSignal,
): AsyncGenerator<Part> {
  yield { type: 'text-start', id: 'answer' }
  for (const delta of text.match(PIECE) ?? []) {
    await setTimeout(PAUSE, undefined, { signal })
    yield { type: 'text-delta', id: 'answer', delta }
  }
  yield { type: 'text-end', id: 'answer' }
  yield {
    type: 'finish',
    finishReason: { unified: 'stop', raw: undefined },
    usage: {
      inputTokens: { total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0 },
      outputTokens: { total: 0, text: 0, reasoning: 0 },
    },
  }
}

export function scriptedModel(): MockLanguageModelV3 {
  return new MockLanguageModelV3({
    async doStream({ prompt, abortSignal }) {
      const question = JSON.stringify(prompt.at(-1)?.content)
      const parts = partsOf(answerTo(question), abortSignal)
      const stream = new ReadableStream<Part>({
        async pull(controller) {
          const { done, value } = await parts.next()
          if (done) controller.close()
          else controller.enqueue(value)
        },
      })
      return { stream }
    },
  })
}
