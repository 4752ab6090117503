import type { ReactNode } from 'react'
import type { MarkdownConfig } from '../shared/config/config.ts'
import { createMarkdown, type Markdown, type MarkdownProps } from './create-markdown.ts'

let withDefaults: Markdown | undefined

/**
 * Renders a document with no set-up: it takes the config's keys as props, but for the schema of `data`.
 * With any of them it starts afresh each time. To keep a cache, use `createMarkdown`.
 */
export async function MarkdownWithComponents({
  source,
  file,
  data,
  idPrefix,
  ...config
}: MarkdownProps & Omit<MarkdownConfig<unknown>, 'data'>): Promise<ReactNode> {
  const props = { source, file, data, idPrefix }
  if (Object.keys(config).length) return createMarkdown(config).MarkdownWithComponents(props)
  withDefaults ??= createMarkdown()
  return withDefaults.MarkdownWithComponents(props)
}
