import type { Cache } from '../../shared/cache/cache.ts'
import { isSource, type Settings } from '../../shared/config/settings.ts'
import type { Origin, Problem } from '../../shared/diagnostics/diagnostic.ts'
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
  origin: Origin
}

/** Partials by name, that come before those of the config. A collection offers those of its folder. */
export type Offered = ReadonlyMap<string, { file: string; source: Source }>

/** As in Blade, a dot may stand for a slash. */
export function offeredAs(name: string, offered: Offered): ReturnType<Offered['get']> {
  return offered.get(name) ?? offered.get(name.replaceAll('.', '/'))
}

const BYTES_PER_DIRECTIVE = 600

/** Finds the partials of one render. Each is asked for anew in every render, and only its parse is cached, by its text. */
export class Sources {
  readonly #settings: Settings
  readonly #syntax: Syntax
  readonly #cache: Cache | undefined
  readonly #offered: Offered
  readonly #partials = new Map<string, Script | undefined>()

  constructor(settings: Settings, syntax: Syntax, cache: Cache | undefined, offered: Offered = new Map()) {
    this.#settings = settings
    this.#syntax = syntax
    this.#cache = cache
    this.#offered = offered
  }

  script(origin: Origin, start: number, more: Problem[] = []): Script {
    const { lines } = origin
    const key = lines.text.includes('@', start) ? `program ${lines.text}` : undefined
    let program = key ? this.#cache?.get<Program>(key) : undefined
    if (!program) {
      const directives = findDirectives(lines, start, this.#syntax)
      program = toProgram(lines, start, directives, this.#settings.limits.maxDepth)
      if (key) this.#cache?.set(key, program, key.length * 2 + directives.length * BYTES_PER_DIRECTIVE)
    }
    return {
      origin,
      steps: program.steps,
      problems: [...more, ...program.problems].map((problem) => ({ ...problem, origin })),
    }
  }

  /** Whatever the application's function throws is thrown. */
  async partial(name: string): Promise<Script | undefined> {
    if (this.#partials.has(name)) return this.#partials.get(name)
    const { partials = {} } = this.#settings.logic ?? {}
    const offered = offeredAs(name, this.#offered)
    const source =
      offered?.source ??
      (typeof partials === 'function' ? await partials(name) : Object.hasOwn(partials, name) && partials[name])
    const script = isSource(source) ? this.#read(source, offered?.file ?? name) : undefined
    this.#partials.set(name, script)
    return script
  }

  adviceFor(name: string): string {
    const { partials = {} } = this.#settings.logic ?? {}
    return didYouMean(name, [...this.#offered.keys(), ...Object.keys(partials)], quote)
  }

  #read(source: Source, file: string): Script {
    const { limits, frontmatter } = this.#settings
    const origin = { file, lines: new Lines('') }
    const report = new Report()
    try {
      origin.lines = new Lines(decode(source, limits, report))
      const { end, opening } = frontmatter
        ? readFrontmatter(origin.lines.text, limits, report)
        : { end: 0, opening: undefined }
      if (end && opening)
        report.warn(
          'invalid-frontmatter',
          "A partial's front matter is not read. Pass its values to @include.",
          opening,
        )
      const blank = /^(?:[ \t]*\n)*/.exec(origin.lines.text.slice(end))?.[0] ?? ''
      return this.script(origin, end + blank.length, report.problems)
    } catch (error) {
      if (error instanceof Halt) error.problem.origin = origin
      throw error
    }
  }
}
