export { Message, type MessageProps } from './message.ts'
export { useMarkdown } from './use-markdown.ts'
export type { Preview } from './use-preview.ts'
