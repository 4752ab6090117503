import { existsSync, statSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { glob } from 'tinyglobby'
import { count } from './terminal.ts'
import { UsageError } from './usage.ts'

export const IGNORED = ['**/node_modules/**']
const MARKDOWN = /\.(?:md|markdown)$/i
export const MDX = /\.mdx$/i

/**
 * A file is taken whatever its name. Folders and globs give their Markdown files, and each must give one.
 * `skipped` has the MDX files among them that have no Markdown file of the same name.
 */
export async function findFiles(
  patterns: string[],
  wanted = MARKDOWN,
): Promise<{ files: string[]; skipped: string[] }> {
  const files = new Set<string>()
  const skipped = new Set<string>()
  for (const pattern of patterns) {
    const isFile = statSync(pattern, { throwIfNoEntry: false })?.isDirectory() === false
    const all = (isFile ? [pattern] : await filesFor(pattern)).sort().map(shortened)
    const found = all.filter((file) => isFile || wanted.test(file))
    const mdx = all.filter((file) => MDX.test(file) && !found.includes(file) && !existsSync(file.replace(MDX, '.md')))
    if (!found.length) {
      const notice = mdx.length ? `\n${skippedNotice(mdx)}` : ''
      throw new UsageError(`No ${wanted === MDX ? 'MDX' : 'Markdown'} file matches "${pattern}".${notice}`)
    }
    for (const file of found) files.add(file)
    for (const file of mdx) skipped.add(file)
  }
  return { files: [...files], skipped: [...skipped].filter((file) => !files.has(file)) }
}

/** The message that lists the MDX files which a command passed over. */
export function skippedNotice(files: string[]): string {
  return `Skipped ${count(files.length, 'MDX file')}, which "mdwc migrate" converts:\n${files.map((file) => `  ${file}\n`).join('')}`
}

/** A file's path from the working folder, if it lies in that. */
export function shortened(file: string): string {
  return path.relative('.', file).startsWith('..') ? file : path.relative('.', file)
}

async function filesFor(pattern: string): Promise<string[]> {
  if (!existsSync(pattern)) return glob(pattern, { ignore: IGNORED })
  return (await glob('**/*', { cwd: pattern, ignore: IGNORED })).map((name) => path.join(pattern, name))
}

const READ_ERRORS = new Map<string | undefined, string>([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
])

/** The bytes of a file. One that cannot be read is a usage error. */
export async function readSource(file: string): Promise<Uint8Array> {
  try {
    return await readFile(file)
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    throw new UsageError(`Cannot read ${file}: ${READ_ERRORS.get(code) ?? message}.`)
  }
}
