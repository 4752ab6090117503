import { pipelineOf } from '../../pipeline/create-pipeline.ts'
import { percentDecoded } from '../../shared/addresses/percent-decoded.ts'
import { aCount, aFunction, aString, listOf, must, objectOf } from '../../shared/config/validate.ts'
import type { Diagnostic } from '../../shared/diagnostics/diagnostic.ts'
import { logDiagnostics } from '../../shared/diagnostics/format.ts'
import { MarkdownError } from '../../shared/diagnostics/markdown-error.ts'
import { withoutRepeats } from './check.ts'
import type { Post } from './folder-index.ts'
import { CollectionParts } from './parts.ts'
import { POSTS_OF } from './posts.ts'
import { treeOf } from './tree.ts'
import type { Collection, CollectionOptions } from './types.ts'

const aPath = must('a path that starts with "/"', (value) => typeof value === 'string' && /^(?:\/|$)/.test(value))

const optionsRule = objectOf<CollectionOptions>({
  markdown: () => undefined,
  folder: aString,
  route: aFunction,
  publish: aFunction,
  slug: aFunction,
  prepare: aFunction,
  partials: aString,
  mediaRoute: aPath,
  publicFolder: aString,
  basePath: aPath,
  others: aFunction,
  codeFolders: listOf(aString),
  refresh: must('a number of seconds', (value) => typeof value === 'number' && value >= 0),
  resize: objectOf({ widths: listOf(aCount), column: aCount, store: aFunction }),
})

/** The posts of a folder, with their links, images and files. It needs Node. */
export function createCollection<Frontmatter, Data extends object>(
  options: CollectionOptions<Frontmatter, Data>,
): Collection<Frontmatter, Data> {
  try {
    optionsRule(options, '')
    aString(options.folder, 'folder')
    aFunction(options.route, 'route')
  } catch (error) {
    throw new TypeError((error as Error).message.replace('createMarkdown', 'createCollection'))
  }
  const pipeline = pipelineOf(options.markdown, 'createCollection')
  const parts = new CollectionParts(pipeline, options as unknown as CollectionOptions<unknown>)

  /** Front matter that cannot be read may say that it is a draft, so its post is never given out. */
  function withoutErrors(posts: Post[]): Post[] {
    const errors = posts.flatMap((post) => post.errors)
    if (errors.length && pipeline.settings.onError === 'throw') throw new MarkdownError(errors)
    logDiagnostics(errors)
    return posts.filter((post) => !post.errors.length)
  }

  const collection: Collection<unknown> = {
    async list() {
      const index = await parts.posts.index()
      return withoutErrors(index.published).map((post) => parts.entryFor(post, index))
    },
    async get(slug) {
      const index = await parts.posts.index()
      const given = [slug].flat().join('/')
      const spellings = new Set([given, percentDecoded(given).normalize('NFC')])
      const [post] = withoutErrors([...spellings].flatMap((spelling) => index.withSlug(spelling)))
      return post && parts.entryFor(post, index)
    },
    async tree() {
      return treeOf(withoutErrors((await parts.posts.index()).published))
    },
    async check({ data } = {}) {
      const index = await parts.posts.look()
      await parts.posts.lookAtOthers()
      const checker = parts.checker(index, data)
      const diagnostics: Diagnostic[][] = [index.warnings]
      for (const post of index.published) diagnostics.push(await checker.check(post))
      return withoutRepeats(diagnostics.flat())
    },
    GET: async (request: Request, context?: { params: Promise<object> }) =>
      parts.media.respond(request, await context?.params),
    generateStaticParams: () => parts.media.params(),
  }
  POSTS_OF.set(collection, parts.posts)
  return collection as Collection<Frontmatter, Data>
}
