import path from 'node:path'

/** The folders that hold a file, the nearest first. */
export function foldersAbove(file: string): string[] {
  const folder = path.dirname(file)
  return folder === file ? [] : [folder, ...foldersAbove(folder)]
}
