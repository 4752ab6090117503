import { realpathSync, statSync } from 'node:fs'
import path from 'node:path'
import { Halt, Report } from '../../../shared/diagnostics/report.ts'
import { decode } from '../../../stages/1-decode/decode.ts'
import type { CodeAt } from '../../../stages/transform/code-files.ts'
import { missing } from '../broken-links.ts'
import { Folder, SOURCE_FILE } from '../folder.ts'
import type { Posts } from '../posts.ts'
import { excerptOf } from './excerpts.ts'

/** Reads the files that fences name with `file=`, from a collection's `codeFolders` alone. */
export class CodeFiles {
  readonly folders: Folder[]
  /** The path of each file that was asked for, there or not, so that a tool can watch them. */
  readonly asked = new Set<string>()
  readonly #posts: Posts

  constructor(posts: Posts) {
    this.#posts = posts
    this.folders = posts.options.codeFolders?.map((folder) => new Folder(folder)) ?? [posts.folder]
  }

  /** The code at an address that is written in the file `home`. */
  read(address: string, home: string): CodeAt {
    const [written = '', fragment] = address.split('#')
    const file = this.pathOf(written, home)
    const folder = this.folders.find((candidate) => candidate.nameOf(file))
    if (!folder)
      return { problem: `${written} is hidden or outside codeFolders, so it is not read. Add its folder there.` }
    this.asked.add(file)
    const name = folder.find(folder.nameOf(file) ?? '')
    if (!name) {
      const known = folder.names().filter((other) => !SOURCE_FILE.test(other))
      return { problem: String(missing({ folder, address, paths: [file], what: 'file', known }).problem?.message) }
    }
    const shown = folder.fileOf(name)
    if (this.#isHiddenPost(folder, name)) return { problem: `${shown} is not published, so it is not shown.` }
    const text = this.#textOf(folder, name)
    return text.problem === undefined ? excerptOf(text.code, fragment, shown) : text
  }

  /** The path that an address means. One that starts with a slash is from the collection's folder. */
  pathOf(written: string, home: string): string {
    if (written.startsWith('/')) return this.#posts.folder.pathOf(written)
    return path.resolve(/* turbopackIgnore: true */ path.dirname(home), written)
  }

  /** Whether a file is Markdown in the folder of a collection, and neither a published post nor a partial there. */
  #isHiddenPost(folder: Folder, name: string): boolean {
    if (!SOURCE_FILE.test(name)) return false
    const real = realpathSync(/* turbopackIgnore: true */ folder.pathOf(name))
    return this.#posts.related().some((posts) => {
      const own = posts.folder.nameOfReal(real)
      if (!own || posts.isPartial(own)) return false
      const post = posts.latest?.named(own)
      return !post?.isPublished || post.errors.length > 0
    })
  }

  #textOf(folder: Folder, name: string): CodeAt {
    const { limits } = this.#posts.pipeline.settings
    const shown = folder.fileOf(name)
    if (statSync(/* turbopackIgnore: true */ folder.pathOf(name)).size > limits.maxBytes)
      return { problem: `${shown} is larger than ${limits.maxBytes} bytes. Raise limits.maxBytes to show it.` }
    try {
      return { code: decode(folder.read(name), limits, new Report()) }
    } catch (error) {
      if (error instanceof Halt) return { problem: `${shown} is a binary file, so it cannot be shown as code.` }
      throw error
    }
  }
}
