import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { site } from '../../site.config.mjs'

export const contentFolder = path.resolve(/* turbopackIgnore: true */ site.contentFolder)

export const MARKDOWN_FILE = /\.(?:md|markdown)$/i

/** Every file in the content folder but hidden ones, as a path from that folder with forward slashes. */
export function contentFiles(): string[] {
  if (!existsSync(/* turbopackIgnore: true */ contentFolder)) return []
  return readdirSync(/* turbopackIgnore: true */ contentFolder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => nameInContent(path.join(entry.parentPath, entry.name)))
    .filter(isPublishable)
    .sort()
}

export function nameInContent(file: string): string {
  return path.relative(contentFolder, file).split(path.sep).join('/')
}

/** Neither hidden nor outside the content folder. */
export function isPublishable(name: string): boolean {
  return !name.split('/').some((segment) => segment.startsWith('.'))
}
