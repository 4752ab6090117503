import { readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { decodeBytes } from '../../../lib/tooling/index.ts'
import { IGNORED } from '../../find-files.ts'
import { NeedsPerson } from '../values.ts'

export const PAGE_FILE = /\.(?:md|mdx|mdoc|markdown)$/i

export const isFile = (file: string): boolean => !!statSync(file, { throwIfNoEntry: false })?.isFile()
export const isFolder = (file: string): boolean => !!statSync(file, { throwIfNoEntry: false })?.isDirectory()

/** The files in a folder and below it, in order. Those under a dot are left out, unless `dot` is set. */
export function filesIn(folder: string, { dot = false } = {}): string[] {
  return globSync('**/*', { cwd: folder, ignore: IGNORED, dot })
    .sort()
    .map((name) => path.join(folder, name))
}

export function textOf(file: string): string {
  if (!isFile(file)) throw new NeedsPerson(`There is no file at ${shown(file)}. Put it there, or paste its text in.`)
  return decodeBytes(readFileSync(file))
    .text.replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
}

/** A file's path from a folder, with slashes. */
export function nameIn(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/')
}

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file)
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative)
}

/** The way from one file to another, as `./a.ts` or `../a.ts`. */
export function relativeAddress(from: string, to: string): string {
  const relative = nameIn(path.dirname(from), to)
  return relative.startsWith('../') ? relative : `./${relative}`
}

/** A path as it is printed: from the working folder, if it lies in that. */
export function shown(file: string): string {
  return isInside(path.resolve(), file) ? path.relative('.', file) || '.' : file
}
