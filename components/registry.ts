import { createMarkdown, type MarkdownConfig } from 'markdown-with-components'
import { createHighlighter } from 'markdown-with-components/shiki'
import { type Frontmatter, frontmatter } from '../app/_content/frontmatter.ts'
import { knowingItsFile, withAddresses } from '../app/_content/local-props.ts'
import { rehypeAddresses } from '../app/_content/rehype-addresses.ts'
import { elements } from '../app/_furniture/elements.tsx'
import { cardProps } from './card.tsx'
import { figureProps } from './figure.tsx'
import * as readyMade from './index.ts'
import { tweetProps } from './tweet.tsx'

/** The blog's tags. Add your own here. */
export const components = {
  ...readyMade,
  card: { ...readyMade.card, props: withAddresses(cardProps, { link: 'href' }) },
  figure: { ...readyMade.figure, props: withAddresses(figureProps, { image: 'src' }) },
  tweet: { ...readyMade.tweet, props: withAddresses(tweetProps, { image: 'avatar' }) },
}

const config: MarkdownConfig<Frontmatter> = {
  components,
  // Posts are the site owner's own. For anyone else's Markdown, leave this out.
  html: 'allow',
  frontmatter,
  highlight: createHighlighter(),
  elements,
  rehypePlugins: [rehypeAddresses],
  // While you write, an image or a linked post can change under a post whose own text is the same.
  cache: process.env.NODE_ENV === 'production',
}

const markdown = knowingItsFile(createMarkdown(config))

/** For Markdown that is no post, such as the examples in the gallery. */
export const snippets = knowingItsFile(createMarkdown({ ...config, frontmatter: false }))

export const { MarkdownWithComponents } = markdown
export default markdown
