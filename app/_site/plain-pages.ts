import type { Entry } from 'markdown-with-components/content'
import { manual } from '../../components/manual.ts'
import { paths } from './addresses.ts'
import { publishedPosts } from './posts.ts'

/** A page that is also offered as plain Markdown. */
export interface PlainPage extends Pick<Entry, 'title' | 'toMarkdown'> {
  /** The path of its `.md` file on the site. */
  path: string
  section: 'Manual' | 'Posts'
  summary: string
}

/** The manual's pages and the published posts. */
export async function plainPages(): Promise<PlainPage[]> {
  const common = ({ title, route, toMarkdown }: Pick<Entry, 'title' | 'route' | 'toMarkdown'>) => ({
    title,
    toMarkdown,
    path: paths.markdown(route),
  })
  return [
    ...(await manual.list()).map((page): PlainPage => ({ ...common(page), section: 'Manual', summary: '' })),
    ...(await publishedPosts()).map(
      (post): PlainPage => ({ ...common(post), section: 'Posts', summary: post.description || post.excerpt }),
    ),
  ]
}

/** Text on one line, with no meaning in Markdown. */
export function asMarkdown(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*_~[\]<&]/g, '\\$&')
}
