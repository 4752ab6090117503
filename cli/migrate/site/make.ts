import type { Page } from './page.ts'
import type { SidebarItem } from './sidebar.ts'
import type { Survey } from './survey.ts'

/** One tool for documentation sites. It reads a site's settings, and says how that site comes over. */
export type Make = (survey: Survey) => Plan

export interface Plan {
  /** The folder of the site's config. */
  home: string
  /** The folder of its pages. */
  root: string
  about: About
  /** What stands before each page's slug, such as `/docs`, or ''. */
  routeBase: string
  /** How the address of `a.md` ends: `/a`, `/a/` or `/a.html`. */
  ending: '' | '/' | '.html'
  /** The folders whose files are served at the site's root. */
  publicFolders: string[]
  /** What a file in the root is to the tool. `name` is its path from there. */
  roleOf(name: string): Role
  /** False where a setting that leaves pages out could not be read. */
  knowsItsPages: boolean
  /** A page's address after `routeBase`, with no slash at either end. */
  slugOf(page: Pick<Page, 'file' | 'name' | 'frontmatter'>): string
  /** Returns undefined where the sidebar is the tree of folders, or cannot be read. */
  sidebar(pages: Page[]): SidebarItem[] | undefined
  /** For `--out`: where pages and folders stand, if that is not to be taken from the sidebar. */
  places?(): Map<string, Place> | undefined
  /** New addresses by the old ones. Both are from the site's root, but a new one may be on another host. */
  redirects?(pages: Page[]): Record<string, string>

  /** The page in our syntax. Gives nothing where it cannot be read, which its report then says. */
  convert(page: Page): Promise<string | undefined>
  /** Whether dollar signs make formulas. Where no setting says, each page is looked at. */
  hasMath: boolean | undefined
  /** Whether `:tada:` is an emoji. */
  hasEmoji: boolean
  idRule: IdRule | undefined
  /** The keys of front matter that come over or make no difference, apart by spaces. Any other is named. */
  knownKeys: string
}

/** A `partial` is there to be included. A `draft` comes over hidden, and what is `left out` does not come at all. */
export type Role = 'published' | 'draft' | 'partial' | 'left out'

/** What the docs app's settings file takes. */
export interface About {
  title?: string
  description?: string
  origin?: string
  basePath?: string
  language?: string
  /** Whether a page's description shows below its title, and not to search engines alone. */
  showsDescriptions?: boolean
}

/** Where a page or a folder stands in the sidebar. */
export interface Place {
  order?: number
  title?: string
}

/** How a tool makes a heading's id. */
export interface IdRule {
  slugOf(text: string): string
  /** What stands between a repeated id and its number. */
  separator: string
  /** Whether the name of an emoji counts as a word of the heading. */
  keepsEmojiNames?: boolean
}
