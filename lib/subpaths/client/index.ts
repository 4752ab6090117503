export { Message, type MessageProps } from './message.ts'
export { type Preview, useMarkdown } from './use-markdown.ts'
