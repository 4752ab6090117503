import {
  type Document,
  isMap,
  isScalar,
  Lexer,
  Parser,
  parseDocument,
  type Scalar,
  type SchemaOptions,
  visit,
} from 'yaml'
import type { Range } from '../../../shared/diagnostics/diagnostic.ts'
import { quote, sentence } from '../../../shared/diagnostics/phrasing.ts'
import { limitExceeded, type Report, tooDeep } from '../../../shared/diagnostics/report.ts'
import type { Limits } from '../../../shared/safety/limits.ts'

import type { FrontmatterBlock, YamlSource } from './block.ts'

/** Parses YAML front matter. Its `values` are missing where it is not valid, which is reported. */
export function readYaml(
  block: YamlSource,
  limits: Limits,
  report: Report,
  types: SchemaOptions | undefined,
): Pick<FrontmatterBlock, 'values' | 'entries'> {
  const { source: yaml, start, opening } = block
  const unread = { values: undefined, entries: new Map<string, Range>() }
  const parse = (text: string): Document.Parsed => {
    checkDepth(text, limits, opening)
    return parseDocument(text, { ...types, merge: true, prettyErrors: false, logLevel: 'error', uniqueKeys: false })
  }
  const strict = parse(yaml)
  const mended = strict.errors.length ? parse(joinWrappedValues(yaml)) : strict
  const document = mended.errors.length ? strict : mended
  // Later errors mostly follow from the first.
  const [error] = document.errors
  if (error) {
    const inFile = (offset: number): number => start + Math.min(offset, yaml.length - 1)
    const hint = error.code === 'BLOCK_AS_IMPLICIT_KEY' ? ' Put a value that holds ": " in quotes.' : ''
    const message = `The front matter is not valid YAML: ${sentence(error.message)}${hint}`
    report.error('invalid-frontmatter', message, { start: inFile(error.pos[0]), end: inFile(error.pos[1]) })
    return unread
  }
  const repeated = repeatedKey(document)
  if (repeated) {
    const [from = 0, to = 0] = repeated.range ?? []
    report.error(
      'invalid-frontmatter',
      `The front matter already has ${quote(repeated.value)}. Remove one of the two.`,
      { start: start + from, end: start + to },
    )
    return unread
  }
  const values = toValues(document, limits, opening, report)
  return { values, entries: entriesOf(document, start) }
}

const QUOTED = String.raw`"(?:[^"\\]|\\[^])*"|'[^']*'`
/** A value in quotes or brackets, after `key: ` or `- `. It may span lines. */
const WRAPPED = new RegExp(
  String.raw`(?<=[:-][ \t]{1,40})(?:"(?:[^"\\]|\\[^])*"|(?:'[^']*')+|[[{](?:${QUOTED}|[^"'[\]{}])*[\]}])`,
  'g',
)

/**
 * YAML wants the later lines of a value in quotes or brackets indented, and Jekyll and Hugo do not. A line ending there
 * means a space, so it is made one, which keeps every offset.
 */
function joinWrappedValues(yaml: string): string {
  return yaml.replace(WRAPPED, (value) => value.replace(/(?<![\n\\])\n(?![ \t]*\n)(?=\S)/g, ' '))
}

/**
 * Throws if the YAML is nested too deeply. Its parser keeps a stack and the step after it recurses, so this comes
 * between.
 */
function checkDepth(yaml: string, { maxDepth }: Limits, opening: Range): void {
  if ((yaml.match(/[[{:?-]/g)?.length ?? 0) < maxDepth) return
  const parser = new Parser()
  for (const lexeme of new Lexer().lex(yaml)) {
    Array.from(parser.next(lexeme))
    // The document and a scalar are on the stack beside the collections.
    if (parser.stack.length > maxDepth + 2) throw tooDeep('The front matter is nested', maxDepth, opening)
  }
}

/** The first key that a map has twice. The parser's own check is quadratic. */
function repeatedKey(document: Document): Scalar | undefined {
  let repeated: Scalar | undefined
  visit(document, {
    Map(_key, { items }) {
      const seen = new Set<string>()
      for (const { key } of items) {
        if (!isScalar(key)) continue
        if (seen.has(String(key.value))) repeated ??= key
        seen.add(String(key.value))
      }
    },
  })
  return repeated
}

function toValues(
  document: Document,
  { maxAliases }: Limits,
  opening: Range,
  report: Report,
): FrontmatterBlock['values'] {
  let values: unknown
  try {
    values = document.toJS({ maxAliasCount: maxAliases }) ?? {}
  } catch (error) {
    const { message } = error as Error
    if (message.includes('Excessive alias count')) {
      throw limitExceeded(
        `The front matter expands aliases more than ${maxAliases} times. Use fewer, or raise limits.maxAliases.`,
        opening,
      )
    }
    report.error(
      'invalid-frontmatter',
      `The front matter is not valid YAML: ${sentence(message)} Put a value that starts with "*" in quotes.`,
      opening,
    )
    return undefined
  }
  if (typeof values === 'object' && !Array.isArray(values)) return values as Record<string, unknown>
  const message = `Front matter holds "key: value" lines, not ${quote(values)}. For a horizontal rule, put a blank line after "---".`
  report.error('invalid-frontmatter', message, opening)
  return undefined
}

function entriesOf({ contents }: Document.Parsed, start: number): Map<string, Range> {
  const pairs = isMap(contents) ? contents.items : []
  return new Map(
    pairs.map(({ key, value }) => [String(key), { start: start + key.range[0], end: start + (value ?? key).range[1] }]),
  )
}
