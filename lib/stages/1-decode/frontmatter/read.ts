import type { SchemaOptions } from 'yaml'
import type { Report } from '../../../shared/diagnostics/report.ts'
import type { Limits } from '../../../shared/safety/limits.ts'
import { checkLength, type FrontmatterBlock, matchAt, NO_FRONTMATTER } from './block.ts'
import { readFlatYaml } from './flat-yaml.ts'

export type Parsers = typeof import('./parsers.ts')

/** How front matter of any form starts. */
const ANY_OPENING = /^\s*(?:---|\+\+\+|;;;|\{\s*")/

let loaded: Parsers | undefined

/** The parsers, if the text may have front matter. */
export async function parsersFor(text: string): Promise<Parsers | undefined> {
  if (!ANY_OPENING.test(text)) return undefined
  loaded ??= await import('./parsers.ts')
  return loaded
}

interface ReadOptions {
  limits: Limits
  /** Without them, the text is taken to have no front matter. */
  parsers: Parsers | undefined
  /** How YAML reads its scalars. */
  types?: SchemaOptions
}

/** `---` or `---yaml`, with no blank line under it. With one, it is a horizontal rule. */
const OPENING_FENCE = /---(?:ya?ml)?[ \t]*\n(?![ \t]*(?:\n|$))/y
/** A line of `---` or `...` */
const CLOSING_FENCE = /\n(?:---|\.\.\.)[ \t]*(?=\n|$)/g

/** Reads YAML between `---`, TOML between `+++`, or a JSON object. */
export function readFrontmatter(
  text: string,
  { limits, parsers, types }: ReadOptions,
  report: Report,
): FrontmatterBlock {
  if (!parsers) return NO_FRONTMATTER
  const { readTomlOrJson, readYaml } = parsers
  const first = Math.max(0, text.search(/[^ \t\n]/))
  if (first && text[first - 1] !== '\n') return NO_FRONTMATTER
  const fence = matchAt(OPENING_FENCE, text, first)
  if (!fence) return readTomlOrJson(text, first, limits, report) ?? NO_FRONTMATTER
  const opening = { start: first, end: first + 3 }
  const start = first + fence[0].length
  const closing = matchAt(CLOSING_FENCE, text, start - 1)
  if (closing) {
    const block = { source: text.slice(start, closing.index + 1), start, opening }
    checkLength(block, limits)
    return {
      ...(readFlatYaml(block) ?? readYaml(block, limits, report, types)),
      opening,
      end: closing.index + closing[0].length,
    }
  }
  if (!matchAt(/[\w-]+:\s/y, text, start)) return NO_FRONTMATTER
  report.error('invalid-frontmatter', 'The front matter is never closed. End it with a line of "---".', opening)
  return { values: undefined, opening, entries: new Map(), end: 0 }
}
