import { createMarkdown, type MarkdownConfig } from 'markdown-with-components'
import * as readyMade from 'markdown-with-components/components'
import { createCollection } from 'markdown-with-components/content'
import { createHighlighter } from 'markdown-with-components/shiki'
import { site } from '../site.config.mjs'
import { type Frontmatter, frontmatter } from './blog/frontmatter.ts'
import { isHidden, isSection, prepare } from './blog/other-blogs.ts'
import { chosenSlug, postPath } from './blog/slugs.ts'
import { elements } from './elements.tsx'
import { store } from './store.ts'

/** The blog's tags. Add your own here. */
export const components = { ...readyMade }

export const config: MarkdownConfig<Frontmatter> = {
  components,
  // Posts are the site owner's own. For anyone else's Markdown, leave this out.
  html: 'allow',
  frontmatter,
  logic: true,
  alerts: 'callout',
  highlight: createHighlighter({ store }),
  elements,
}

const markdown = createMarkdown(config)
const showsDrafts = process.env.NODE_ENV === 'development' && !!process.env.SHOW_DRAFTS

export const posts = createCollection({
  markdown,
  folder: site.contentFolder,
  prepare,
  slug: chosenSlug,
  route: ({ slug }) => postPath(slug),
  // The one place that decides what is published. Pages, the feed, the sitemap, cards, links and search all follow it.
  publish: ({ file, frontmatter }) => !isSection(file) && (showsDrafts || !isHidden(file, frontmatter)),
  resize: { widths: site.photoWidths, column: 688, store },
})

export const { MarkdownWithComponents } = markdown
export default markdown
