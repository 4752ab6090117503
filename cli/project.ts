import type { Options } from '../lib/pipeline/options.ts'
import type { Pipeline } from '../lib/pipeline/pipeline.ts'
import type { Diagnostic } from '../lib/shared/diagnostics/diagnostic.ts'
import type { Source } from '../lib/stages/1-decode/decode.ts'
import type { Checker } from '../lib/subpaths/content/check.ts'
import { type Site, sitesOf } from '../lib/subpaths/content/parts.ts'
import type { Index, Post } from '../lib/subpaths/content/posts.ts'

/** A file in the folder of a collection. */
export interface Member {
  site: Site
  index: Index
  checker: Checker
  name: string
  /** Missing for a partial, and for a file that is not saved yet. */
  post: Post | undefined
}

/** A config and its collections at one moment, so that a file is read here as the build reads it. */
export class Project {
  readonly pipeline: Pipeline
  readonly #data: object | undefined
  readonly #views = new Map<Site, Omit<Member, 'name' | 'post'>>()

  constructor(pipeline: Pipeline, data?: object) {
    this.pipeline = pipeline
    this.#data = data
  }

  get sites(): Site[] {
    return [...sitesOf(this.pipeline).values()]
  }

  async memberOf(file: string): Promise<Member | undefined> {
    const holders = this.sites.filter(({ posts }) => posts.folder.nameOf(file))
    const [site] = holders.sort((a, b) => b.posts.folder.root.length - a.posts.folder.root.length)
    const name = site?.posts.folder.nameOf(file)
    if (!site || !name) return undefined
    const index = this.#views.get(site)?.index ?? (await site.posts.index())
    const view = this.#views.get(site) ?? { site, index, checker: site.checker(index, this.#data) }
    this.#views.set(site, view)
    return { ...view, name, post: index.posts.get(name) }
  }

  /** A partial is checked by itself only as far as that needs nothing from the post that includes it. */
  async check(file: string, source: Source): Promise<Diagnostic[]> {
    const member = await this.memberOf(file)
    if (!member) return (await this.pipeline.check(source, { file, data: this.#data })).diagnostics
    const { site, index, checker, name } = member
    const own = postFor(member, source)
    if (!site.posts.isPartial(name)) return checker.check(own, source)
    const resolve = site.addresses.resolverFor(own, index)
    return (await this.pipeline.check(source, { file: own.file, partials: index.partials, resolve, isPartial: true }))
      .diagnostics
  }

  async optionsFor(file: string | undefined): Promise<Options> {
    const { site, index, post } = (file && (await this.memberOf(file))) || {}
    return site && index && post ? site.optionsFor(post, index, this.#data) : { file, data: this.#data }
  }
}

/** A stand-in, for a file that is no post. */
export function postFor({ site, name, post }: Member, source: Source): Post {
  const found = { slug: '', frontmatter: {}, excerpt: '', words: 0 }
  return (
    post ?? { ...found, name, file: site.posts.folder.fileOf(name), source, route: '', isPublished: true, errors: [] }
  )
}
