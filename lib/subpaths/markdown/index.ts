export { type MarkdownOptions, toMarkdown } from './to-markdown.ts'
