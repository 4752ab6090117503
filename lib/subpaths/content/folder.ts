import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import path from 'node:path'

export const MARKDOWN_FILE = /\.(?:md|markdown)$/i
/** Never served, since one may be a draft or the source of one. */
export const SOURCE_FILE = /\.(?:md|markdown|mdx)$/i

/** A folder whose files are known by their names in it, with forward slashes. No name leads out of it. */
export class Folder {
  readonly root: string
  /** The links that lead out of the folder or to a hidden file, as of the last `names()`. */
  refusedLinks: string[] = []

  readonly #shown: string

  constructor(folder: string) {
    this.root = path.resolve(/* turbopackIgnore: true */ folder)
    this.#shown = path.relative(process.cwd(), this.root) || '.'
  }

  exists(): boolean {
    return existsSync(/* turbopackIgnore: true */ this.root)
  }

  /** Every file but those with a dot before their name or a folder's, in order. */
  names(): string[] {
    this.refusedLinks = []
    return this.exists() ? this.#namesIn('').sort() : []
  }

  #namesIn(prefix: string): string[] {
    return readdirSync(/* turbopackIgnore: true */ this.pathOf(prefix), { withFileTypes: true }).flatMap((entry) => {
      const name = prefix + entry.name
      if (entry.name.startsWith('.') || entry.name === 'node_modules') return []
      if (entry.isDirectory()) return this.#namesIn(`${name}/`)
      if (entry.isFile() || this.has(name)) return name
      this.refusedLinks.push(name)
      return []
    })
  }

  pathOf(name: string): string {
    return path.join(/* turbopackIgnore: true */ this.root, name)
  }

  /** From the working folder, as diagnostics name it. */
  fileOf(name: string): string {
    return name ? path.join(this.#shown, name) : this.#shown
  }

  /** Nothing for a file that is outside the folder or hidden in it. */
  nameOf(file: string): string | undefined {
    return visible(path.relative(this.root, path.resolve(/* turbopackIgnore: true */ file)))
  }

  /** The same for a path in which every link has been followed. */
  nameOfReal(real: string): string | undefined {
    if (!this.exists()) return undefined
    return visible(path.relative(realpathSync(/* turbopackIgnore: true */ this.root), real))
  }

  /** Whether it is a file, also after every link on the way is followed. A link cannot make a post pass for an image. */
  has(name: string): boolean {
    try {
      const real = realpathSync(/* turbopackIgnore: true */ this.pathOf(name))
      const target = this.nameOfReal(real)
      return (
        !!target &&
        SOURCE_FILE.test(target) === SOURCE_FILE.test(name) &&
        statSync(/* turbopackIgnore: true */ real).isFile()
      )
    } catch {
      return false
    }
  }

  /** A file's name as the disk spells it, if there is such a file. macOS saves `é` as two characters; people type one. */
  find(name: string): string | undefined {
    if (this.has(name)) return name
    if (name.normalize('NFC') === name.normalize('NFD')) return undefined
    let found = ''
    for (const segment of name.normalize('NFC').split('/')) {
      const spelling = this.#entriesIn(found).find((entry) => entry.normalize('NFC') === segment)
      if (!spelling) return undefined
      found = path.posix.join(found, spelling)
    }
    return this.has(found) ? found : undefined
  }

  #entriesIn(name: string): string[] {
    try {
      return readdirSync(/* turbopackIgnore: true */ this.pathOf(name))
    } catch {
      return []
    }
  }

  read(name: string): Buffer {
    return readFileSync(/* turbopackIgnore: true */ this.pathOf(name))
  }

  readIfThere(name: string): Buffer | undefined {
    try {
      return this.read(name)
    } catch (error) {
      if (this.has(name)) throw error
      return undefined
    }
  }

  /** A text that changes whenever the file does. */
  stampOf(name: string): string {
    const stats = statSync(/* turbopackIgnore: true */ this.pathOf(name), { throwIfNoEntry: false })
    return `${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs} ${stats?.ino}`
  }
}

function visible(relative: string): string | undefined {
  const segments = relative.split(path.sep)
  return path.isAbsolute(relative) || segments.some((segment) => segment.startsWith('.'))
    ? undefined
    : segments.join('/')
}
