import { existsSync } from 'node:fs'
import path from 'node:path'
import { Folder, MARKDOWN_FILE } from '../../lib/tooling/index.ts'

/** The files that describe a repository, such as `README.md`. */
const ABOUT_THE_PROJECT = /^(?:readme|changelog|changes|contributing|licen[cs]e|security|code_of_conduct)\b/i

/**
 * Whether a file is Markdown in one of the folders. With none it is `content`, as for `check`, and where a project has
 * no such folder either, any below its root.
 */
export function isContent(file: string, root: string, folders: string[]): boolean {
  if (!MARKDOWN_FILE.test(file)) return false
  const nameIn = (folder: string): string | undefined => new Folder(path.resolve(root, folder)).nameOf(file)
  if (folders.length) return folders.some(nameIn)
  if (existsSync(path.join(root, 'content'))) return !!nameIn('content')
  return !!nameIn('.')?.includes('/') && !ABOUT_THE_PROJECT.test(path.basename(file))
}
