import type { Entry } from 'markdown-with-components/content'
import { paths } from './addresses.ts'
import { otherPages } from './other-pages.ts'
import { publishedPosts } from './posts.ts'

/** A page that is also offered as plain Markdown. */
export interface PlainPage extends Pick<Entry, 'title' | 'toMarkdown'> {
  /** The path of its `.md` file on the site. */
  path: string
  section: string
  summary: string
}

/** The published posts, after the pages of any other collection. */
export async function plainPages(): Promise<PlainPage[]> {
  const common = ({ title, route, toMarkdown }: Pick<Entry, 'title' | 'route' | 'toMarkdown'>) => ({
    title,
    toMarkdown,
    path: paths.markdown(route),
  })
  return [
    ...(await otherPages()).map((page): PlainPage => ({ ...common(page), section: page.section, summary: '' })),
    ...(await publishedPosts()).map(
      (post): PlainPage => ({ ...common(post), section: 'Posts', summary: post.description || post.excerpt }),
    ),
  ]
}
