import { statSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { glob } from 'tinyglobby'
import { UsageError } from './usage.ts'

export const IGNORED = ['**/node_modules/**']
const MARKDOWN = /\.(?:md|markdown)$/i

/** A file is taken whatever its name. Folders and globs give their Markdown files. Each must give something. */
export async function findFiles(patterns: string[]): Promise<string[]> {
  const files = new Set<string>()
  for (const pattern of patterns) {
    const found = await filesFor(pattern)
    if (!found.length) throw new UsageError(`No Markdown file matches "${pattern}".`)
    for (const file of found.sort())
      files.add(path.relative('.', file).startsWith('..') ? file : path.relative('.', file))
  }
  return [...files]
}

async function filesFor(pattern: string): Promise<string[]> {
  const stats = statSync(pattern, { throwIfNoEntry: false })
  if (stats && !stats.isDirectory()) return [pattern]
  const found = stats
    ? (await glob('**/*', { cwd: pattern, ignore: IGNORED })).map((name) => path.join(pattern, name))
    : await glob(pattern, { ignore: IGNORED })
  return found.filter((file) => MARKDOWN.test(file))
}

export async function readSource(file: string): Promise<Uint8Array> {
  try {
    return await readFile(file)
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    throw new UsageError(
      `Cannot read ${file}: ${code === 'ENOENT' ? 'there is no such file' : code === 'EISDIR' ? 'it is a folder' : message}.`,
    )
  }
}
