import { readdirSync } from 'node:fs'
import path from 'node:path'
import { foldersAbove } from '../../folders-above.ts'
import { isInside, PAGE_FILE } from './files.ts'
import { Leftovers } from './leftovers.ts'

/** The folder that was named, before its settings are read. */
export class Survey {
  readonly folder: string
  /** Every file but those under a dot. */
  readonly files: string[]
  readonly leftovers = new Leftovers()

  constructor(folder: string, files: string[]) {
    this.folder = folder
    this.files = files
  }

  /** The nearest file or folder with such a name: in the folder, below it, or beside it if it is the docs' own. */
  find(name: RegExp): string | undefined {
    // A config further down is more likely that of an example.
    const children = foldersIn(this.folder)
    const folders = [this.folder, ...children, ...children.flatMap(foldersIn)]
    const beside = /^docs?$/.test(path.basename(this.folder)) ? [path.dirname(this.folder)] : []
    return [...folders, ...beside]
      .flatMap((folder) => readdirSync(folder).map((entry) => path.join(folder, entry)))
      .find((file) => name.test(path.basename(file)))
  }

  /** Where the pages start if no setting says: a `docs`, `pages` or `content` that holds them all, or the folder. */
  get likelyRoot(): string {
    const pages = this.files.filter((file) => PAGE_FILE.test(file))
    const common = foldersAbove(pages[0] ?? this.folder).find((folder) => pages.every((page) => isInside(folder, page)))
    return common && /^(?:docs|pages|content)$/.test(path.basename(common)) ? common : this.folder
  }
}

function foldersIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name))
    .map(({ name }) => path.join(folder, name))
}
