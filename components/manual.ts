// The manual: the files of docs/, as the site serves them.

import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { createMarkdown } from 'markdown-with-components'
import { createCollection } from 'markdown-with-components/content'
import { createHighlighter } from 'markdown-with-components/shiki'
import { elements } from './elements.tsx'
import { store } from './store.ts'

const INDEX = 'docs/README.md'
const markdown = createMarkdown({ highlight: createHighlighter({ store }), elements })

/** A page stands where the index first links to it. Front matter would show as a table on GitHub. */
function orderOf(file: string): number | undefined {
  const position = existsSync(INDEX) ? readFileSync(INDEX, 'utf8').indexOf(`](${path.basename(file)})`) : -1
  if (path.basename(file) === 'README.md') return 0
  return position === -1 ? undefined : position
}

export const manual = createCollection({
  markdown,
  folder: 'docs',
  mediaRoute: '/docs-media',
  prepare: ({ file, frontmatter }) => ({ order: orderOf(file), ...frontmatter }),
  slug: ({ slug }) => slug.replace(/^readme$/, ''),
  route: ({ slug }) => path.posix.join('/docs', slug, '/'),
})

export default markdown
