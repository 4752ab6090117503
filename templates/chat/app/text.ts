import type { UIMessage } from 'ai'

/** A message's text, without the model's reasoning. */
export function textOf({ parts }: UIMessage): string {
  return parts.map((part) => (part.type === 'text' ? part.text : '')).join('')
}
