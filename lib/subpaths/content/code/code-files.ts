import { realpathSync, statSync } from 'node:fs'
import path from 'node:path'
import { Halt, Report } from '../../../shared/diagnostics/report.ts'
import type { Limits } from '../../../shared/safety/limits.ts'
import { decode } from '../../../stages/1-decode/decode.ts'
import type { CodeAt } from '../../../stages/transform/code-files.ts'
import { missing } from '../broken-links.ts'
import { Folder, SOURCE_FILE } from '../folder.ts'
import type { FolderIndex, Post } from '../folder-index.ts'
import type { PostFolder } from '../post-folder.ts'
import { excerptOf } from './excerpts.ts'

/** Reads the files that fences name with `file=`, from a collection's `codeFolders` alone. */
export class CodeFiles {
  readonly folders: Folder[]
  /** The path of each file that was asked for, there or not, so that a tool can watch them. */
  readonly asked = new Set<string>()
  readonly #posts: PostFolder

  constructor(posts: PostFolder) {
    this.#posts = posts
    this.folders = posts.options.codeFolders?.map((folder) => new Folder(folder)) ?? [posts.folder]
  }

  /** The code at an address that is written in the file `home`. */
  async read(address: string, home: string): Promise<CodeAt> {
    const [written = '', fragment] = address.split('#')
    const file = this.pathOf(written, home)
    const folder = this.folders.find((candidate) => candidate.nameOf(file))
    if (!folder)
      return { problem: `${written} is hidden or outside codeFolders, so it is not read. Add its folder there.` }
    this.asked.add(file)
    const name = folder.find(folder.nameOf(file) ?? '')
    if (!name) {
      const known = folder.names().filter((other) => !SOURCE_FILE.test(other))
      const { problem } = missing({ folder, address, paths: [file], what: 'file', known })
      return { problem: String(problem?.message), suggestion: problem?.suggestion }
    }
    const shown = folder.fileOf(name)
    const { limits } = this.#posts.pipeline.settings
    if (statSync(/* turbopackIgnore: true */ folder.pathOf(name)).size > limits.maxBytes)
      return { problem: `${shown} is larger than ${limits.maxBytes} bytes. Raise limits.maxBytes to show it.` }
    const bytes = folder.read(name)
    if (await this.#isHiddenPost(folder, name, bytes))
      return { problem: `${shown} is not published, so it is not shown.` }
    const text = textOf(bytes, shown, limits)
    return text.problem === undefined ? excerptOf(text.code, fragment, shown) : text
  }

  /** The path that an address means. One that starts with a slash is from the collection's folder. */
  pathOf(written: string, home: string): string {
    if (written.startsWith('/')) return this.#posts.folder.pathOf(written)
    return path.resolve(/* turbopackIgnore: true */ path.dirname(home), written)
  }

  /** Whether a file is Markdown in the folder of a collection, and neither a published post nor a partial there. */
  async #isHiddenPost(folder: Folder, name: string, bytes: Buffer): Promise<boolean> {
    if (!SOURCE_FILE.test(name)) return false
    const real = realpathSync(/* turbopackIgnore: true */ folder.pathOf(name))
    for (const posts of new Set(this.#posts.related())) {
      const own = posts.folder.nameOfReal(real)
      if (own && !posts.isPartial(own) && !(await isPublishedAs(bytes, own, posts))) return true
    }
    return false
  }
}

/** Whether a post is published with these very bytes. Under `refresh`, the last look at its folder may be older. */
async function isPublishedAs(bytes: Buffer, name: string, posts: PostFolder): Promise<boolean> {
  const withTheseBytes = (index: FolderIndex | undefined): Post | undefined => {
    const post = index?.named(name)
    return post && bytes.equals(Buffer.from(post.source)) ? post : undefined
  }
  const post = withTheseBytes(posts.latest) ?? withTheseBytes(await posts.look())
  return !!post?.isPublished && !post.errors.length
}

function textOf(bytes: Buffer, shown: string, limits: Limits): CodeAt {
  try {
    return { code: decode(bytes, limits, new Report()) }
  } catch (error) {
    if (error instanceof Halt) return { problem: `${shown} is a binary file, so it cannot be shown as code.` }
    throw error
  }
}
