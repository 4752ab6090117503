import type { Cache } from '../../shared/cache/cache.ts'
import { isSource, type Settings } from '../../shared/config/settings.ts'
import type { Problem, SourceFile } from '../../shared/diagnostics/diagnostic.ts'
import { Lines } from '../../shared/diagnostics/lines.ts'
import { didYouMean, quote } from '../../shared/diagnostics/phrasing.ts'
import { Halt, Report } from '../../shared/diagnostics/report.ts'
import { decode, type Source } from '../1-decode/decode.ts'
import { readFrontmatter } from '../1-decode/frontmatter/read.ts'
import type { Syntax } from '../2-parse/read-flat.ts'
import { findDirectives } from './directives.ts'
import { type Program, toProgram } from './program.ts'

/** A document or a partial, ready to be run. */
export interface Script extends Program {
  sourceFile: SourceFile
}

/** Partials by name, that come before those of the config. A collection offers those of its folder. */
export type PartialFiles = ReadonlyMap<string, { file: string; source: Source }>

/** As in Blade, a dot may stand for a slash. */
export function findPartialFile(name: string, partialFiles: PartialFiles): ReturnType<PartialFiles['get']> {
  return partialFiles.get(name) ?? partialFiles.get(name.replaceAll('.', '/'))
}

const BYTES_PER_DIRECTIVE = 600

/** Finds the partials of one render. Each is asked for anew in every render, and only its parse is cached, by its text. */
export class Partials {
  readonly #settings: Settings
  readonly #syntax: Syntax
  readonly #cache: Cache | undefined
  readonly #partialFiles: PartialFiles
  readonly #partials = new Map<string, Script | undefined>()

  constructor(settings: Settings, syntax: Syntax, cache: Cache | undefined, partialFiles: PartialFiles = new Map()) {
    this.#settings = settings
    this.#syntax = syntax
    this.#cache = cache
    this.#partialFiles = partialFiles
  }

  script(sourceFile: SourceFile, start: number, more: Problem[] = []): Script {
    const { lines } = sourceFile
    const key = lines.text.includes('@', start) ? `program ${lines.text}` : undefined
    let program = key ? this.#cache?.get<Program>(key) : undefined
    if (!program) {
      const directives = findDirectives(lines, start, this.#syntax)
      program = toProgram(lines, start, directives, this.#settings.limits.maxDepth)
      if (key) this.#cache?.set(key, program, key.length * 2 + directives.length * BYTES_PER_DIRECTIVE)
    }
    return {
      sourceFile,
      steps: program.steps,
      problems: [...more, ...program.problems].map((problem) => ({ ...problem, sourceFile })),
    }
  }

  /** Whatever the application's function throws is thrown. */
  async partial(name: string): Promise<Script | undefined> {
    if (this.#partials.has(name)) return this.#partials.get(name)
    const { partials = {} } = this.#settings.logic ?? {}
    const partialFiles = findPartialFile(name, this.#partialFiles)
    const source =
      partialFiles?.source ??
      (typeof partials === 'function' ? await partials(name) : Object.hasOwn(partials, name) && partials[name])
    const script = isSource(source) ? this.#read(source, partialFiles?.file ?? name) : undefined
    this.#partials.set(name, script)
    return script
  }

  adviceFor(name: string): string {
    const { partials = {} } = this.#settings.logic ?? {}
    return didYouMean(name, [...this.#partialFiles.keys(), ...Object.keys(partials)], quote)
  }

  #read(source: Source, file: string): Script {
    const { limits, frontmatter } = this.#settings
    const sourceFile = { file, lines: new Lines('') }
    const report = new Report()
    try {
      sourceFile.lines = new Lines(decode(source, limits, report))
      const { end, opening } = frontmatter
        ? readFrontmatter(sourceFile.lines.text, limits, report)
        : { end: 0, opening: undefined }
      if (end && opening)
        report.warn(
          'invalid-frontmatter',
          "A partial's front matter is not read. Pass its values to @include.",
          opening,
        )
      const blank = /^(?:[ \t]*\n)*/.exec(sourceFile.lines.text.slice(end))?.[0] ?? ''
      return this.script(sourceFile, end + blank.length, report.problems)
    } catch (error) {
      if (error instanceof Halt) error.problem.sourceFile = sourceFile
      throw error
    }
  }
}
