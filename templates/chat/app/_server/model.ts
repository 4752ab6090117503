import { createOpenAICompatible } from '@ai-sdk/openai-compatible'
import type { LanguageModel } from 'ai'
import { scriptedModel } from './scripted-model.ts'

/** The model that the environment names, or else the scripted one. */
export function chosenModel(): { model: LanguageModel; name: string } {
  const {
    MODEL_URL: baseURL,
    MODEL_NAME: name,
    MODEL_KEY: apiKey,
  } = process.env
  if (!baseURL) return { model: scriptedModel(), name: 'Scripted model, no AI' }
  if (!name) throw new Error('MODEL_URL is set, so set MODEL_NAME too.')
  const server = createOpenAICompatible({ name: 'model', baseURL, apiKey })
  return { model: server.chatModel(name), name }
}
