import { percentDecoded } from '../../shared/addresses/percent-decoded.ts'
import type { Diagnostic } from '../../shared/diagnostics/diagnostic.ts'
import type { Source } from '../../stages/1-decode/decode.ts'
import type { PartialFiles } from '../../stages/logic/partials.ts'
import type { Folder } from './folder.ts'
import type { Found } from './types.ts'

/** A Markdown file of the folder that is no partial. */
export interface Post extends Found<unknown> {
  name: string
  source: Source
  /** The same object for as long as the file and its partials are unchanged, to cache by. */
  revision: object
  /** The folder of the collection that it is in. */
  folder: Folder
  /** The front matter's `order`, if that is a number. */
  order?: number
  route: string
  /** True also where a mistake leaves it in doubt, so that the mistake is reported. */
  isPublished: boolean
  /** What keeps it out of a list. */
  errors: Diagnostic[]
}

interface Contents {
  posts: Post[]
  partials: PartialFiles
  files: string[]
  warnings: Diagnostic[]
}

/** The folder at one moment. Finding a post in it takes the same time however many there are. */
export class FolderIndex {
  /** The posts by their names in NFC, the hidden ones too. */
  readonly posts: ReadonlyMap<string, Post>
  readonly published: Post[]
  readonly partials: PartialFiles
  /** The names of the other files. */
  readonly files: string[]
  /** What is wrong with the folder itself. */
  readonly warnings: Diagnostic[]
  readonly #bySlug = new Map<string, Post[]>()
  #byRoute: Map<string, Post> | undefined
  #routeBases: Set<string> | undefined

  constructor({ posts, partials, files, warnings }: Contents) {
    this.posts = new Map(posts.map((post) => [post.name.normalize('NFC'), post]))
    this.published = posts.filter(({ isPublished }) => isPublished)
    this.partials = partials
    this.files = files
    this.warnings = warnings
    for (const post of this.published) this.#bySlug.set(post.slug, [...this.withSlug(post.slug), post])
  }

  equals(other: FolderIndex): boolean {
    const keys = ['revision', 'slug', 'route', 'isPublished'] as const
    const isAsInOther = (post: Post): boolean => keys.every((key) => post[key] === other.named(post.name)?.[key])
    const restOf = ({ files, warnings }: FolderIndex): string => JSON.stringify([files, warnings])
    return (
      this.partials === other.partials &&
      this.posts.size === other.posts.size &&
      [...this.posts.values()].every(isAsInOther) &&
      restOf(this) === restOf(other)
    )
  }

  named(name: string): Post | undefined {
    return this.posts.get(name.normalize('NFC'))
  }

  /** The published posts with this slug. Any but the first has an error that says so. */
  withSlug(slug: string): Post[] {
    return this.#bySlug.get(slug) ?? []
  }

  /** The published post at a route, however that is encoded or ended. */
  atRoute(route: string): Post | undefined {
    const bare = (text: string): string => percentDecoded(text).replace(/\/$/, '')
    this.#byRoute ??= new Map(this.published.map((post) => [bare(post.route), post]))
    return this.#byRoute.get(bare(route))
  }

  /** Whether a path lies below where the posts' routes start, such as `/docs/`. The site's root is no such place. */
  covers(route: string): boolean {
    this.#routeBases ??= new Set(this.published.map(baseOf))
    const segments = route.replace(/\/$/, '').split('/')
    return segments.some((_, count) => count > 1 && this.#routeBases?.has(`${segments.slice(0, count).join('/')}/`))
  }
}

/** What stands before the slug in a post's route. For a route at the site's root, that is its first folder. */
function baseOf({ route, slug }: Post): string {
  const bare = percentDecoded(route).replace(/\/$/, '')
  const base = bare.endsWith(`/${slug}`) ? bare.slice(0, -slug.length) : bare.slice(0, bare.lastIndexOf('/') + 1)
  return base === '/' ? (/^\/[^/]+\//.exec(bare)?.[0] ?? '') : base
}
