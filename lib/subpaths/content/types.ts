import type { Markdown } from '../../pipeline/create-markdown.ts'
import type { ReadResult, RenderResult } from '../../pipeline/options.ts'
import type { Store } from '../../shared/cache/store.ts'
import type { Diagnostic } from '../../shared/diagnostics/diagnostic.ts'

type Values = Record<string, unknown>

/** What is known of a post before it has a route. */
export interface Found<Frontmatter> extends Omit<ReadResult<Frontmatter>, 'diagnostics'> {
  /** Its path in the collection, in lower case and without `/index` or the extension: `trips/oban-bay`. */
  slug: string
  /** From the working folder, as diagnostics name it. */
  file: string
  /** The front matter's, or else the first heading of depth 1, or else the file's name. */
  title: string
}

/** A page or a folder. A folder has the title, slug and route of its `index` or `README` page, if it has one. */
export interface TreeNode {
  title: string
  slug?: string
  route?: string
  children: TreeNode[]
}

/** A published post, as it was when it was listed. */
export interface Entry<Frontmatter = Values, Data = object> extends Found<Frontmatter> {
  route: string
  /** `onError` takes the place of the config's, say to show a mistake in place under `next dev`. */
  render(options?: { data?: Data; onError?: 'inline' | 'quiet' }): Promise<RenderResult<Frontmatter>>
  /** Finished HTML for a feed. With an `origin`, every address in it is absolute. */
  toHtml(options?: { data?: Data; origin?: string }): Promise<string>
  /** The same as plain GFM, for a language model or a "copy page" button. */
  toMarkdown(options?: { data?: Data; origin?: string }): Promise<string>
}

/** The options of `createCollection`. */
export interface CollectionOptions<Frontmatter = Values, Data = object> {
  markdown: Markdown<Frontmatter, Data>
  /** The folder of posts, from the working folder. */
  folder: string
  /** The path of a post's page, without `basePath`. */
  route: (entry: Found<Frontmatter>) => string
  /** Whether a post is published. For one whose front matter fails its schema, it gets the values as written. */
  publish?: (entry: Found<Frontmatter> & { route: string }) => boolean
  /** A slug in the place of the one from the file's name. */
  slug?: (entry: Found<Frontmatter>) => string
  /** Changes the front matter before its schema sees it. `spelled` gives the same with its numbers as they were typed. */
  prepare?: (post: { file: string; frontmatter: Values; spelled: () => Values }) => Values
  /**
   * The folder of partials, from `folder`. It has a meaning only with `logic` on.
   * @default '_partials'
   */
  partials?: string
  /**
   * Where `GET` is mounted.
   * @default '/media'
   */
  mediaRoute?: string
  /**
   * The folder that an address such as `/logo.png` names.
   * @default 'public'
   */
  publicFolder?: string
  /**
   * Goes before every path. An app with `withMarkdown` needs none.
   * @default Next's `basePath` under `withMarkdown`, or else ''
   */
  basePath?: string
  /**
   * The seconds for which one look at the folder is trusted. `Infinity` suits a deployment whose files never change.
   * `next dev` always looks anew.
   * @default 0
   */
  refresh?: number
  /** The collections into which links that leave the folder may lead. It is a function, so two can name each other. */
  others?: () => readonly Pick<Collection, 'tree'>[]
  /**
   * The folders that a fence's `file=` may read, from the working folder.
   * @default [folder]
   */
  codeFolders?: string[]
  /** Gives photos a `srcset` of WebP copies in these widths, for a column of that width. It needs sharp. */
  resize?: { widths: number[]; column?: number; store?: Store }
}

/** The posts of one folder. A call looks at the folder anew, but within `refresh` and during `next build`. */
export interface Collection<Frontmatter = Values, Data = object> {
  /** The published posts, in the order of their files' names. It throws a `MarkdownError` for their front matter alone. */
  list: () => Promise<Entry<Frontmatter, Data>[]>
  /** It takes a route's params as they come: in segments, and percent-encoded or not. */
  get: (slug: string | string[]) => Promise<Entry<Frontmatter, Data> | undefined>
  /** The published posts by their folders, for a sidebar. Those with an `order` come first, and the rest go by name. */
  tree: () => Promise<TreeNode[]>
  /** The problems of every published post, with missing files and dead anchors. */
  check: (options?: { data?: Data }) => Promise<Diagnostic[]>
  /** The handler for `app/media/[...path]/route.ts`. It serves only what a published post names. */
  GET: {
    (request: Request, context?: { params: Promise<object> }): Promise<Response>
    // Next 15 checks the last signature, and refuses a context that is optional.
    (request: Request, context: { params: Promise<object> }): Promise<Response>
  }
  /** For the same file in an export, so that it holds those files. A live server leaves it out. */
  generateStaticParams: () => Promise<{ path: string[] }[]>
}
