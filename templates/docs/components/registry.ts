import { createMarkdown } from 'markdown-with-components'
import * as readyMade from 'markdown-with-components/components'
import { createCollection } from 'markdown-with-components/content'
import { createHighlighter } from 'markdown-with-components/shiki'
import { elements } from './elements.tsx'
import { frontmatter } from './frontmatter.ts'
import { oneTitle } from './one-title.ts'
import { PageLink } from './page-link.tsx'
import { store } from './store.ts'

/** The site's tags. Add your own here. */
const components = { ...readyMade }

const markdown = createMarkdown({
  components,
  frontmatter,
  // The pages are your own. For anyone else's Markdown, leave this out.
  html: 'allow',
  logic: true,
  alerts: 'callout',
  headingIds: true,
  highlight: createHighlighter({ store }),
  elements: { ...elements, a: PageLink },
  rehypePlugins: [oneTitle],
})

export const docs = createCollection({
  markdown,
  folder: 'content',
  mediaRoute: '/page-files',
  // An index.md or a README.md is the page of its folder.
  slug: ({ slug }) => slug.replace(/(?:^|\/)(?:index|readme)$/, ''),
  route: ({ slug }) => (slug ? `/${slug}/` : '/'),
  publish: ({ frontmatter }) => !frontmatter.draft,
})

// The command line and editors load this.
export default markdown
