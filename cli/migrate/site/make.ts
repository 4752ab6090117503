import type { Page } from './page.ts'
import type { Site } from './site.ts'

/** Where a page or a folder stands in the sidebar. */
export interface Place {
  order?: number
  title?: string
}

/** How a tool makes a heading's id, where that is not as GitHub does. */
export interface IdRule {
  slugOf(text: string): string
  /** What stands between a repeated id and its number. */
  separator: string
}

/** One tool for documentation sites. */
export interface Make {
  /** The page in our syntax. Gives nothing where it cannot be read, which its report then says. */
  convert(page: Page): Promise<string | undefined>
  /** The folder from which the tool's routes start, where its config says. */
  rootOf?(site: Site): string | undefined
  /** Whether a file is no page, but only there to be included. `name` is from the root. */
  isPartial?(name: string): boolean
  idRule?(site: Site): IdRule
  /** The sidebar's order as far as it is data, by the path of each page or folder. */
  places?(site: Site): Map<string, Place>
  /** The files in which the sidebar is code. */
  sidebarCode?: RegExp
  /** The source of the starter's `slug` and `route`. In them, `name` is the file's path without its extension. */
  routes: { slug: string; route: string }
}

/** The slug of most tools: the path as it is, with an `index` or a `README` standing for its folder. */
export const SLUG_AS_NAMED = "return name.replace(/(?:^|\\/)(?:index|README)$/, '')"
