import { createHighlighter } from 'markdown-with-components/shiki'

export const highlight = createHighlighter()
