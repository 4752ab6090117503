import { existsSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { decodeBytes, excerptOf } from '../../../lib/tooling/index.ts'
import { foldersAbove } from '../../folders-above.ts'
import { Usage } from '../usage.ts'
import { NeedsPerson } from '../values.ts'

export const PAGE_FILE = /\.(?:md|mdx|mdoc)$/i

/** Markdown that a page includes. */
export interface IncludedFile {
  source: string
  /** The part of it that is included, if not all. */
  text: string | undefined
}

/** A site while it is converted. Its paths are absolute. */
export class Site {
  readonly folder: string
  readonly out: string
  /** Every file but those under a dot. */
  readonly files: string[]
  readonly pages: string[]
  /** The folder from which routes start. Its copy is the collection's folder. */
  root: string
  readonly usage = new Usage()
  /** By the name that `@include` gets. */
  readonly partials = new Map<string, IncludedFile>()
  /** The folders outside the site from which fences show code. */
  readonly codeFolders = new Set<string>()
  /** What a person must know of the site as a whole. */
  readonly notes: string[] = []

  constructor(folder: string, out: string, files: string[]) {
    this.folder = folder
    this.out = out
    this.files = files
    this.pages = files.filter((file) => PAGE_FILE.test(file))
    const isAboveAll = (candidate: string): boolean => this.pages.every((page) => isInside(candidate, page))
    this.root = foldersAbove(this.pages[0] ?? folder).find(isAboveAll) ?? folder
    // A site whose pages are all in one section still starts where it was named.
    if (!/^(?:docs|pages|content)$/.test(path.basename(this.root))) this.root = folder
  }

  /** Where a file's copy goes. One from outside the site stays where it is. */
  copyOf(file: string): string {
    return isInside(this.folder, file) ? path.join(this.out, path.relative(this.folder, file)) : file
  }

  outputOf(page: string): string {
    return this.copyOf(page).replace(PAGE_FILE, '.md')
  }

  outputOfPartial(name: string): string {
    return path.join(this.copyOf(this.root), '_partials', `${name}.md`)
  }

  /** The first of these names that is in the root, in a folder above it or in the site. */
  find(...names: string[]): string | undefined {
    const near = foldersAbove(path.join(this.root, '_')).slice(0, 3)
    const candidates = near.flatMap((folder) => names.map((name) => path.join(folder, name)))
    return candidates.find((file) => existsSync(file)) ?? this.files.find((file) => names.includes(path.basename(file)))
  }

  /** Has a file come over as a partial, or the part of it that a fragment names. Returns the name to include. */
  include(source: string, fragment?: string): string {
    const excerpt = excerptOf(this.textOf(source), fragment, shown(source))
    if (excerpt.problem) throw new NeedsPerson(excerpt.problem)
    const fromRoot = path.relative(this.root, source).replace(PAGE_FILE, '').split(path.sep)
    const folders = fromRoot.filter((segment) => !/^(?:\.\.|_?partials)$/.test(segment))
    const wanted = [folders.map((segment) => segment.replace(/^\./, '')).join('/'), fragment].filter(Boolean).join('-')
    let name = wanted
    while ((this.partials.get(name)?.source ?? source) !== source) name += '-other'
    this.partials.set(name, { source, text: fragment ? excerpt.code : undefined })
    return name
  }

  /** The `file=` by which the output of `page` shows a file's code. */
  showCode(source: string, fragment: string | undefined, page: string): string {
    const { problem } = excerptOf(this.textOf(source), fragment, shown(source))
    if (problem) throw new NeedsPerson(problem)
    const target = this.copyOf(source)
    const address = relativeAddress(this.outputOf(page), target)
    if (/(?:^|\/)\.[^./]/.test(address)) throw new NeedsPerson('A fence reads no file under a dot. Paste the code in.')
    if (!isInside(this.copyOf(this.root), target)) this.codeFolders.add(path.dirname(target))
    const whole = fragment ? `${address}#${fragment}` : address
    return /\s/.test(whole) ? `file="${whole}"` : `file=${whole}`
  }

  textOf(file: string): string {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile())
      throw new NeedsPerson(`There is no file at ${shown(file)}. Put it there, or paste its text in.`)
    return decodeBytes(readFileSync(file))
      .text.replace(/^\ufeff/, '')
      .replace(/\r\n?/g, '\n')
  }
}

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file)
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative)
}

/** The way from one file to another, as `./a.ts` or `../a.ts`. */
export function relativeAddress(from: string, to: string): string {
  const relative = path.relative(path.dirname(from), to).replaceAll(path.sep, '/')
  return relative.startsWith('../') ? relative : `./${relative}`
}

/** A path as it is printed: from the working folder, if it lies in that. */
export function shown(file: string): string {
  return isInside(path.resolve(), file) ? path.relative('.', file) || '.' : file
}
