import { parse, TomlDate, TomlError } from 'smol-toml'
import type { Range } from '../../../shared/diagnostics/diagnostic.ts'
import { Lines } from '../../../shared/diagnostics/lines.ts'
import { sentence } from '../../../shared/diagnostics/phrasing.ts'
import { type Report, reasonOf } from '../../../shared/diagnostics/report.ts'
import type { Limits } from '../../../shared/safety/limits.ts'
import { type FrontmatterBlock, matchAt } from './block.ts'

/** Each holds the source in its first group. */
const FORMS = [
  { language: 'TOML', form: /\+\+\+[ \t]*\n((?:.*\n)*?)\+\+\+[ \t]*(?=\n|$)/dy },
  { language: 'TOML', form: /---toml[ \t]*\n((?:.*\n)*?)---[ \t]*(?=\n|$)/dy },
  { language: 'JSON', form: /(?:---json|;;;)[ \t]*\n((?:.*\n)*?)(?:---|;;;)[ \t]*(?=\n|$)/dy },
  { language: 'JSON', form: /(\{[ \t]*"[^"\n]+"[ \t]*:.*\}|\{\s*"[^"\n]+"[ \t]*:.*\n(?:.*\n)*?\})[ \t]*(?=\n|$)/dy },
]

/**
 * Reads Hugo's other two forms of front matter. Either could also be text, so one that is not valid stays text, with a
 * warning.
 */
export function readTomlOrJson(
  text: string,
  first: number,
  limits: Limits,
  report: Report,
): FrontmatterBlock | undefined {
  const head = text.slice(0, first + limits.maxFrontmatterLength)
  const opening = { start: first, end: first + (text[first] === '{' ? 1 : 3) }
  for (const { language, form } of FORMS) {
    const match = matchAt(form, head, first)
    if (!match) continue
    const source = match[1] ?? ''
    const start = match.indices?.[1]?.[0] ?? 0
    try {
      const values = withDatesAsText(language === 'TOML' ? parse(source) : JSON.parse(source), limits.maxDepth)
      if (typeof values !== 'object' || !values || Array.isArray(values)) throw new Error('It holds no keys')
      const end = first + match[0].length
      return {
        values: values as FrontmatterBlock['values'],
        opening,
        entries: entriesOf(source, start),
        end,
        isLenient: true,
      }
    } catch (error) {
      const reason = reasonOf(error).replace(/^Invalid TOML document: |\n[\s\S]*| in JSON at position.*/g, '')
      const at = start + offsetOf(error, source)
      const message = `This looks like front matter, but it is shown as text, since it is not valid ${language}: ${sentence(reason)}`
      report.warn('invalid-frontmatter', message, { start: at, end: at + 1 })
      return undefined
    }
  }
  if (matchAt(/\+\+\+[ \t]*\n[\w-]+ *=/y, text, first))
    report.warn('invalid-frontmatter', 'This front matter is shown as text. End it with a line of "+++".', opening)
  return undefined
}

/** The value with its dates as text. That is what YAML gives, so one schema serves both. */
function withDatesAsText(value: unknown, levels: number): unknown {
  if (value instanceof TomlDate) return value.toISOString().replace('.000', '')
  if (typeof value !== 'object' || value === null) return value
  if (!levels) throw new Error('It is nested too deeply')
  if (Array.isArray(value)) return value.map((item) => withDatesAsText(item, levels - 1))
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withDatesAsText(item, levels - 1)]))
}

function offsetOf(error: unknown, source: string): number {
  if (error instanceof TomlError)
    return Math.min(source.length, new Lines(source).startOf(error.line) + error.column - 1)
  return Number(/position (\d+)/.exec(reasonOf(error))?.[1] ?? 0)
}

/** The range of each key. Neither parser gives positions, so a key is taken to stand where it is first written. */
function entriesOf(source: string, start: number): Map<string, Range> {
  const keys = [...source.matchAll(/(?<=^[ \t[{]{0,20})"?([\w-]+)"?[ \t]*[=:.\]].*/gm)].reverse()
  return new Map(
    keys.map(({ 0: line, 1: key = '', index }) => [key, { start: start + index, end: start + index + line.length }]),
  )
}
