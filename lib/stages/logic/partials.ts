import type { Cache } from '../../shared/cache/cache.ts'
import { isSource, type Settings } from '../../shared/config/settings.ts'
import { Lines } from '../../shared/diagnostics/lines.ts'
import { Halt, Report } from '../../shared/diagnostics/report.ts'
import { decode, type Source } from '../1-decode/decode.ts'
import { parsersFor, readFrontmatter } from '../1-decode/frontmatter/read.ts'
import type { Syntax } from '../2-parse/read-flat.ts'
import { loadLogic } from './load.ts'
import type { Program } from './program.ts'

export interface PartialFile {
  file: string
  source: Source
}

/** The partials in a collection's folder, by their names in NFC. They come before those of the config. */
export type PartialFiles = ReadonlyMap<string, PartialFile>

/** The file for an include's name. As in Blade, a dot may stand for a slash. */
export function findPartialFile(name: string, files: PartialFiles): PartialFile | undefined {
  const composed = name.normalize('NFC')
  return files.get(composed) ?? files.get(composed.replaceAll('.', '/'))
}

interface PartialsSetup {
  settings: Settings
  syntax: Syntax
  cache: Cache | undefined
}

const LEADING_BLANK_LINES = /^(?:[ \t]*\n)*/

/** Finds the partials of one render. Each is asked for anew in every render, and only its parse is cached, by its text. */
export class Partials {
  readonly #setup: PartialsSetup
  readonly #files: PartialFiles
  readonly #found = new Map<string, Program | undefined>()

  constructor(setup: PartialsSetup, files: PartialFiles = new Map()) {
    this.#setup = setup
    this.#files = files
  }

  /** The partial with this name, if there is one. Whatever the application's function throws is thrown. */
  async find(name: string): Promise<Program | undefined> {
    if (this.#found.has(name)) return this.#found.get(name)
    const { file, source } = findPartialFile(name, this.#files) ?? { file: name, source: await this.#fromConfig(name) }
    const program = isSource(source) ? await this.#read(source, file) : undefined
    this.#found.set(name, program)
    return program
  }

  /** The names that are known. A function in the config may know more. */
  names(): string[] {
    const { partials = {} } = this.#setup.settings.logic ?? {}
    return [...this.#files.keys(), ...Object.keys(partials)]
  }

  #fromConfig(name: string): unknown {
    const { partials = {} } = this.#setup.settings.logic ?? {}
    if (typeof partials === 'function') return partials(name)
    return Object.hasOwn(partials, name) ? partials[name] : undefined
  }

  async #read(source: Source, file: string): Promise<Program> {
    const sourceFile = { file, lines: new Lines('') }
    const report = new Report()
    const { readProgram } = await loadLogic()
    try {
      sourceFile.lines = new Lines(decode(source, this.#setup.settings.limits, report))
      const program = readProgram(sourceFile, await this.#bodyStart(sourceFile.lines.text, report), this.#setup)
      const problems = report.problems.map((problem) => ({ ...problem, sourceFile }))
      return { ...program, problems: [...problems, ...program.problems] }
    } catch (error) {
      if (error instanceof Halt) error.problem.sourceFile = sourceFile
      throw error
    }
  }

  /** The offset after a partial's front matter and the blank lines that follow it. */
  async #bodyStart(text: string, report: Report): Promise<number> {
    const { limits, frontmatter } = this.#setup.settings
    const block = frontmatter ? readFrontmatter(text, { limits, parsers: await parsersFor(text) }, report) : undefined
    const message = "A partial's front matter is not read. Pass its values to @include."
    if (block?.end) report.warn('invalid-frontmatter', message, block.opening)
    const end = block?.end ?? 0
    return end + (LEADING_BLANK_LINES.exec(text.slice(end))?.[0].length ?? 0)
  }
}
