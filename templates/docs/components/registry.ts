import { createMarkdown } from 'markdown-with-components'
import * as readyMade from 'markdown-with-components/components'
import { createCollection } from 'markdown-with-components/content'
import { createHighlighter } from 'markdown-with-components/shiki'
import { site } from '../site.config.mjs'
import { elements } from './elements.tsx'
import { oneTitle } from './one-title.ts'
import { PageLink } from './page-link.tsx'
import { places, syntax } from './rules.ts'
import { store } from './store.ts'

/** The site's tags. Add your own here. */
const components = { ...readyMade }

const markdown = createMarkdown({
  ...syntax,
  components,
  onError: site.buildsWithMistakes ? 'inline' : 'throw',
  highlight: createHighlighter({ store }),
  elements: { ...elements, a: PageLink },
  rehypePlugins: [oneTitle],
})

export const docs = createCollection({
  ...places,
  markdown,
  folder: 'content',
  mediaRoute: '/page-files',
})

// The command line and editors load this.
export default markdown
