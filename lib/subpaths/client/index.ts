export { type Preview, useMarkdown } from './use-markdown.ts'
