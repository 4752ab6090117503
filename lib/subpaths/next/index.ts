export { type WithMarkdownOptions, withMarkdown } from './with-markdown.ts'
